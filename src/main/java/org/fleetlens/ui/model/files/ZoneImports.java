package org.fleetlens.ui.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.figure.Thumbnail;
import org.fleetlens.drawing.map.ZoneLayer;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.MapOptions;
import org.fleetlens.formats.table.OdCounts;
import org.fleetlens.formats.table.OdFile;
import org.fleetlens.formats.table.TableFile;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.vector.FeatureLayer;
import org.fleetlens.formats.vector.VectorFile;
import org.fleetlens.formats.zones.ZoneFile;
import org.fleetlens.formats.zones.ZoneOptions;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.session.TableCommands;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.demand.Zones;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.ui.model.app.Dialogs;
import org.fleetlens.ui.model.app.Proposal;
import org.fleetlens.ui.model.world.ToolModel;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.WorldModel;

/** Adds zones, and counts of the trips between them, after a preview. */
public final class ZoneImports {
    private static final Dialogs.FileKind COUNTS = new Dialogs.FileKind(
            "Lists, matrices and TNTP",
            Stream.concat(TableFile.PATTERNS.stream(), Stream.of("*.tntp")).toList());
    private static final Parameter FROM = new Parameter.Phrase(
            TableOptions.FROM.key(),
            "From",
            "",
            TableOptions.FROM.canonical(),
            "When the first of these trips can appear, such as 07:00.");
    private static final Parameter UNTIL = new Parameter.Phrase(
            TableOptions.UNTIL.key(),
            "Until",
            "",
            TableOptions.UNTIL.canonical(),
            "When they have all appeared, such as 09:00.");
    private static final Settings FORM = Settings.of(List.of(
            TableOptions.FROM_ZONE,
            TableOptions.TO_ZONE,
            TableOptions.COUNT,
            FROM,
            UNTIL,
            TableOptions.SAMPLE,
            TableOptions.SHEET,
            Tables.FLEET));
    private static final int SAMPLE_ROWS = 4;
    private static final int DOTS = 5_000;

    private record Order(OdCounts counts, List<Command> setUp, boolean begins) {}

    private final WorldModel world;
    private final ViewModel view;
    private final ToolModel tools;
    private final Dialogs dialogs;

    public ZoneImports(WorldModel world, ViewModel view, ToolModel tools, Dialogs dialogs) {
        this.world = world;
        this.view = view;
        this.tools = tools;
        this.dialogs = dialogs;
    }

    public void chooseAndAdd() {
        dialogs.chooseToOpen("Add zones", new Dialogs.FileKind("GIS layers", VectorFile.PATTERNS))
                .ifPresent(this::add);
    }

    public void chooseAndAddCounts() {
        dialogs.chooseToOpen("Add counts of trips between zones", COUNTS).ifPresent(this::addCounts);
    }

    public void add(Path file) {
        world.map()
                .flatMap(map -> world.frame()
                        .flatMap(frame -> dialogs.review(new Proposal<Zones>(
                                "Add " + file.getFileName() + " as zones",
                                "Add the zones",
                                ZoneOptions.DEFAULTS,
                                (options, progress) -> Proposal.Preview.of(
                                        preview -> zones(file, options, map, frame, preview, progress)),
                                ""))))
                .ifPresent(zones -> {
                    world.perform(zones.command(), "Now add a table of trips, or counts between them.");
                    showResults();
                });
    }

    private void showResults() {
        view.restyle(style -> style.with(ZoneLayer.ZONES, true).with(ZoneLayer.WAITS, true));
    }

    private static Zones zones(
            Path file, Settings options, RoadMap map, Frame frame, Proposal.Preview<Zones> preview, Progress progress) {
        Source source = new Source.OnDisk(file);
        FeatureLayer layer = ZoneFile.features(source, options, progress);
        List<String> fields = List.copyOf(layer.fields);
        String id = options.text(ZoneOptions.ID).isEmpty() ? ZoneFile.usualId(layer) : options.text(ZoneOptions.ID);
        String name = ZoneFile.usualName(layer, id);
        preview.choices.put(ZoneOptions.ID.key(), fields);
        preview.choices.put(
                ZoneOptions.NAME.key(),
                Stream.concat(Stream.of("none"), fields.stream()).toList());
        preview.choices.put(MapOptions.LAYER.key(), layer.layers);
        preview.choices.put(MapOptions.CRS.key(), MapImports.SYSTEMS);
        preview.guesses.put(ZoneOptions.ID.key(), ZoneFile.usualId(layer));
        preview.guesses.put(ZoneOptions.NAME.key(), name.isEmpty() ? "none" : name);
        preview.guesses.put(
                MapOptions.CRS.key(), layer.crs.isEmpty() ? "degrees, or the map's own" : "as the file says");
        if (layer.layers.size() < 2) {
            preview.hidden.add(MapOptions.LAYER.key());
        }
        if (!fields.isEmpty()) {
            preview.sample.add(fields);
            layer.features.stream()
                    .limit(SAMPLE_ROWS)
                    .forEach(feature -> preview.sample.add(fields.stream()
                            .map(field -> feature.tags.getOrDefault(field, ""))
                            .toList()));
        }
        ZoneFile read =
                ZoneFile.of(source, layer, options, map, frame.settings().number(RoadMap.SNAP), progress);
        preview.picture = Thumbnail.ofZones(map, read.zones(), List.of());
        preview.facts.put(
                "Found",
                Stream.concat(Stream.of(read.summary()), read.notes().stream()).toList());
        preview.facts.put("Skipped", read.skipped().lines());
        preview.facts.put(
                "Then",
                frame.city().themes().zones().isEmpty() ? List.of() : List.of("They replace the world's zones."));
        return read.zones();
    }

    public void addCounts(Path file) {
        IdleBehaviour habit = tools.habit().get();
        boolean begins = Tables.isStillSettingUp(world);
        String from = begins ? "from the start" : Tables.from(world);
        world.map()
                .flatMap(map -> world.frame()
                        .flatMap(frame -> dialogs.review(new Proposal<Order>(
                                "Add " + file.getFileName() + " as counts between zones",
                                "Add to the world",
                                FORM,
                                (options, progress) -> Proposal.Preview.of(preview -> {
                                    List<Command> setUp = new ArrayList<>();
                                    OdCounts counts = counts(file, options, map, frame, setUp, preview, progress);
                                    setUp.addAll(Tables.setUp(
                                            !counts.clock().isEmpty()
                                                    ? (begins
                                                            ? "They appear at those times of day"
                                                            : "They appear when the clock next comes to their window")
                                                    : "They appear " + from,
                                            TableCommands.fleetFor(counts.command()),
                                            options,
                                            frame,
                                            habit,
                                            preview));
                                    return new Order(counts, setUp, begins);
                                }),
                                ""))))
                .ifPresent(this::carryOut);
    }

    /** Adds to {@code setUp} the network's own nodes as zones, if the world has none. */
    private static OdCounts counts(
            Path file,
            Settings form,
            RoadMap map,
            Frame frame,
            List<Command> setUp,
            Proposal.Preview<Order> preview,
            Progress progress) {
        Map<String, String> chosen = new HashMap<>(form.values());
        chosen.remove(Tables.FLEET.key());
        Settings options = TableOptions.DEFAULTS.with(chosen);
        preview.guesses.put(FROM.key(), "such as 07:00");
        preview.guesses.put(UNTIL.key(), "an hour later");
        preview.guesses.put(TableOptions.SHEET.key(), "the first");
        if (!file.toString().matches("(?i).*\\.(xlsx|zip)")) {
            preview.hidden.add(TableOptions.SHEET.key());
        }
        OdFile read = OdFile.read(
                new Source.OnDisk(file),
                options,
                top -> {
                    preview.sample.addAll(top);
                    top.stream()
                            .limit(1)
                            .forEach(header ->
                                    OdFile.COLUMNS.forEach(column -> preview.choices.put(column.key(), header)));
                },
                progress);
        preview.guesses.putAll(read.columns());
        if (read.columns().isEmpty()) {
            OdFile.COLUMNS.forEach(column -> preview.hidden.add(column.key()));
        }

        Zones zones = frame.city().themes().zones();
        if (zones.isEmpty()) {
            ZoneFile nodes =
                    ZoneFile.ofNodes(map, read.names(), frame.settings().number(RoadMap.SNAP));
            zones = nodes.zones();
            setUp.add(zones.command());
            preview.facts.put("Zones", List.of(nodes.summary()));
        }
        OdCounts counts = OdCounts.of(read, zones, options);
        preview.picture = Thumbnail.ofZones(map, zones, examples(counts.command(), zones));
        preview.facts.put(
                "Found",
                Stream.concat(Stream.of(counts.summary()), counts.notes().stream())
                        .toList());
        preview.facts.put("Skipped", counts.skipped().lines());
        return counts;
    }

    /** Origins as they might be drawn. */
    private static List<RoadPosition> examples(Command.AddCounts counts, Zones zones) {
        Random random = new Random(1);
        double share = Math.min(1, DOTS / counts.total());
        return counts.counts().stream()
                .flatMap(count -> Stream.generate(
                                () -> zones.require(count.from()).random(random))
                        .limit((long) (share * count.trips() + random.nextDouble())))
                .toList();
    }

    private void carryOut(Order order) {
        int skipped = order.counts.skipped().total();
        String remark = skipped == 0 ? "" : "Skipped " + Words.count(skipped, "pair", "pairs") + " of zones.";
        if (order.begins) {
            world.edit((run, progress) -> {
                run.editor()
                        .restart(
                                TableCommands.beginningWith(
                                        order.counts, run.timeline().scenario(), order.setUp),
                                progress);
                return ("Added " + Words.count(Math.round(order.counts.command().total()), "trip", "trips") + ". "
                                + remark)
                        .strip();
            });
        } else {
            order.setUp.forEach(world::perform);
            world.perform(run -> order.counts.commandAt(TimeOfDay.start(run.settings()) + run.now()), remark);
        }
        showResults();
        world.setPlaying(true);
    }
}
