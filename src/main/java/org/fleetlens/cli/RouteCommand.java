package org.fleetlens.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.cli.option.Output;
import org.fleetlens.cli.option.Overrides;
import org.fleetlens.cli.option.Roads;
import org.fleetlens.cli.option.TableFlags;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Csv;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.table.TableReader;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Route;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;
import org.fleetlens.session.MapCache;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.traffic.Traffic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "route",
        description = "Finds the fastest route between two places, or for each row of a table.",
        footer = {"", "Example:", "  fleetlens route --map gothenburg --from=11.9273,57.6895 --to=11.9034,57.7367"})
final class RouteCommand implements Runnable {
    @Mixin
    Roads roads;

    @Option(names = "--from", paramLabel = "X,Y", description = "Longitude,latitude of the start.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "X,Y", description = "Longitude,latitude of the end.")
    @Nullable
    String to;

    @Option(
            names = "--pairs",
            paramLabel = "FILE",
            description = "Route each row of a table of trips, at its own time unless --at is given.")
    @Nullable
    Path pairs;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where --pairs writes its rows as CSV, with seconds and metres added.")
    @Nullable
    Path out;

    @Mixin
    TableFlags tables;

    @Spec
    CommandSpec command;

    @Mixin
    Overrides overrides;

    @Mixin
    Output output;

    @Override
    public void run() {
        Settings settings = roads.settings(overrides);
        overrides.allowOnly(
                Overrides::isOfTravel, "a route has no fleet, no demand and no index. Use 'run' for those.");
        if (from != null && to != null && pairs == null && out == null && tables.given.isEmpty()) {
            routeOne(place("--from", from), place("--to", to), settings);
        } else if (from == null && to == null && pairs != null && out != null) {
            routeAll(pairs, out, settings);
        } else {
            throw new ParameterException(command.commandLine(), "Give --from and --to, or else --pairs and --out.");
        }
        output.print();
    }

    private void routeAll(Path table, Path file, Settings settings) {
        Disk.requireWritable(file, roads.inputs(table));
        RoadMap map = roads.read(overrides, output);
        boolean timed = map.speeds().isPresent() || Traffic.isScaled(settings);
        Settings options = tables.options(PointTable.Kind.TRIPS).with(TableOptions.PARTY.key(), "none");
        TableReader reader = new TableReader(
                new Source.OnDisk(table),
                timed ? options : options.with(TableOptions.TIME.key(), "none"),
                Progress.NONE);
        PointTable trips = reader.place(PointTable.Kind.TRIPS, map, settings.number(RoadMap.SNAP));
        if (trips.rows().get(0).to() == null) {
            throw new InputException(
                    table + ": no columns hold a destination. Say which they are (--table to-x=… --table to-y=…).");
        }
        trips.skipped().lines().forEach(line -> output.warn(table + ": not routed, " + line));
        trips.notes().forEach(note -> output.warn(table + ": " + note));
        Map<Long, List<String>> results =
                routes(trips, map, settings, timed && trips.timeOfDay().isPresent());
        List<Csv.Row> lines = reader.lines();
        List<String> header = lines.get(0).cells();
        List<String> added = List.of("seconds", "metres");
        header.stream()
                .filter(added::contains)
                .forEach(name ->
                        output.warn(table + ": its own column " + name + " is written as " + name + "_in_table."));
        Csv.write(file, rows -> {
            rows.add(Stream.concat(
                            header.stream().map(name -> added.contains(name) ? name + "_in_table" : name),
                            added.stream())
                    .toArray(String[]::new));
            lines.stream()
                    .skip(1)
                    .forEach(line -> rows.add(Stream.concat(
                                    IntStream.range(0, header.size()).mapToObj(line::cell),
                                    results.getOrDefault(line.line(), List.of("", "")).stream())
                            .toArray(String[]::new)));
        });
        output.json.put("routed", results.size()).put("unrouted", lines.size() - 1 - results.size());
        output.line("Routed", Words.count(results.size()));
        output.line("Not routed", Words.count(lines.size() - 1 - results.size()));
        output.speeds(map, settings);
    }

    /** The seconds and metres by line. Rows that set off under the same speeds share a router. */
    private Map<Long, List<String>> routes(PointTable trips, RoadMap map, Settings settings, boolean timed) {
        long step = Traffic.isScaled(settings) ? Traffic.PROFILE_SECONDS : 3_600;
        double snap = settings.number(RoadMap.SNAP);
        Router base = Router.forStanding(roads.times(map, settings), MapCache.usual());
        Map<Long, List<String>> results = new ConcurrentHashMap<>();
        trips.rows().stream()
                .collect(Collectors.groupingBy(row -> timed ? clockOf(row, step) : Map.<String, String>of()))
                .forEach((clock, rows) -> {
                    Router router = timed ? base.with(roads.times(map, settings.with(clock))) : base;
                    rows.parallelStream()
                            .forEach(row -> router.route(
                                            map.snap(row.place(), RoadMap.Traveller.VEHICLE, snap),
                                            map.snap(Objects.requireNonNull(row.to()), RoadMap.Traveller.VEHICLE, snap))
                                    .ifPresent(route -> results.put(
                                            row.line(),
                                            List.of(
                                                    Output.rounded(route.seconds())
                                                            .toPlainString(),
                                                    Output.rounded(route.metres())
                                                            .toPlainString()))));
                });
        return results;
    }

    /** A row's own day and time, unless the user has given those. */
    private Map<String, String> clockOf(PointTable.Row row, long step) {
        Map<String, String> clock =
                TimeOfDay.beginning(row.date().map(LocalDate::getDayOfWeek), row.secondOfDay() / step * step);
        clock.keySet()
                .removeIf(key -> overrides.values.containsKey(key)
                        || (roads.at != null && key.equals(PlanSettings.START.key())));
        return clock;
    }

    private void routeOne(Place start, Place end, Settings settings) {
        double snap = settings.number(RoadMap.SNAP);
        RoadMap map = roads.read(overrides, output);
        RoadPosition origin = map.snap(start, RoadMap.Traveller.VEHICLE, snap);
        RoadPosition goal = map.snap(end, RoadMap.Traveller.VEHICLE, snap);
        TravelTimes times = roads.times(map, settings);
        Route route = Router.forStanding(times, MapCache.usual())
                .route(origin, goal)
                .orElseThrow(() -> new InputException("There is no route from " + start + " to " + end
                        + (roads.closed.isEmpty() ? "." : " with those roads closed.")));
        output.json.put("seconds", Output.rounded(route.seconds())).put("metres", Output.rounded(route.metres()));
        output.line("Travel time", Words.decimal(route.seconds(), 1) + " s (" + Words.duration(route.seconds()) + ")");
        output.json.put("waiting_seconds", Output.rounded(route.secondsWaiting(times)));
        if (route.secondsWaiting(times) > 0) {
            output.line("  of it not driving", Words.decimal(route.secondsWaiting(times), 1) + " s");
        }
        output.line("Distance", Words.decimal(route.metres(), 0) + " m");
        roads.describe(map, settings, output);
    }

    private static Place place(String option, String text) {
        double[] parts = Arrays.stream(text.split(",", -1))
                .mapToDouble(part -> Numbers.parse(part.strip()))
                .toArray();
        if (parts.length != 2 || !Double.isFinite(parts[0] + parts[1])) {
            throw new InputException(
                    option + " must be longitude,latitude with decimal points, such as 11.97,57.70, not "
                            + Words.quote(text) + ".");
        }
        return new Place(parts[0], parts[1]);
    }
}
