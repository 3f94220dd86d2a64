package org.fleetlens.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.common.Settings;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.formats.chargers.BatteryColumns;
import org.fleetlens.formats.chargers.ChargerTable;
import org.fleetlens.formats.table.OdCounts;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.geometry.Place;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Label;
import org.fleetlens.simulation.scenario.Scenario;

/** Turns a user's table into the commands that put it in the world. */
public final class TableCommands {
    /** The interval at which replayed trips are assigned, if the world has none of its own. */
    public static final int USUAL_REPEAT = 30;

    private static final int BUSY_SECONDS = 900;
    private static final int TAIL_SECONDS = 3_600;

    private TableCommands() {}

    public static Command of(PointTable.Kind kind, PointTable table, IdleBehaviour habit) {
        List<Place> places = table.rows().stream().map(PointTable.Row::place).toList();
        List<String> attributes =
                table.rows().stream().map(PointTable.Row::attributes).toList();
        return switch (kind) {
            case PEOPLE ->
                new Command.PlacePeople(
                        places,
                        table.rows().stream().map(PointTable.Row::id).toList(),
                        table.rows().stream().anyMatch(row -> row.party() > 0)
                                ? table.rows().stream()
                                        .map(PointTable.Row::party)
                                        .toList()
                                : List.of());
            case STANDS -> new Command.PlaceStands(places);
            case CHARGERS -> ChargerTable.command(table);
            case VEHICLES ->
                new Command.PlaceVehicles(
                        places,
                        habit,
                        attributes.stream().allMatch(String::isEmpty) ? List.of() : attributes,
                        table.rows().stream()
                                .map(row -> new Label(row.id(), row.codes()))
                                .toList(),
                        BatteryColumns.specs(table));
            case TRIPS ->
                new Command.AddTrips(table.rows().stream()
                        .map(row -> new Command.Trip(
                                row.seconds(),
                                row.fromZone().isEmpty() ? row.place() : null,
                                row.to(),
                                row.id(),
                                row.party(),
                                row.fromZone(),
                                row.toZone()))
                        .toList());
        };
    }

    /** A first guess at a fleet for these trips: one vehicle for each request of the busiest quarter of an hour. */
    public static int fleetFor(PointTable trips) {
        List<PointTable.Row> rows = trips.rows();
        int most = 0;
        int first = 0;
        for (int last = 0; last < rows.size(); last++) {
            while (rows.get(last).seconds() - rows.get(first).seconds() >= BUSY_SECONDS) {
                first++;
            }
            most = Math.max(most, last - first + 1);
        }
        return most;
    }

    /** The same for counts, which are spread evenly. */
    public static int fleetFor(Command.AddCounts counts) {
        return (int) Math.min(
                WorldSettings.MOST_OBJECTS,
                Math.ceil(counts.total() * Math.min(1, BUSY_SECONDS / (double) counts.seconds())));
    }

    /** Switches on the repeated assignment, without which nobody would be served, unless it is on. */
    public static Optional<Command> dispatching(Settings settings) {
        return settings.whole(BatchPolicy.REPEAT) > 0
                ? Optional.empty()
                : Optional.of(new Command.Change(BatchPolicy.REPEAT.key(), Integer.toString(USUAL_REPEAT)));
    }

    /**
     * A scenario that begins with these timed trips: its clock shows their time of day, and it lasts until they are over.
     * All that it had, and {@code setUp}, happen at the start.
     */
    public static Scenario beginningWith(PointTable trips, Scenario scenario, List<Command> setUp) {
        long time = trips.timeOfDay().orElseThrow();
        return allAtStart(scenario, setUp)
                .adding(
                        time % 60,
                        List.of(of(PointTable.Kind.TRIPS, trips, IdleBehaviour.STAND)),
                        Math.min(Scenario.LONGEST_SECONDS, (time % 60 + duration(trips) + 59) / 60 * 60))
                .overriding(clockOf(trips, time - time % 60));
    }

    /** The same for counts. The clock stays as it is unless their window says when it opens. */
    public static Scenario beginningWith(OdCounts counts, Scenario scenario, List<Command> setUp) {
        return allAtStart(scenario, setUp)
                .adding(0, List.of(counts.command()), duration(counts.command()))
                .overriding(counts.clock());
    }

    private static Scenario allAtStart(Scenario scenario, List<Command> more) {
        List<Command> first = Stream.concat(scenario.commands().stream().map(Scenario.Timed::command), more.stream())
                .toList();
        return scenario.with(List.of()).adding(0, first, 0);
    }

    /** The settings that start the clock at a second of the day on which these timed trips begin. */
    public static Map<String, String> clockOf(PointTable trips, long secondOfDay) {
        PointTable.Row first = trips.rows().get(0);
        return TimeOfDay.beginning(
                first.date()
                        .map(date -> date.plusDays(Math.floorDiv(first.secondOfDay() - first.seconds(), TimeOfDay.DAY))
                                .getDayOfWeek()),
                secondOfDay);
    }

    /** Until an hour after the last request. */
    public static long duration(PointTable table) {
        return Math.min(
                Scenario.LONGEST_SECONDS,
                table.rows().get(table.rows().size() - 1).seconds() + TAIL_SECONDS);
    }

    public static long duration(Command.AddCounts counts) {
        return Math.min(Scenario.LONGEST_SECONDS, counts.after() + counts.seconds() + TAIL_SECONDS);
    }
}
