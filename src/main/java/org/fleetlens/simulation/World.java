package org.fleetlens.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.network.RoadMap;
import org.fleetlens.routing.Router;
import org.jspecify.annotations.Nullable;

/** The true state of everything, moved on a second at a time and changed only by {@link Command}s. */
final class World {
    final RoadMap map;
    final People people;
    final Stands stands;
    final Tracking tracking;
    final Fleet fleet;
    final Dispatcher dispatcher;
    final Queries queries;
    final Traits traits;
    Settings settings;
    long now;

    @Nullable
    Round lastRound;

    @Nullable
    Answer lastAnswer;

    List<Box> learned = List.of();

    private final Injection injection;
    private final Watches watches;
    private final IdleLog idleLog = new IdleLog();

    World(RoadMap map, Supplier<Router> router, long seed, Settings settings) {
        this.map = map;
        this.settings = settings;
        Chance chance = new Chance(seed);
        people = new People(map, chance);
        stands = new Stands(map);
        tracking = new Tracking(map, settings);
        traits = new Traits(chance.traits);
        Roaming roaming = new Roaming(map.network().bounds(), chance);
        Driver driver = new Driver(map.network(), router, stands, people, chance);
        fleet = new Fleet(map.network(), driver, roaming, traits, tracking);
        dispatcher = new Dispatcher(router, people, fleet, driver, tracking);
        queries = new Queries(tracking, fleet);
        injection = new Injection(map, people, fleet, roaming, chance);
        watches = new Watches(map.network().body(), traits, tracking, chance.watches);
    }

    /** One second. Only the repeated assignment can be cancelled, and it comes first, so Cancel changes nothing. */
    void step(Progress progress, Consumer<String> warnings) {
        if (isDue(WorldSettings.REPEAT) && !dispatcher.waiting().isEmpty()) {
            try {
                lastRound = dispatcher.assign(settings, now, progress);
            } catch (InputException refused) {
                warnings.accept("The repeated assignment was left out. " + refused.getMessage());
            }
        }
        if (isDue(WorldSettings.RELEARN)) {
            learnRegions();
        }
        now++;
        fleet.drive(now);
        fleet.announceStates();
        watches.churn(settings.number(Watches.CHURN));
        people.admit(now);
        people.flow(settings.number(WorldSettings.FLOW), (double) now);
        if (now % IdleLog.SAMPLE_SECONDS == 0) {
            idleLog.sample(fleet.all());
        }
    }

    /** Carries out a command and says what it did. A command that throws has changed nothing. */
    String apply(Command command, Progress progress) {
        if (map.isFreeSpace()
                && (command instanceof Command.PlacePeople
                        || command instanceof Command.AddPeople
                        || command instanceof Command.AddTrips
                        || command instanceof Command.PlaceStands
                        || command instanceof Command.AddStand
                        || command instanceof Command.Assign)) {
            throw new InputException(
                    "People, stands and assignments need roads, and free space has none. Add vehicles, or open a road map.");
        }
        String outcome = injection
                .apply(command, settings, now)
                .or(() -> applyToWatches(command))
                .orElseGet(() -> applyOther(command, progress));
        fleet.announceStates();
        return outcome;
    }

    private Optional<String> applyToWatches(Command command) {
        if (command instanceof Command.AddWatch add) {
            return Optional.of("Added standing query " + watches.add(box(add.area()), add.conditions()) + ".");
        } else if (command instanceof Command.EditWatch edit) {
            watches.edit(edit.id(), box(edit.area()), edit.conditions());
            return Optional.of("Changed standing query " + edit.id() + ".");
        } else if (command instanceof Command.RemoveWatch remove) {
            watches.remove(remove.id());
            return Optional.of("Removed standing query " + remove.id() + ".");
        } else if (command instanceof Command.AddWatches add) {
            watches.generate(add, settings);
            return Optional.of("Added " + Words.count(add.count(), "standing query", "standing queries") + ".");
        } else if (command instanceof Command.ClearWatches) {
            return Optional.of("Removed " + Words.count(watches.clear(), "standing query", "standing queries") + ".");
        }
        return Optional.empty();
    }

    private String applyOther(Command command, Progress progress) {
        if (command instanceof Command.SetAttributes set) {
            fleet.setAttributes(
                    fleet.find(set.id()).orElseThrow(() -> gone("vehicle", set.id())), set.attributes(), settings);
            return "Changed the attributes of vehicle " + set.id() + ".";
        } else if (command instanceof Command.AddStand add) {
            return addStand(box(add.area()));
        } else if (command instanceof Command.PlaceStands place) {
            int added = stands.place(place.places().stream()
                    .map(at -> map.network()
                            .pointAt(map.snap(at, RoadMap.Traveller.PERSON, settings.number(RoadMap.SNAP))))
                    .toList());
            setLearned(learned.stream()
                    .filter(region -> standBoxes().noneMatch(region::meets))
                    .toList());
            return "Added " + Words.count(added, "stand", "stands") + "."
                    + (added < place.places().size()
                            ? " Left out " + Words.count(place.places().size() - added) + " that would overlap another."
                            : "");
        } else if (command instanceof Command.RemovePerson remove) {
            return remove(people.find(remove.id()).orElseThrow(() -> gone("person", remove.id())));
        } else if (command instanceof Command.RemoveVehicle remove) {
            return remove(fleet.find(remove.id()).orElseThrow(() -> gone("vehicle", remove.id())));
        } else if (command instanceof Command.RemoveStand remove) {
            return remove(stands.find(remove.id()).orElseThrow(() -> gone("stand", remove.id())));
        } else if (command instanceof Command.Assign) {
            return assign(progress);
        } else if (command instanceof Command.Change change) {
            return change(change.key(), change.value());
        } else if (command instanceof Command.LearnRegions) {
            if (!learnRegions()) {
                throw new InputException(
                        "No vehicle has stood idle outside a stand, so there is nothing to learn from. Add vehicles that stay where they are.");
            }
            return "Learned " + Words.count(learned.size(), "region", "regions") + ".";
        } else if (command instanceof Command.ForgetRegions) {
            setLearned(List.of());
            return "The stands are now the only regions.";
        } else if (command instanceof Command.RangeQuery query) {
            return answer(
                    query.ahead() > 0
                            ? queries.rangeAhead(box(query.area()), query.ahead(), now)
                            : queries.range(box(query.area()), now));
        }
        Command.NearestQuery query = (Command.NearestQuery) command;
        return answer(queries.nearest(map.locate(query.place()), query.count(), now));
    }

    Results results() {
        return people.results(fleet.all().size());
    }

    private boolean isDue(Parameter.Quantity interval) {
        int seconds = settings.whole(interval);
        return seconds > 0 && now > 0 && now % seconds == 0;
    }

    private String addStand(Box box) {
        Stand stand = stands.add(box);
        setLearned(learned.stream().filter(region -> !region.meets(box)).toList());
        return "Added stand " + stand.id() + ".";
    }

    private String remove(Person person) {
        if (person.vehicle != null) {
            person.vehicle.park();
        }
        people.remove(person, (double) now);
        return "Removed person " + person.id + ".";
    }

    private String remove(Vehicle vehicle) {
        Person person = vehicle.person;
        if (person != null) {
            people.strand(person, vehicle);
        }
        fleet.remove(vehicle);
        return "Removed vehicle " + vehicle.id
                + (person == null ? "." : ". Person " + person.id + " is waiting again.");
    }

    private String remove(Stand stand) {
        stands.remove(stand);
        fleet.dismiss(stand);
        setLearned(learned);
        return "Removed stand " + stand.id() + ".";
    }

    private String assign(Progress progress) {
        if (dispatcher.waiting().isEmpty()) {
            throw new InputException("Nobody is waiting for a vehicle. Add some people first.");
        }
        Round round = dispatcher.assign(settings, now, progress);
        lastRound = round;
        return "Assigned " + Words.count(round.summary().assigned()) + " of "
                + Words.count(round.personIds().size(), "person", "people") + ".";
    }

    private String change(String key, String value) {
        Parameter parameter = settings.parameter(key);
        Settings wanted = settings.with(key, value);
        if (parameter.equals(Traits.CAPABILITY)) {
            Tracking.requireCapability(Traits.leastCapability(wanted), wanted);
        }
        tracking.configure(wanted);
        settings = wanted;
        return (parameter.label() + ": " + settings.text(parameter) + " " + parameter.unit()).strip() + ".";
    }

    private String answer(Answer answer) {
        lastAnswer = answer;
        return "Found " + Words.count(answer.ids().size(), "vehicle", "vehicles") + ".";
    }

    private boolean learnRegions() {
        List<Box> regions = idleLog.learn(fleet.all(), standBoxes().toList());
        if (!regions.isEmpty()) {
            setLearned(regions);
        }
        return !regions.isEmpty();
    }

    private void setLearned(List<Box> regions) {
        learned = regions;
        tracking.setRegions(Stream.concat(standBoxes(), learned.stream()).toList());
    }

    private Stream<Box> standBoxes() {
        return stands.all().stream().map(Stand::box);
    }

    private Box box(Command.Area area) {
        return Box.spanning(map.locate(area.corner()), map.locate(area.opposite()));
    }

    private static InputException gone(String kind, int id) {
        return new InputException("There is no " + kind + " " + id + " in the world.");
    }
}
