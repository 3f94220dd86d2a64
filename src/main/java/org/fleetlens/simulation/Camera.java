package org.fleetlens.simulation;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Preprocessed;
import org.jspecify.annotations.Nullable;

/** Takes {@link Frame}s of a run. It only looks, so what is selected or shown never changes a result. */
public final class Camera {
    private final World world;
    private final Inspector inspector;

    public Camera(Run run) {
        world = run.world;
        inspector = new Inspector(world);
    }

    /** {@code shown} names the indexes to describe. If none of them is on, the first that is takes their place. */
    public Frame take(@Nullable Subject selected, Collection<String> shown) {
        List<Slot> slots = world.tracking.slots;
        boolean anyShown = slots.stream().anyMatch(slot -> shown.contains(slot.choice.name()));
        List<Frame.IndexView> indexes = slots.stream()
                .map(slot -> view(slot, anyShown ? shown.contains(slot.choice.name()) : slot.equals(slots.get(0))))
                .toList();
        Detail detail =
                selected == null ? null : inspector.inspect(selected, indexes).orElse(null);
        return new Frame(
                world.now,
                Dots.ofVehicles(world.fleet.all()),
                Dots.ofPeople(world.people.all()),
                world.stands.all(),
                world.learned.size(),
                pickUps(),
                indexes,
                world.results(),
                world.settings,
                world.lastRound,
                world.lastAnswer,
                detail);
    }

    private static Frame.IndexView view(Slot slot, boolean shown) {
        return new Frame.IndexView(
                slot.choice,
                slot.counters.read(),
                slot.nanos,
                slot.index instanceof Preprocessed filtered ? filtered.preprocessors() : 0,
                shown ? slot.index.describe() : List.of(),
                shown ? slot.activity.flashes() : List.of(),
                shown ? slot.activity.heat() : new Activity.Heat(Box.around(0, 0, 0), IntList.of()));
    }

    private List<Frame.PickUp> pickUps() {
        List<Frame.PickUp> pickUps = new ArrayList<>();
        List<Vehicle> vehicles = world.fleet.all();
        for (int i = 0; i < vehicles.size(); i++) {
            Vehicle vehicle = vehicles.get(i);
            if (vehicle.state == Vehicle.State.FETCHING && vehicle.person != null) {
                pickUps.add(new Frame.PickUp(
                        i, vehicle.person.point, pickUps.size() < Frame.MOST_ROUTES ? ahead(vehicle) : FloatList.of()));
            }
        }
        return pickUps;
    }

    static FloatList ahead(@Nullable Vehicle vehicle) {
        return vehicle == null || vehicle.route == null
                ? FloatList.of()
                : FloatArrayList.wrap(vehicle.route.lineFrom(vehicle.leg, vehicle.offset));
    }
}
