package org.fleetlens.simulation.tracking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.fleetlens.attributes.Attribute;
import org.fleetlens.attributes.Pairs;
import org.fleetlens.attributes.Profile;
import org.fleetlens.attributes.Recipe;
import org.fleetlens.attributes.Schema;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.config.VehicleSettings;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;

/** The vehicles' attributes and capabilities. One attribute, the state, follows what the vehicle is doing. */
public final class VehicleAttributes {

    final Schema schema = new Schema();
    /** A fleet mostly has a few sorts of vehicle. Beyond so many, each further vehicle has its own profile. */
    private static final int MOST_SORTS = 256;

    private record Sort(Profile profile, int seats, String kind) {
        void giveTo(Vehicle vehicle) {
            vehicle.setProfile(profile, seats, kind);
        }
    }

    /** By their attributes' names and values in turn. */
    private final Map<List<String>, Sort> sorts = new HashMap<>();

    /** What a shared profile turns into when its vehicle becomes free or busy. */
    private final Map<Profile, Sort> opposites = new HashMap<>();

    private final Random random;

    public VehicleAttributes(Random random) {
        this.random = random;
        schema.declare(List.of(
                Attribute.category("kind", "taxi", "van"),
                Attribute.number("seats", 0, 8),
                Attribute.category(VehicleSettings.STATE, "free", "busy")));
    }

    public Schema schema() {
        return schema;
    }

    /** The recipe of the moment, with its attributes declared. */
    Recipe recipe(Settings settings) {
        Recipe recipe = new Recipe(settings.text(VehicleSettings.ATTRIBUTES), settings.number(VehicleSettings.SKEW));
        schema.declare(recipe.attributes());
        return recipe;
    }

    /** Returns what gives a new vehicle its traits. Anything wrong with the settings is refused first. */
    private Consumer<Vehicle> dealer(Settings settings) {
        Recipe recipe = recipe(settings);
        int[] capabilities = VehicleSettings.capabilities(settings.text(VehicleSettings.CAPABILITY));
        return vehicle -> {
            vehicle.setCapability(capabilities[0] + random.nextInt(capabilities[1] - capabilities[0] + 1));
            give(vehicle, recipe.draw(random));
        };
    }

    /** The same, but each new vehicle in turn takes the next of these texts, unless that is empty. */
    public Consumer<Vehicle> dealer(Settings settings, List<String> texts) {
        List<Own> owns = texts.stream().map(text -> own(text, settings)).toList();
        schema.learn(owns.stream().map(Own::pairs).toList());
        Iterator<Own> next = owns.iterator();
        return dealer(settings).andThen(vehicle -> {
            Own own = next.hasNext() ? next.next() : new Own(Map.of(), 0);
            if (!own.pairs.isEmpty()) {
                give(vehicle, own.pairs);
            }
            if (own.capability > 0) {
                vehicle.setCapability(own.capability);
            }
        });
    }

    /** What a user says of one vehicle. The capability is 0 if they do not give one. */
    private record Own(Map<String, String> pairs, int capability) {}

    private static Own own(String text, Settings settings) {
        Map<String, String> pairs = Pairs.parse(text.toLowerCase(Locale.ROOT));
        pairs.forEach((name, value) -> {
            if (value.contains("..") || value.contains("|")) {
                throw new InputException("One vehicle has one " + name + ", not " + Words.quote(value) + ".");
            }
        });
        String capability = pairs.remove(VehicleSettings.OWN_CAPABILITY);
        VehicleSettings.requireOwn(pairs);
        if (capability != null) {
            WorldSettings.requireCapability(VehicleSettings.capabilities(capability)[0], settings);
        }
        return new Own(pairs, capability == null ? 0 : VehicleSettings.capabilities(capability)[0]);
    }

    /** Replaces all of a vehicle's own attributes. */
    public void set(Vehicle vehicle, String text, Settings settings) {
        Own own = own(text, settings);
        if (own.capability > 0) {
            throw VehicleSettings.capabilityIsNoAttribute();
        }
        if (vehicle.schedule().hasStops()
                && seats(own.pairs)
                        < Math.min(
                                vehicle.seats(),
                                vehicle.schedule().stops().stream()
                                        .filter(VehicleTask.DropOff.class::isInstance)
                                        .mapToInt(stop -> stop.person().party())
                                        .sum())) {
            throw new InputException("Vehicle " + vehicle.id()
                    + " needs its seats for the people whom it has taken on. Wait until they have arrived.");
        }
        give(vehicle, own.pairs);
    }

    /** Returns whether the vehicle's state had changed. */
    public boolean refresh(Vehicle vehicle) {
        boolean changed = vehicle.isProfileStale();
        if (changed) {
            Sort sort = opposites.get(vehicle.profile());
            if (sort == null) {
                sort = sort(vehicle, vehicle.profile().pairs());
                if (opposites.size() < MOST_SORTS) {
                    opposites.put(vehicle.profile(), sort);
                }
            }
            sort.giveTo(vehicle);
        }
        return changed;
    }

    private void give(Vehicle vehicle, Map<String, String> pairs) {
        sort(vehicle, pairs).giveTo(vehicle);
    }

    private Sort sort(Vehicle vehicle, Map<String, String> pairs) {
        pairs.put(VehicleSettings.STATE, vehicle.state().isFree() ? "free" : "busy");
        List<String> key = new ArrayList<>(2 * pairs.size());
        pairs.forEach((name, value) -> Collections.addAll(key, name, value));
        Sort sort = sorts.get(key);
        if (sort == null) {
            sort = new Sort(schema.profile(pairs), seats(pairs), pairs.getOrDefault("kind", ""));
            if (sorts.size() < MOST_SORTS) {
                sorts.put(key, sort);
            }
        }
        return sort;
    }

    /** A vehicle that does not say has four. */
    private static int seats(Map<String, String> pairs) {
        return (int) Numbers.parse(pairs.getOrDefault("seats", "4"));
    }
}
