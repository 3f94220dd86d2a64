package org.fleetlens.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fleetlens.cli.option.Additions;
import org.fleetlens.cli.option.Output;
import org.fleetlens.cli.option.Playing;
import org.fleetlens.cli.option.Reading;
import org.fleetlens.cli.option.Sessions;
import org.fleetlens.cli.option.SpeedsFlag;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.export.Export;
import org.fleetlens.export.LayerFile;
import org.fleetlens.export.sumo.SumoExport;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.io.Csv;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.script.Shrinker;
import org.fleetlens.session.OpenSession;
import org.fleetlens.session.Session;
import org.fleetlens.session.SessionFile;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.check.Fault;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.results.Duty;
import org.fleetlens.simulation.results.FleetStatistics;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.results.Metrics;
import org.fleetlens.simulation.results.Results;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.run.Postmortem;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.AddTraces;
import org.fleetlens.simulation.scenario.Command.PlaceVehicles;
import org.fleetlens.simulation.scenario.Label;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Runs a session with no window, and prints its results, counters and digest.",
        footer = {
            "",
            "Example:",
            "  fleetlens run default --until 600 --set qplusr.margin=200",
            "  fleetlens run city.gpkg --trips taxi.csv --export trips=served.gpkg"
        })
final class RunCommand implements Runnable {
    @Parameters(paramLabel = "SESSION", description = Sessions.HELP + " A map stands for an empty world on it.")
    String name;

    @Mixin
    Playing playing;

    @Option(
            names = "--map",
            paramLabel = "MAP",
            description = "Use this map, when the session's own has moved or changed.")
    @Nullable
    String map;

    @Option(
            names = "--check",
            description =
                    "Verify the world and the indexes after every step, and the session's queries against a scan.")
    boolean check;

    @Option(
            names = "--check-each",
            description =
                    "Check, and also verify each index after every operation, to find the first bad one. Slow with many vehicles.")
    boolean checkEach;

    @Option(names = "--junit", description = Output.JUNIT_HELP)
    boolean junit;

    @Option(
            names = "--shrink",
            paramLabel = "FILE",
            description = "Check, and turn an index's failure into the smallest script that still fails.")
    @Nullable
    Path shrink;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Write the vehicles' positions as CSV: seconds,id,x,y, and vehicle_id if a table names them.")
    @Nullable
    Path trace;

    @Option(names = "--every", paramLabel = "SECONDS", description = "The interval of the trace. Default: 1.")
    @Nullable
    Double every;

    @Option(
            names = "--timing",
            description = "Add the time that each index took. Without it, the output is the same in every run.")
    boolean timing;

    @Option(
            names = "--export",
            paramLabel = "WHAT=FILE",
            description =
                    "At the end, write pairs, trips, rides, events, positions, history, roads, boxes, zones, chargers or counters as .geojson, .gpkg or .csv. Repeatable; one .gpkg may take several.")
    List<String> exports = new ArrayList<>();

    @Option(
            names = "--sumo",
            paramLabel = "FOLDER",
            description = "At the end, write the roads, the requests and the fleet as a scenario for SUMO.")
    @Nullable
    Path sumo;

    @Option(names = "--save", paramLabel = "FILE", description = "Save the run as a session, which opens at its start.")
    @Nullable
    Path save;

    @Mixin
    Additions additions;

    @Mixin
    SpeedsFlag speeds;

    @Mixin
    Reading reading;

    @Mixin
    Output output;

    /** One {@code --export}. The same thing may be ordered in several files. */
    private record Order(Export what, Path file) {
        static Order parse(String text) {
            String[] halves = text.split("=", 2);
            if (halves.length < 2) {
                throw new InputException(
                        "--export is WHAT=FILE, such as trips=served.gpkg, not " + Words.quote(text) + ".");
            }
            return new Order(Export.named(halves[0]), Disk.path(halves[1]));
        }
    }

    @Override
    public void run() {
        if (every != null && trace == null) {
            throw new InputException("--every sets the interval of a trace. Add --trace FILE.");
        }
        long interval = every == null ? 1 : Sessions.seconds("--every", every, 1);
        Output.requireRoomForTest(junit, shrink, "--shrink");
        Session session = session();
        OptionalLong asked = playing.end();
        List<Order> orders = exports.stream().map(Order::parse).toList();
        List<Path> inputs = Stream.concat(Sessions.inputs(name, session).stream(), additions.files())
                .toList();
        Stream.of(trace, save, shrink).filter(Objects::nonNull).forEach(file -> Disk.requireWritable(file, inputs));
        orders.forEach(order -> LayerFile.requireWritable(order.file, inputs));
        Map<Path, List<Export>> files = byFile(orders);
        if (sumo != null) {
            SumoExport.requireWritable(sumo, inputs);
        }
        LoadedMap loaded = OpenSession.readMap(session, Progress.NONE);
        session = additions.applyTo(session, output.noting(loaded), playing.overrides.values.keySet(), output);
        playing.overrides.requireEffect(session);
        long end = asked.orElse(session.end());
        OpenSession open = new OpenSession(session, loaded);
        if (save != null) {
            SessionFile.write(open.atStart(), save);
        }
        Run run = open.run();
        orders.forEach(order -> order.what.prepare(run));
        if (sumo != null) {
            SumoExport.prepare(run);
        }
        if (checkEach) {
            run.checkEachOperation();
        } else if (check || shrink != null) {
            run.checkEverything();
        }
        if (trace == null) {
            play(open, end, () -> {});
        } else {
            Csv.write(trace, rows -> trace(open, end, interval, rows));
        }
        files.forEach((file, kinds) -> LayerFile.write(
                file,
                kinds.stream()
                        .map(what -> what.of(run, loaded.map(), Progress.NONE))
                        .toList(),
                loaded.map(),
                Progress.NONE));
        orders.stream()
                .filter(order -> order.what == Export.ROADS)
                .forEach(order -> LayerFile.lossOfRoads(order.file).ifPresent(output::warn));
        if (sumo != null) {
            exportForSumo(run, sumo);
        }
        report(run);
    }

    private void exportForSumo(Run run, Path folder) {
        SumoExport export = new SumoExport(run, Progress.NONE);
        export.write(folder);
        export.notes().forEach(output::warn);
        output.json.putObject("sumo").put("requests", export.requests()).put("taxis", export.taxis());
        output.line("For SUMO", export.summary() + ". In " + folder + ", run: " + SumoExport.COMMANDS);
    }

    /** Refuses outputs that would replace each other. */
    private Map<Path, List<Export>> byFile(List<Order> orders) {
        Map<Path, List<Export>> files = new LinkedHashMap<>();
        orders.stream()
                .map(order -> new Order(order.what, order.file.toAbsolutePath().normalize()))
                .distinct()
                .forEach(order -> files.computeIfAbsent(order.file, file -> new ArrayList<>())
                        .add(order.what));
        files.forEach((file, kinds) -> LayerFile.requireRoom(file, kinds.size()));
        Set<Path> taken = new HashSet<>(files.keySet());
        Stream.of(trace, save, shrink).filter(Objects::nonNull).forEach(file -> {
            if (!taken.add(file.toAbsolutePath().normalize())) {
                throw new InputException(file + ": two outputs have this name. Give each its own file.");
            }
        });
        return files;
    }

    private void trace(OpenSession open, long end, long interval, Csv.Rows rows) {
        Run run = open.run();
        boolean named = run.scenario().commands().stream()
                .anyMatch(timed -> timed.command() instanceof AddTraces
                        || (timed.command() instanceof PlaceVehicles place
                                && !place.labels().isEmpty()));
        int width = named ? 5 : 4;
        rows.add(Arrays.copyOf(new String[] {"seconds", "id", "x", "y", "vehicle_id"}, width));
        play(open, end, () -> {
            if (run.now() % interval == 0) {
                Map<Integer, Label> labels = run.labels();
                run.forEachVehicle((id, place) -> rows.add(Arrays.copyOf(
                        new String[] {
                            Long.toString(run.now()),
                            id.toString(),
                            Words.plain(place.x()),
                            Words.plain(place.y()),
                            labels.getOrDefault(id, Label.NONE).id()
                        },
                        width)));
            }
        });
    }

    private Session session() {
        Session session = speeds.applyTo(reading.applyTo(Sessions.named(name)));
        return playing.applyTo(map == null ? session : session.relocated(Bundle.MAPS.resolve(map)));
    }

    private void play(OpenSession open, long end, Runnable eachSecond) {
        Consumer<String> warn = output::warn;
        for (long second = 0; second <= end; second++) {
            try {
                open.run().advanceTo(second, Progress.NONE);
            } catch (BrokenInvariant broken) {
                Fault fault = open.run().faultOf(broken);
                if (shrink != null && !broken.index().isEmpty()) {
                    output.warn(String.valueOf(broken.getMessage()));
                    output.shrunk(
                            Shrinker.shrink(
                                    Postmortem.transcript(open.run(), fault, output.progress()), output.progress()),
                            shrink,
                            junit,
                            "The fault did not come again when its operations were played as a script.");
                }
                throw Output.explained(broken.getMessage(), fault.explanation())
                        .in("at " + Words.clock(open.run().now()));
            }
            open.run().drainWarnings(warn);
            open.mismatch().ifPresent(warn);
            eachSecond.run();
        }
    }

    private void report(Run run) {
        Results results = run.results();
        output.json.put("seconds", run.now());
        ObjectNode figures = output.json
                .putObject("results")
                .put("vehicles", results.vehicles())
                .put("requests", results.requests())
                .put("waiting", results.waiting())
                .put("assigned", results.assigned())
                .put("riding", results.riding())
                .put("delivered", results.delivered())
                .put("gave_up", results.gaveUp())
                .put("unreachable", results.unreachable())
                .put("removed", results.removed())
                .put("refused", results.refused())
                .put("picked_up", results.pickedUp())
                .put("mean_wait_seconds", Output.rounded(results.meanWaitSeconds()));
        output.line("Ran until", Words.clock(run.now()));
        output.line("Vehicles", Words.count(results.vehicles()));
        output.line(
                "Requests",
                "%s: %s delivered, %s riding, %s being fetched, %s waiting, %s gave up, %s unreachable, %s removed%s"
                        .formatted(
                                Words.count(results.requests()),
                                Words.count(results.delivered()),
                                Words.count(results.riding()),
                                Words.count(results.assigned()),
                                Words.count(results.waiting()),
                                Words.count(results.gaveUp()),
                                Words.count(results.unreachable()),
                                Words.count(results.removed()),
                                results.refused() == 0 ? "" : ", " + Words.count(results.refused()) + " refused"));
        Summary summary = run.summary();
        output.line("After the warm-up", "");
        Metrics.ALL.forEach(metric -> figures.put(metric.key(), Output.orNull(summary.get(metric))));
        for (Metric metric : Summary.shown(List.of(summary))) {
            output.line(
                    "  "
                            + (metric.equals(TripStatistics.WITHIN_TARGET)
                                    ? "Within " + run.settings().text(PlanSettings.TARGET) + " min"
                                    : metric.label()),
                    metric.unit().spell(summary.get(metric)));
        }
        summary.histogram()
                .forEach(output.json
                        .putObject("waits")
                        .put("bin_seconds", summary.binSeconds())
                        .putArray("picked_up")::add);
        ObjectNode duties = output.json.putObject("vehicle_seconds");
        for (Duty duty : Duty.values()) {
            duties.put(
                    duty.key(),
                    Output.rounded(
                            run.world().metrics().get(FleetStatistics.class).seconds(duty)));
        }
        ObjectNode counters = output.json.putObject("counters");
        run.counters().forEach((index, readings) -> output.counters(counters.putObject(index), index, readings));
        if (timing) {
            ObjectNode times = output.json.putObject("index_ms");
            run.indexNanos().forEach((index, nanos) -> {
                times.put(index, Output.rounded(nanos / 1e6));
                output.line("Time in " + index, Words.elapsed(nanos));
            });
            ObjectNode servers = output.json.putObject("server_ms");
            run.serverNanos().forEach((index, nanos) -> {
                servers.put(index, Output.rounded(nanos / 1e6));
                output.line("  " + index + "'s server", Words.elapsed(nanos));
            });
        }
        output.speeds(run.map(), run.settings());
        output.json.put("digest", run.digest());
        output.line("Digest", run.digest());
        output.print();
    }
}
