package org.fleetlens.ui.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.Policies;
import org.fleetlens.drawing.figure.Thumbnail;
import org.fleetlens.formats.chargers.ElectricColumns;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableFile;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.table.TableReader;
import org.fleetlens.session.TableCommands;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.demand.Zones;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.ui.model.app.Dialogs;
import org.fleetlens.ui.model.app.Proposal;
import org.fleetlens.ui.model.world.ToolModel;
import org.fleetlens.ui.model.world.WorldModel;

/** Adds people, trips, vehicles, stands or chargers from a user's table, after a preview. */
public final class Tables {
    public static final Dialogs.FileKind FILES = new Dialogs.FileKind(
            "Tables, and MATSim's plans and vehicles",
            Stream.concat(TableFile.PATTERNS.stream(), Stream.of("*.xml", "*.gz"))
                    .distinct()
                    .toList());
    private static final int SAMPLE_ROWS = 4;
    static final Parameter.Amount FLEET = new Parameter.Amount(
            "fleet",
            "Add vehicles",
            "",
            "auto",
            0,
            250_000,
            "auto",
            "How many vehicles to add at random. If the world has none, 'auto' is one for each trip of the busiest quarter of an hour.");
    private static final Parameter.Phrase KIND = new Parameter.Phrase(
            "kind",
            "Each row is",
            "",
            Tables::checkedKind,
            "What the rows stand for. A trip has a time, or a destination, or both.");
    private static final Parameter.Choice MATCH = new Parameter.Choice(
            "match",
            "Match speeds to these trips",
            List.of("yes", "no"),
            "Learn each road's speed by hour from the observed times, and show how well that fits. At the speed limits, rides are far too quick.");
    private static final List<Parameter> COLUMNS = List.of(
            TableOptions.X,
            TableOptions.Y,
            TableOptions.FROM_ZONE,
            TableOptions.TO_ZONE,
            TableOptions.ID,
            TableOptions.TO_X,
            TableOptions.TO_Y,
            TableOptions.TIME,
            TableOptions.END,
            TableOptions.DURATION,
            TableOptions.PARTY,
            TableOptions.PLUGS,
            TableOptions.POWER);
    private static final List<Parameter> FOR_TRIPS = List.of(
            TableOptions.FROM_ZONE,
            TableOptions.TO_ZONE,
            TableOptions.TO_X,
            TableOptions.TO_Y,
            TableOptions.TIME,
            TableOptions.END,
            TableOptions.DURATION,
            TableOptions.DATES,
            TableOptions.NUMBERS,
            TableOptions.FROM,
            TableOptions.UNTIL,
            TableOptions.SAMPLE,
            FLEET,
            MATCH);
    private static final List<String> FOR_CHARGERS = List.of(TableOptions.PLUGS.key(), TableOptions.POWER.key());
    private static final Settings FORM = Settings.of(Stream.of(
                    List.of(TableOptions.SHEET, KIND),
                    COLUMNS,
                    List.of(TableOptions.SWAP, TableOptions.ENCODING),
                    FOR_TRIPS)
            .<Parameter>flatMap(List::stream)
            .toList());

    /**
     * @param setUp what comes before the table's own command
     * @param match the options with which the speeds are to be learned from the table, if they are
     * @param begins whether the table's trips begin the session anew
     */
    private record Order(
            PointTable.Kind kind,
            PointTable table,
            List<Command> setUp,
            IdleBehaviour habit,
            Optional<Settings> match,
            boolean begins) {}

    private final WorldModel world;
    private final ToolModel tools;
    private final Dialogs dialogs;
    private final BiConsumer<Path, Settings> calibrator;

    public Tables(WorldModel world, ToolModel tools, Dialogs dialogs, BiConsumer<Path, Settings> calibrator) {
        this.calibrator = calibrator;
        this.world = world;
        this.tools = tools;
        this.dialogs = dialogs;
    }

    private static String word(PointTable.Kind kind) {
        return switch (kind) {
            case PEOPLE -> "a person";
            case TRIPS -> "a trip";
            case VEHICLES -> "a vehicle";
            case STANDS -> "a stand";
            case CHARGERS -> "a charger";
        };
    }

    private static Optional<PointTable.Kind> kindOf(String text) {
        return Stream.of(PointTable.Kind.values())
                .filter(kind -> word(kind).equals(text))
                .findFirst();
    }

    private static String checkedKind(String text) {
        if (!text.isEmpty() && kindOf(text).isEmpty()) {
            throw new InputException("Each row is a person, a trip, a vehicle, a stand or a charger.");
        }
        return text;
    }

    public void chooseAndAdd() {
        dialogs.chooseToOpen("Add a table of people, trips, vehicles or stands", FILES)
                .ifPresent(this::add);
    }

    public void chooseChargers() {
        dialogs.chooseToOpen("Add a table of chargers", FILES)
                .ifPresent(file -> add(file, FORM.with(KIND.key(), word(PointTable.Kind.CHARGERS))));
    }

    public void add(Path file) {
        add(file, FORM);
    }

    private void add(Path file, Settings form) {
        IdleBehaviour habit = tools.habit().get();
        boolean settingUp = isStillSettingUp(world);
        String from = from(world);
        world.map()
                .flatMap(map -> world.frame()
                        .flatMap(frame -> dialogs.review(new Proposal<Order>(
                                "Add " + file.getFileName(),
                                "Add to the world",
                                form,
                                (options, progress) -> Proposal.Preview.of(preview -> {
                                    FOR_TRIPS.forEach(field -> preview.hidden.add(field.key()));
                                    preview.hidden.addAll(FOR_CHARGERS);
                                    preview.choices.put(
                                            KIND.key(),
                                            Stream.of(PointTable.Kind.values())
                                                    .map(Tables::word)
                                                    .toList());
                                    TableReader reader = new TableReader(new Source.OnDisk(file), options, progress);
                                    PointTable.Kind kind = describe(reader, options, preview);
                                    Zones zones = frame.city().themes().zones();
                                    hideUnused(kind == PointTable.Kind.TRIPS && reader.isByZone(), zones, preview);
                                    PointTable table =
                                            ElectricColumns.place(reader, kind, map, frame.settings(), zones);
                                    preview.picture = Thumbnail.ofZones(map, zones, table.positions());
                                    preview.facts.put(
                                            "Found",
                                            Stream.concat(Stream.of(table.summary()), table.notes().stream())
                                                    .toList());
                                    preview.facts.put("Skipped", table.skipped().lines());
                                    boolean observed = table.hasDurations()
                                            && table.rows().get(0).to() != null
                                            && !map.isFreeSpace();
                                    if (!observed) {
                                        preview.hidden.add(MATCH.key());
                                    }
                                    boolean begins =
                                            settingUp && table.timeOfDay().isPresent();
                                    return new Order(
                                            kind,
                                            table,
                                            kind == PointTable.Kind.TRIPS
                                                    ? setUp(
                                                            begins
                                                                    ? "They replay at their own times of day"
                                                                    : "They replay " + from,
                                                            TableCommands.fleetFor(table),
                                                            options,
                                                            frame,
                                                            habit,
                                                            preview)
                                                    : List.of(),
                                            habit,
                                            Optional.of(options)
                                                    .filter(chosen -> observed
                                                            && chosen.text(MATCH)
                                                                    .equals("yes")),
                                            begins);
                                }),
                                ""))))
                .ifPresent(order -> carryOut(order, file));
    }

    private void carryOut(Order order, Path file) {
        int skipped = order.table.skipped().total();
        String remark = skipped == 0 ? "" : "Skipped " + Words.count(skipped, "row", "rows") + " of the table.";
        if (order.begins) {
            world.edit((run, progress) -> {
                // A replay would only warn of a table that the world refuses.
                Zones zones = run.world().demand().zones();
                run.fork(run.timeline()
                                .scenario()
                                .with(zones.isEmpty() ? List.of() : List.of(new Scenario.Timed(0, zones.command()))))
                        .perform(TableCommands.of(order.kind, order.table, order.habit), progress);
                run.editor()
                        .restart(
                                TableCommands.beginningWith(
                                        order.table, run.timeline().scenario(), order.setUp),
                                progress);
                return ("Added " + Words.count(order.table.rows().size(), "trip", "trips") + ". " + remark).strip();
            });
        } else {
            order.setUp.forEach(world::perform);
            world.perform(TableCommands.of(order.kind, order.table, order.habit), remark);
        }
        if (order.match.isPresent()) {
            calibrator.accept(file, order.match.get());
        } else if (order.kind == PointTable.Kind.TRIPS) {
            world.setPlaying(true);
        }
    }

    /** When a table's trips begin, if not at their own times of day. */
    static String from(WorldModel world) {
        return world.moment().equals(WorldModel.FROM_START) ? "from the start" : "from " + world.moment();
    }

    /** Whether all that has been done so far is set-up: nobody has asked for a ride, and nothing lies ahead. */
    static boolean isStillSettingUp(WorldModel world) {
        return List.of(WorldModel.NOW, WorldModel.FROM_START).contains(world.moment())
                && world.playback()
                        .filter(playback -> playback.frame().results().requests() == 0
                                && playback.timeline().scenario().lastCommand()
                                        <= playback.frame().seconds()
                                && playback.timeline().scenario().commands().stream()
                                        .noneMatch(timed -> timed.command() instanceof Command.AddTrips
                                                || timed.command() instanceof Command.AddCounts))
                        .isPresent();
    }

    private static PointTable.Kind describe(TableReader reader, Settings options, Proposal.Preview<Order> preview) {
        preview.sample.addAll(reader.top(SAMPLE_ROWS));
        COLUMNS.forEach(column -> preview.choices.put(
                column.key(),
                Stream.concat(Stream.of("none"), preview.sample.get(0).stream()).toList()));
        PointTable.Kind kind = kindOf(options.text(KIND)).orElse(reader.likelyKind());
        reader.guesses(kind).forEach((key, name) -> preview.guesses.put(key, name.isEmpty() ? "none" : name));
        preview.guesses.put(TableOptions.FROM.key(), "the first trip, or such as 08:00");
        preview.guesses.put(TableOptions.UNTIL.key(), "the last trip");
        preview.guesses.put(TableOptions.ENCODING.key(), "a guess: check the letters");
        preview.guesses.put(KIND.key(), word(reader.likelyKind()));
        if (kind == PointTable.Kind.CHARGERS) {
            FOR_CHARGERS.forEach(preview.hidden::remove);
        }
        if (kind == PointTable.Kind.TRIPS) {
            preview.hidden.retainAll(FOR_CHARGERS);
        } else if (kind != PointTable.Kind.PEOPLE) {
            preview.hidden.add(TableOptions.PARTY.key());
        }
        preview.choices.put(TableOptions.SHEET.key(), reader.sheets().names());
        preview.guesses.put(TableOptions.SHEET.key(), reader.sheets().read());
        if (reader.sheets().names().size() < 2) {
            preview.hidden.add(TableOptions.SHEET.key());
        }
        preview.choices.put(TableOptions.ENCODING.key(), MapImports.ENCODINGS);
        if (!reader.isEncodingGuessed() && options.text(TableOptions.ENCODING).isEmpty()) {
            preview.hidden.add(TableOptions.ENCODING.key());
        }
        return kind;
    }

    /** A table by zone has no use for coordinates, and a world with no zones none for theirs. */
    private static void hideUnused(boolean byZone, Zones zones, Proposal.Preview<Order> preview) {
        if (byZone) {
            Stream.of(TableOptions.X, TableOptions.Y, TableOptions.TO_X, TableOptions.TO_Y, TableOptions.SWAP)
                    .filter(option -> !zones.isEmpty())
                    .forEach(option -> preview.hidden.add(option.key()));
        } else if (zones.isEmpty()) {
            preview.hidden.addAll(List.of(TableOptions.FROM_ZONE.key(), TableOptions.TO_ZONE.key()));
        }
    }

    /** The fleet and the dispatch that trips need. {@code when} starts the sentence that says so. */
    static List<Command> setUp(
            String when,
            int usualFleet,
            Settings options,
            Frame frame,
            IdleBehaviour habit,
            Proposal.Preview<?> preview) {
        List<Command> commands = new ArrayList<>();
        int fleet = options.whole(FLEET, frame.results().vehicles() > 0 ? 0 : usualFleet);
        if (fleet > 0) {
            commands.add(new Command.AddVehicles(fleet, null, habit));
        }
        Optional<Command> dispatching = TableCommands.dispatching(frame.settings());
        dispatching.ifPresent(commands::add);
        preview.facts.put(
                "Then",
                List.of(when
                        + (fleet > 0 ? ", with " + Words.count(fleet, "new vehicle", "new vehicles") : "")
                        + (dispatching.isEmpty()
                                        || !Policies.chosen(frame.settings())
                                                .parameters()
                                                .contains(BatchPolicy.REPEAT)
                                ? "."
                                : ", and are assigned every " + TableCommands.USUAL_REPEAT + " s.")));
        return commands;
    }
}
