package org.fleetlens.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fleetlens.common.Progress;
import org.fleetlens.formats.io.NetworkFiles;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.simulators.MatsimTable;
import org.fleetlens.formats.table.OdFile;
import org.fleetlens.formats.table.TableFile;
import org.fleetlens.formats.table.TableLook;
import org.fleetlens.formats.tiles.TileFile;
import org.fleetlens.formats.traces.TraceFile;
import org.fleetlens.formats.vector.Companions;
import org.fleetlens.formats.vector.Feature;
import org.fleetlens.formats.vector.Roadless;
import org.fleetlens.formats.vector.VectorFile;
import org.fleetlens.formats.zones.ZoneFile;
import org.fleetlens.script.Script;
import org.fleetlens.session.Archive;
import org.fleetlens.session.SessionFile;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.app.Notices;

/** Works out what a file that is dropped on the window or chosen to open is for, and asks where its content leaves that open. */
public final class Drops {
    private static final String TRACES = "Replay as GPS traces";
    private static final String MAP = "Open as the map";
    private static final String BACKDROP = "Add as a backdrop";
    private static final String TABLE = "Add as a table";
    private static final String ZONES = "Add as zones";
    private static final String COUNTS = "Add as counts";

    private Drops() {}

    /** Several files count as one if they belong together, as a Shapefile's do. */
    public static void receive(Models models, List<Path> files) {
        if (files.size() > 1 || !takeAsTraces(models, files.get(0))) {
            receiveOthers(models, files);
        }
    }

    /** False if the file is to be taken as something else. */
    private static boolean takeAsTraces(Models models, Path file) {
        TraceFile.Look look = TraceFile.look(new Source.OnDisk(file));
        boolean absent = models.world().absent().get();
        if (look == TraceFile.Look.NO || (absent && look == TraceFile.Look.PERHAPS)) {
            return false;
        }
        if (absent) {
            models.dialogs().showError("Open a map first", "GPS traces are matched to a map's roads.");
            return true;
        }
        Optional<String> use = look == TraceFile.Look.SURELY
                ? Optional.of(TRACES)
                : models.dialogs()
                        .ask(
                                "What is " + file.getFileName() + " for?",
                                "It looks like the timed points of vehicles.",
                                List.of(TRACES, isTable(file) ? TABLE : "Something else…"));
        use.filter(TRACES::equals).ifPresent(any -> models.traces().add(file));
        return use.orElse(TRACES).equals(TRACES);
    }

    private static void receiveOthers(Models models, List<Path> files) {
        if (files.stream()
                        .map(file -> Companions.main(new Source.OnDisk(file)))
                        .distinct()
                        .count()
                > 1) {
            models.notices().warn("Drop one map, session or table at a time.");
            return;
        }
        Path file = NetworkFiles.main(files.get(0));
        if (TileFile.isOne(file)) {
            if (models.world().absent().get()) {
                models.dialogs()
                        .showError(
                                "Open a map first",
                                "Tiles lie under a map's roads, and have none that vehicles can use.");
            } else {
                models.tiles().add(file);
            }
        } else if (Script.isOne(new Source.OnDisk(file))) {
            models.teach().open(new Source.OnDisk(file));
        } else if (models.world().absent().get()) {
            models.documents().open(file);
        } else if (isCounts(file)) {
            models.zones().addCounts(file);
        } else {
            take(models, file, UnaryOperator.identity());
        }
    }

    /** Looks into the file, and asks if {@code narrowed} leaves it more than one use. */
    private static void take(Models models, Path file, UnaryOperator<List<String>> narrowed) {
        Jobs.then(
                models.jobs().start(progress -> narrowed.apply(uses(file, progress))),
                uses -> (uses.size() == 1
                                ? Optional.of(uses.get(0))
                                : models.dialogs()
                                        .ask("What is " + file.getFileName() + " for?", explained(uses), uses))
                        .ifPresent(use -> {
                            switch (use) {
                                case ZONES -> models.zones().add(file);
                                case COUNTS -> models.zones().addCounts(file);
                                case BACKDROP -> models.backdrops().add(file);
                                case TABLE -> models.tables().add(file);
                                default -> models.documents().open(file);
                            }
                        }),
                failure ->
                        models.dialogs().showError("Could not open " + file.getFileName(), Notices.sentence(failure)));
    }

    private static String explained(List<String> uses) {
        return uses.stream()
                .map(use -> switch (use) {
                    case ZONES -> "Zones place trips and sum up the results.";
                    case COUNTS -> "Counts say how many trips go from each zone to each other.";
                    case BACKDROP -> "A backdrop only lies under the roads.";
                    case TABLE -> "A table lists people, trips, vehicles, stands or chargers.";
                    default -> "A map replaces the open world.";
                })
                .collect(Collectors.joining(" "));
    }

    /** File, Open. A table, or a file of tiles, polygons or points, that is chosen there is added to the world. */
    public static void chooseAndOpen(Models models) {
        models.documents().choose().filter(file -> !takeAsTraces(models, file)).ifPresent(file -> {
            if ((TableFile.isOne(file) && NetworkFiles.of(file).isEmpty())
                    || isTable(file)
                    || isCounts(file)
                    || TileFile.isOne(file)) {
                receiveOthers(models, List.of(file));
            } else if (models.world().absent().get()) {
                models.documents().open(file);
            } else {
                take(models, file, uses -> uses.contains(MAP) ? List.of(MAP) : uses);
            }
        });
    }

    private static boolean isCounts(Path file) {
        return (TableFile.isOne(file)
                        || file.toString().toLowerCase(Locale.ROOT).endsWith(".tntp"))
                && OdFile.isOne(new Source.OnDisk(file));
    }

    private static boolean isTable(Path file) {
        return MatsimTable.isOne(new Source.OnDisk(file))
                || (TableFile.isOne(file)
                        && NetworkFiles.of(file).isEmpty()
                        && !Archive.isOne(new Source.OnDisk(file))
                        && !VectorFile.mayBeMap(file));
    }

    /** The likeliest comes first. */
    private static List<String> uses(Path file, Progress progress) {
        Source source = new Source.OnDisk(file);
        if (isTable(file)) {
            return MatsimTable.isOne(source) ? List.of(TABLE) : usesOfTable(source, progress);
        }
        if (SessionFile.isSession(source)) {
            return List.of(MAP);
        }
        Set<Feature.Kind> kinds = Roadless.kinds(source, progress);
        boolean tabular = VectorFile.isJson(source) || TableFile.isOne(file);
        if (kinds.isEmpty()) {
            return tabular ? List.of(MAP, BACKDROP, TABLE) : List.of(MAP, BACKDROP);
        }
        if (tabular && kinds.contains(Feature.Kind.POINT)) {
            return kinds.size() == 1 ? List.of(TABLE, ZONES, BACKDROP) : List.of(ZONES, BACKDROP, TABLE);
        }
        return List.of(ZONES, BACKDROP);
    }

    private static List<String> usesOfTable(Source source, Progress progress) {
        TableLook look = TableLook.of(source, progress);
        return switch (look.counts()) {
            case SURELY -> List.of(COUNTS);
            case PERHAPS -> List.of(COUNTS, TABLE);
            case NO ->
                ZoneFile.startsAsCentroids(look.top()) && !TableFile.isWorkbook(source)
                        ? List.of(ZONES, TABLE)
                        : List.of(TABLE);
        };
    }
}
