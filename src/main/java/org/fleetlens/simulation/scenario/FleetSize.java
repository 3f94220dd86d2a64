package org.fleetlens.simulation.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Parameter;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.config.WorldSettings;

/** The setting "vehicles", which is not a parameter but scales the commands that make the starting fleet. */
public final class FleetSize {
    public static final Parameter.Quantity VEHICLES = new Parameter.Quantity(
            "vehicles",
            "Vehicles",
            "",
            0,
            0,
            WorldSettings.MOST_VEHICLES,
            true,
            "The size of the starting fleet. Its groups keep their shares.");

    private FleetSize() {}

    /** The starting fleet is the first that the scenario adds: all that come at the same moment as its first vehicle. */
    public static int of(Scenario scenario) {
        long start = start(scenario);
        return scenario.commands().stream()
                .filter(timed -> timed.seconds() == start)
                .mapToInt(timed -> count(timed.command()))
                .sum();
    }

    /** A fleet above the scenario's limit lifts that. */
    static Scenario resized(Scenario scenario, int wanted) {
        Parameter.Quantity limit = WorldSettings.VEHICLE_LIMIT;
        return scaled(
                wanted > scenario.settings().whole(limit)
                        ? scenario.startingWith(limit.key(), limit.initial())
                        : scenario,
                wanted);
    }

    private static Scenario scaled(Scenario scenario, int wanted) {
        long total = of(scenario);
        if (total == 0) {
            return wanted == 0
                    ? scenario
                    : scenario.adding(0, List.of(new Command.AddVehicles(wanted, null, IdleBehaviour.STAND)), 0);
        }
        long start = start(scenario);
        List<Scenario.Timed> commands = new ArrayList<>();
        long passed = 0;
        for (Scenario.Timed timed : scenario.commands()) {
            int own = timed.seconds() == start ? count(timed.command()) : 0;
            int share = (int) ((passed + own) * wanted / total - passed * wanted / total);
            passed += own;
            if (own == 0 || share > 0) {
                commands.add(own == 0 ? timed : new Scenario.Timed(start, withCount(timed.command(), share)));
            }
        }
        return scenario.with(commands);
    }

    private static long start(Scenario scenario) {
        return scenario.commands().stream()
                .filter(timed -> count(timed.command()) > 0)
                .mapToLong(Scenario.Timed::seconds)
                .findFirst()
                .orElse(0);
    }

    private static int count(Command command) {
        return command instanceof Command.AddVehicles add
                ? add.count()
                : command instanceof Command.PlaceVehicles place
                        ? place.places().size()
                        : command instanceof Intervention.AddShift shift ? shift.count() : 0;
    }

    private static Command withCount(Command command, int count) {
        if (command instanceof Command.AddVehicles add) {
            return new Command.AddVehicles(count, add.brush(), add.habit());
        }
        if (command instanceof Intervention.AddShift shift) {
            return new Intervention.AddShift(count, shift.from(), shift.until(), shift.habit());
        }
        Command.PlaceVehicles place = (Command.PlaceVehicles) command;
        return new Command.PlaceVehicles(
                cycled(place.places(), count),
                place.habit(),
                cycled(place.attributes(), count),
                // A copy of a vehicle is not the one that the user named.
                Stream.concat(place.labels().stream(), Stream.generate(() -> Label.NONE))
                        .limit(place.labels().isEmpty() ? 0 : count)
                        .toList());
    }

    private static <T> List<T> cycled(List<T> list, int count) {
        return IntStream.range(0, list.isEmpty() ? 0 : count)
                .mapToObj(i -> list.get(i % list.size()))
                .toList();
    }
}
