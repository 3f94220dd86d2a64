package org.fleetlens.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.Thumbnail;
import org.fleetlens.formats.Source;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableFile;
import org.fleetlens.formats.table.TableOptions;
import org.fleetlens.formats.table.TableReader;
import org.fleetlens.network.RoadMap;
import org.fleetlens.session.TableCommands;
import org.fleetlens.simulation.Command;
import org.fleetlens.simulation.Frame;
import org.fleetlens.simulation.Habit;
import org.fleetlens.simulation.WorldSettings;

/** Adds people, trips, vehicles or stands from a user's table, after a preview. */
public final class Tables {
    private static final Dialogs.FileKind FILES = new Dialogs.FileKind("Tables", TableFile.PATTERNS);
    private static final int SAMPLE_ROWS = 4;
    private static final Parameter.Amount FLEET = new Parameter.Amount(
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
    private static final List<Parameter> COLUMNS = List.of(
            TableOptions.X, TableOptions.Y, TableOptions.ID, TableOptions.TO_X, TableOptions.TO_Y, TableOptions.TIME);
    private static final List<Parameter> FOR_TRIPS = List.of(
            TableOptions.TO_X,
            TableOptions.TO_Y,
            TableOptions.TIME,
            TableOptions.DATES,
            TableOptions.FROM,
            TableOptions.UNTIL,
            TableOptions.SAMPLE,
            FLEET);
    private static final Settings FORM =
            Settings.of(Stream.of(List.of(KIND), COLUMNS, List.of(TableOptions.SWAP, TableOptions.ENCODING), FOR_TRIPS)
                    .<Parameter>flatMap(List::stream)
                    .toList());

    /** {@code remark} follows the report on the last command. */
    private record Order(List<Command> commands, boolean play, String remark) {}

    private final WorldModel world;
    private final ToolModel tools;
    private final Dialogs dialogs;

    public Tables(WorldModel world, ToolModel tools, Dialogs dialogs) {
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
        };
    }

    private static Optional<PointTable.Kind> kindOf(String text) {
        return Stream.of(PointTable.Kind.values())
                .filter(kind -> word(kind).equals(text))
                .findFirst();
    }

    private static String checkedKind(String text) {
        if (!text.isEmpty() && kindOf(text).isEmpty()) {
            throw new InputException("Each row is a person, a trip, a vehicle or a stand.");
        }
        return text;
    }

    public void chooseAndAdd() {
        dialogs.chooseToOpen("Add people, trips, vehicles or stands", FILES).ifPresent(this::add);
    }

    void add(Path file) {
        Habit habit = tools.habit().get();
        world.map()
                .flatMap(map -> world.frame()
                        .flatMap(frame -> dialogs.review(new Proposal<Order>(
                                "Add " + file.getFileName(),
                                "Add to the world",
                                FORM,
                                (options, progress) -> Proposal.Preview.of(preview -> {
                                    FOR_TRIPS.forEach(field -> preview.hidden.add(field.key()));
                                    preview.choices.put(
                                            KIND.key(),
                                            Stream.of(PointTable.Kind.values())
                                                    .map(Tables::word)
                                                    .toList());
                                    TableReader reader = new TableReader(new Source.OnDisk(file), options, progress);
                                    PointTable.Kind kind = describe(reader, options, preview);
                                    PointTable table = reader.place(
                                            kind, map, frame.settings().number(RoadMap.SNAP));
                                    preview.picture = Thumbnail.ofRows(map, table.positions());
                                    preview.facts.put("Found", List.of(table.summary()));
                                    preview.facts.put("Skipped", table.skipped().lines());
                                    return order(kind, table, options, frame, habit, preview);
                                }),
                                ""))))
                .ifPresent(order -> {
                    order.commands.forEach(command -> world.perform(command, order.remark));
                    if (order.play) {
                        world.setPlaying(true);
                    }
                });
    }

    private static PointTable.Kind describe(TableReader reader, Settings options, Proposal.Preview<Order> preview) {
        preview.sample.addAll(reader.top(SAMPLE_ROWS));
        COLUMNS.forEach(column -> preview.choices.put(
                column.key(),
                Stream.concat(Stream.of("none"), preview.sample.get(0).stream()).toList()));
        reader.guesses().forEach((key, name) -> preview.guesses.put(key, name.isEmpty() ? "none" : name));
        preview.guesses.put(TableOptions.FROM.key(), "the first trip, or such as 08:00");
        preview.guesses.put(TableOptions.UNTIL.key(), "the last trip");
        preview.guesses.put(TableOptions.ENCODING.key(), "a guess: check the letters");
        preview.guesses.put(KIND.key(), word(reader.likelyKind()));
        PointTable.Kind kind = kindOf(options.text(KIND)).orElse(reader.likelyKind());
        if (kind == PointTable.Kind.TRIPS) {
            preview.hidden.clear();
            preview.hidden.add(TableOptions.ID.key());
        }
        preview.choices.put(TableOptions.ENCODING.key(), MapImports.ENCODINGS);
        if (!reader.isEncodingGuessed() && options.text(TableOptions.ENCODING).isEmpty()) {
            preview.hidden.add(TableOptions.ENCODING.key());
        }
        return kind;
    }

    private static Order order(
            PointTable.Kind kind,
            PointTable table,
            Settings options,
            Frame frame,
            Habit habit,
            Proposal.Preview<Order> preview) {
        List<Command> commands = new ArrayList<>();
        boolean trips = kind == PointTable.Kind.TRIPS;
        if (trips) {
            int fleet = options.whole(FLEET, frame.results().vehicles() > 0 ? 0 : TableCommands.fleetFor(table));
            if (fleet > 0) {
                commands.add(new Command.AddVehicles(fleet, null, habit));
            }
            TableCommands.dispatching(frame.settings()).ifPresent(commands::add);
            preview.facts.put(
                    "Then",
                    List.of("They replay from now"
                            + (fleet > 0 ? ", with " + Words.count(fleet, "new vehicle", "new vehicles") : "")
                            + (frame.settings().whole(WorldSettings.REPEAT) > 0
                                    ? "."
                                    : ", and are assigned every " + TableCommands.USUAL_REPEAT + " s.")));
        }
        commands.add(TableCommands.of(kind, table, habit));
        return new Order(
                commands,
                trips,
                table.skipped().total() == 0
                        ? ""
                        : "Skipped " + Words.count(table.skipped().total(), "row", "rows") + " of the table.");
    }
}
