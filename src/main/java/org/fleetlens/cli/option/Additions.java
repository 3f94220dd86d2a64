package org.fleetlens.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.formats.chargers.ChargingStations;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.OdCounts;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.vector.VectorFile;
import org.fleetlens.network.RoadMap;
import org.fleetlens.routing.Router;
import org.fleetlens.session.Session;
import org.fleetlens.session.TableCommands;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that put a user's tables into a session, at its start. */
public final class Additions {
    private static final Parameter FLEET =
            new Parameter.Quantity("vehicles", "--vehicles", "", 1, 1, WorldSettings.MOST_VEHICLES, true, "");

    @Option(
            names = "--trips",
            paramLabel = "FILE",
            description = "Replay a table of timed trips, until an hour after the last.")
    @Nullable
    public Path trips;

    @Option(names = "--people", paramLabel = "FILE", description = "Add a table of people.")
    @Nullable
    Path people;

    @Option(
            names = "--vehicles",
            paramLabel = "N|FILE",
            description =
                    "Add so many vehicles at random, or a table of them. Default, for trips in an empty world: as many as there are trips in the busiest quarter of an hour.")
    @Nullable
    public String vehicles;

    @Option(names = "--stands", paramLabel = "FILE", description = "Add a table of stands.")
    @Nullable
    Path stands;

    @Option(
            names = "--chargers",
            paramLabel = "FILE",
            description =
                    "Add a table of chargers, with plugs and kw, or the charging stations of an OpenStreetMap file or bundled map.")
    @Nullable
    Path chargers;

    @Mixin
    TableFlags tables;

    @Mixin
    ZoneFlags byZone;

    @Mixin
    Replaying replaying;

    public Stream<Path> files() {
        return Stream.of(
                        replaying.traces.file,
                        trips,
                        people,
                        stands,
                        chargers,
                        byZone.zones,
                        byZone.od,
                        vehicles == null ? null : Disk.path(vehicles))
                .filter(Objects::nonNull);
    }

    /** {@code fixed} names the settings that the user has given, and which must stay. */
    public Session applyTo(Session session, RoadMap map, Set<String> fixed, Output output) {
        Settings ofTraces = replaying.traces.file == null ? TableOptions.DEFAULTS : tables.ofTraces();
        return replaying.applyTo(withTables(session, map, fixed, output), map, ofTraces, fixed, output);
    }

    private Session withTables(Session session, RoadMap map, Set<String> fixed, Output output) {
        Map<PointTable.Kind, PointTable> read = new EnumMap<>(PointTable.Kind.class);
        ZoneFlags.Reading zoned =
                byZone.read(session, map, tables, trips != null, !fixed.contains(PlanSettings.START.key()), output);
        OdCounts counts = zoned.counts();
        Map<PointTable.Kind, Path> files = new EnumMap<>(PointTable.Kind.class);
        Settings settings = session.scenario().settings();
        BiConsumer<PointTable.Kind, @Nullable Path> reader = (kind, file) -> {
            if (file != null) {
                files.put(kind, file);
                read.put(kind, tables.add(file, kind, map, settings, zoned.zones(), output));
            }
        };
        boolean counted = vehicles != null && vehicles.matches("\\d+");
        reader.accept(PointTable.Kind.PEOPLE, people);
        reader.accept(PointTable.Kind.TRIPS, trips);
        reader.accept(PointTable.Kind.VEHICLES, vehicles == null || counted ? null : Disk.path(vehicles));
        reader.accept(PointTable.Kind.STANDS, stands);
        Source stations = chargers == null ? null : stationsIn(chargers);
        if (chargers != null && stations != null) {
            files.put(PointTable.Kind.CHARGERS, chargers);
            read.put(
                    PointTable.Kind.CHARGERS,
                    TableFlags.warned(chargers, ChargingStations.read(stations, map, settings, Progress.NONE), output));
        } else {
            reader.accept(PointTable.Kind.CHARGERS, chargers);
        }
        tables.requireAllUsed();
        List<Command> commands = new ArrayList<>();
        zoned.commands().forEach(entry -> commands.add(entry.getValue()));
        read.forEach((kind, table) -> commands.add(TableCommands.of(kind, table, IdleBehaviour.STAND)));
        PointTable demand = read.getOrDefault(PointTable.Kind.TRIPS, read.get(PointTable.Kind.PEOPLE));
        if (vehicles != null && counted) {
            commands.add(new Command.AddVehicles(Integer.parseInt(FLEET.accept(vehicles)), null, IdleBehaviour.STAND));
        } else if (vehicles == null
                && (demand != null || counts != null)
                && session.scenario().commands().isEmpty()) {
            int fleet = (demand == null ? 0 : TableCommands.fleetFor(demand))
                    + (counts == null ? 0 : TableCommands.fleetFor(counts.command()));
            commands.add(new Command.AddVehicles(fleet, null, IdleBehaviour.STAND));
        }
        if ((demand != null || counts != null) && !fixed.contains(BatchPolicy.REPEAT.key())) {
            TableCommands.dispatching(settings).ifPresent(commands::add);
        }
        if (!commands.isEmpty()) {
            tryOut(
                    session.scenario(),
                    map,
                    commands,
                    Stream.concat(zoned.commands().stream().map(Map.Entry::getKey), files.values().stream())
                            .toList(),
                    demand,
                    output);
        }
        if (!read.isEmpty() || counts != null) {
            Map<String, Integer> reasons = new TreeMap<>();
            Stream.concat(
                            read.values().stream().map(PointTable::skipped),
                            Stream.ofNullable(counts).map(OdCounts::skipped))
                    .forEach(
                            each -> each.counts().forEach((reason, rows) -> reasons.merge(reason, rows, Integer::sum)));
            int skipped = reasons.values().stream().mapToInt(Integer::intValue).sum();
            output.json.put("skipped_rows", skipped);
            reasons.forEach(output.json.putObject("skipped_by_reason")::put);
            read.forEach(
                    (kind, table) -> output.line("Table of " + kind.name().toLowerCase(Locale.ROOT), table.summary()));
            output.line("Skipped rows", Words.count(skipped));
        }
        Scenario scenario = session.scenario().adding(0, commands, demand == null ? 0 : TableCommands.duration(demand));
        if (counts != null) {
            Map<String, String> clock = new HashMap<>(counts.clock());
            clock.keySet().removeAll(fixed);
            scenario = scenario.adding(0, List.of(), TableCommands.duration(counts.command()))
                    .overriding(clock);
        }
        if (session.speeds().isPresent() && demand != null && demand.timeOfDay().isPresent()) {
            // The speeds go by the clock, so it must show the trips' own time.
            Map<String, String> clock =
                    TableCommands.clockOf(demand, demand.timeOfDay().getAsLong());
            clock.keySet().removeAll(fixed);
            scenario = scenario.overriding(clock);
        }
        if (chargers != null && !hasBatteries(scenario)) {
            output.warn(
                    "No vehicle has a battery, so the chargers stay idle. Add --set battery.kwh=60, or a column battery_kwh to the table of vehicles.");
        }
        return commands.isEmpty() ? session : session.with(scenario);
    }

    /** Null if the file is to be read as a table. */
    private static @Nullable Source stationsIn(Path file) {
        return Bundle.MAPS
                .find(file.toString())
                .or(() -> Optional.<Source>of(new Source.OnDisk(file)).filter(VectorFile::isOsm))
                .orElse(null);
    }

    private static boolean hasBatteries(Scenario scenario) {
        return scenario.settings().number(EnergySettings.CAPACITY) > 0
                || scenario.commands().stream()
                        .map(Scenario.Timed::command)
                        .anyMatch(command -> (command instanceof Command.PlaceVehicles placed
                                        && !placed.batteries().isEmpty())
                                || (command instanceof Command.Change change
                                        && change.key().equals(EnergySettings.CAPACITY.key())));
    }

    /**
     * A replay only warns of a command that the world refuses, so the additions are first tried in a world of their own.
     * The first commands are those of the {@code files}.
     */
    private static void tryOut(
            Scenario scenario,
            RoadMap map,
            List<Command> commands,
            List<Path> files,
            @Nullable PointTable demand,
            Output output) {
        Run trial = new Run(map, () -> Router.prepare(map.network()), scenario);
        for (int i = 0; i < commands.size(); i++) {
            try {
                trial.perform(commands.get(i), Progress.NONE);
            } catch (InputException refused) {
                throw i < files.size() ? refused.in(files.get(i)) : refused;
            }
        }
        trial.world().fleet().all().stream().mapToInt(Vehicle::seats).max().ifPresent(seats -> {
            long tooLarge = demand == null
                    ? 0
                    : demand.rows().stream().filter(row -> row.party() > seats).count();
            if (tooLarge > 0) {
                output.warn(Words.count(tooLarge, "party is", "parties are")
                        + " too large for any vehicle at the start, which have at most " + seats
                        + " seats. Add a larger one, or ignore the sizes (--table party=none).");
            }
        });
    }
}
