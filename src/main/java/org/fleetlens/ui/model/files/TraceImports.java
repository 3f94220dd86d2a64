package org.fleetlens.ui.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.figure.Thumbnail;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.table.TraceTable;
import org.fleetlens.formats.traces.TraceFile;
import org.fleetlens.geometry.Box;
import org.fleetlens.mapmatching.MapMatcher;
import org.fleetlens.mapmatching.MatchReport;
import org.fleetlens.mapmatching.Tolerances;
import org.fleetlens.network.RoadMap;
import org.fleetlens.session.TraceScenario;
import org.fleetlens.simulation.fleet.Replays;
import org.fleetlens.simulation.model.Stint;
import org.fleetlens.simulation.scenario.AddTraces;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.speeds.Calibration;
import org.fleetlens.speeds.ObservedTrip;
import org.fleetlens.speeds.TraceTrips;
import org.fleetlens.ui.model.app.Dialogs;
import org.fleetlens.ui.model.app.Proposal;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.WorldModel;

/** Replays a file of GPS traces in the world, after a preview of their match. */
public final class TraceImports {
    public static final Dialogs.FileKind FILES = new Dialogs.FileKind("GPS traces", TraceFile.PATTERNS);

    private static final int SAMPLE_ROWS = 3;
    private static final String RAW = "raw";
    private static final Parameter.Choice REPLAY = new Parameter.Choice(
            "replay",
            "Replay",
            List.of("matched", RAW),
            "Matched vehicles drive along the roads. Raw ones go straight from point to point.");
    private static final Parameter.Choice LEARN = new Parameter.Choice(
            "learn",
            "Learn the roads' speeds from them",
            List.of("yes", "no"),
            "For simulated vehicles: learn each road's speed by hour from these traces, and show how well that fits.");
    private static final List<Parameter> COLUMNS =
            List.of(TableOptions.ID, TableOptions.TIME, TableOptions.X, TableOptions.Y);
    private static final List<Parameter> OF_TABLES =
            List.of(TableOptions.DATES, TableOptions.NUMBERS, TableOptions.ENCODING);
    private static final Settings FORM = Settings.of(
                    Stream.of(List.of(REPLAY, Tolerances.NOISE, Tolerances.GAP), TraceFile.OPTIONS, List.of(LEARN))
                            .<Parameter>flatMap(List::stream)
                            .toList())
            .with(LEARN.key(), "no");

    /** {@code trips} are those to learn the speeds from, if that is wanted. */
    private record Order(TraceFile file, AddTraces command, Optional<Box> area, Optional<List<ObservedTrip>> trips) {}

    private final WorldModel world;
    private final ViewModel view;
    private final Dialogs dialogs;

    private final BiConsumer<Path, List<ObservedTrip>> calibrator;

    public TraceImports(
            WorldModel world, ViewModel view, Dialogs dialogs, BiConsumer<Path, List<ObservedTrip>> calibrator) {
        this.calibrator = calibrator;
        this.world = world;
        this.view = view;
        this.dialogs = dialogs;
    }

    public void chooseAndAdd() {
        dialogs.chooseToOpen("Replay GPS traces", FILES).ifPresent(this::add);
    }

    public void add(Path file) {
        world.map()
                .flatMap(map -> dialogs.review(new Proposal<Order>(
                        "Replay " + file.getFileName(),
                        "Replay",
                        map.isFreeSpace() ? FORM.with(REPLAY.key(), RAW) : FORM,
                        (values, progress) ->
                                Proposal.Preview.of(preview -> order(file, map, values, preview, progress)),
                        "")))
                .ifPresent(order -> carryOut(order, file));
    }

    private static Order order(
            Path path, RoadMap map, Settings values, Proposal.Preview<Order> preview, Progress progress) {
        Stream.concat(COLUMNS.stream(), OF_TABLES.stream()).forEach(field -> preview.hidden.add(field.key()));
        preview.guesses.put(TableOptions.FROM.key(), "the first point, or such as 08:00");
        preview.guesses.put(TableOptions.UNTIL.key(), "the last point");
        Settings options = TableOptions.DEFAULTS.with(
                TraceFile.OPTIONS.stream().collect(Collectors.toMap(Parameter::key, values::text)));
        TraceFile file =
                TraceFile.read(new Source.OnDisk(path), options, map, table -> describe(table, preview), progress);
        Tolerances tolerances = Tolerances.parse(values.text(Tolerances.NOISE), values.text(Tolerances.GAP));
        MatchReport report = new MatchReport(new MapMatcher(map, tolerances).matchAll(file.traces(), progress));
        preview.picture = Thumbnail.ofTraces(map, report.traces());
        preview.facts.put(
                "Found",
                Stream.concat(Stream.of(file.summary() + "."), file.notes().stream())
                        .toList());
        preview.facts.put("Replayed", List.of()); // keeps its place above the lists, which also explain a refusal
        preview.facts.put("Skipped", file.skipped().lines());
        if (!map.isFreeSpace()) {
            preview.facts.putAll(report.facts());
        }
        AddTraces command = TraceScenario.command(file, values.text(REPLAY).equals(RAW), tolerances);
        preview.facts.put("Replayed", cast(file, Stint.ofAll(report.traces(), command.raw(), tolerances.gap(), 0)));
        List<ObservedTrip> trips = TraceTrips.of(report.traces(), map, file::slot);
        boolean enough = trips.size() >= Calibration.FEWEST_TRIPS;
        if (!enough) {
            preview.hidden.add(LEARN.key());
        }
        return new Order(
                file,
                command,
                report.area(),
                Optional.of(trips).filter(any -> enough && values.text(LEARN).equals("yes")));
    }

    /** How many vehicles will be replayed, and why that is not as many as the file names. */
    private static List<String> cast(TraceFile file, List<Stint> stints) {
        int replayed = Replays.byVehicle(stints).size();
        long named = stints.stream()
                .map(stint -> stint.match().trace().vehicle())
                .distinct()
                .count();
        List<String> lines = new ArrayList<>(List.of(Words.count(replayed, "vehicle", "vehicles") + "."));
        if (named < file.vehicles()) {
            lines.add(Words.count(file.vehicles() - named)
                    + " fewer than in the file, for want of two points in a row to drive between.");
        }
        if (replayed > named) {
            lines.add(Words.count(replayed - named)
                    + " more than in the file, since trips of one vehicle that overlap in time get one each.");
        }
        return lines;
    }

    private static void describe(TraceTable table, Proposal.Preview<Order> preview) {
        preview.hidden.clear();
        table.top(SAMPLE_ROWS)
                .forEach(row -> preview.sample.add(row.stream()
                        .map(cell -> cell.length() > 30 ? cell.substring(0, 29) + "…" : cell)
                        .toList()));
        for (Parameter column : COLUMNS) {
            String name = table.chosen().getOrDefault(column.key(), "");
            preview.choices.put(
                    column.key(),
                    Stream.concat(Stream.of("none"), table.top(0).get(0).stream())
                            .toList());
            preview.guesses.put(column.key(), name.isEmpty() ? "none" : name);
        }
        preview.choices.put(TableOptions.ENCODING.key(), MapImports.ENCODINGS);
        if (!table.isEncodingInDoubt()) {
            preview.hidden.add(TableOptions.ENCODING.key());
        }
        if (table.hasPolylines()) {
            preview.hidden.addAll(List.of(TableOptions.X.key(), TableOptions.Y.key()));
        }
    }

    /**
     * An empty world begins anew, at the traces' own time of day, with the settings made so far, such as the index to
     * check. In any other, they replay from now.
     */
    private void carryOut(Order order, Path file) {
        boolean settingUp = Tables.isStillSettingUp(world);
        world.edit((run, progress) -> {
            Map<String, String> changes = new HashMap<>();
            for (Scenario.Timed timed : run.timeline().scenario().commands()) {
                if (!(settingUp && timed.command() instanceof Command.Change change)) {
                    return run.perform(order.command, progress);
                }
                changes.put(change.key(), change.value());
            }
            Scenario before = run.timeline().scenario().overriding(changes);
            String outcome = run.fork(before).perform(order.command, progress);
            run.editor().restart(TraceScenario.adding(before, order.file, order.command, changes.keySet()), progress);
            return outcome;
        });
        order.area.ifPresent(view::fit);
        order.trips.ifPresentOrElse(trips -> calibrator.accept(file, trips), () -> world.setPlaying(true));
    }
}
