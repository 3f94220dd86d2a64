package org.fleetlens.formats.table;

import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;

/** What a user can correct about a table. An empty value leaves it to the reader's guess. */
public final class TableOptions {
    public static final Parameter.Phrase ID = column("id", "Id");
    public static final Parameter.Phrase X = column("x", "Longitude or x");
    public static final Parameter.Phrase Y = column("y", "Latitude or y");
    public static final Parameter.Phrase TO_X = column("to-x", "To longitude");
    public static final Parameter.Phrase TO_Y = column("to-y", "To latitude");
    public static final Parameter.Phrase TIME = column("time", "Time");
    public static final Parameter.Phrase END = column("end-time", "Drop-off time");
    public static final Parameter.Phrase DURATION = column("duration", "Duration");
    public static final Parameter.Phrase PARTY = column("party", "Party size");
    public static final Parameter.Phrase FROM_ZONE = column("from-zone", "From zone");
    public static final Parameter.Phrase TO_ZONE = column("to-zone", "To zone");
    public static final Parameter.Phrase COUNT = column("count", "Trips");
    public static final Parameter.Phrase PLUGS = column("plugs", "Plugs");
    public static final Parameter.Phrase POWER = column("kw", "Power of a plug");
    public static final Parameter.Choice NUMBERS = new Parameter.Choice(
            "times",
            "Times as numbers",
            List.of("auto", "seconds", "days"),
            "Whether a time such as 42019.375 counts seconds, or days as in a spreadsheet.");
    public static final Parameter.Choice SWAP = new Parameter.Choice(
            "swap",
            "Swap x and y",
            List.of("no", "yes"),
            "For a table whose longitude and latitude are the wrong way round.");
    public static final Parameter.Choice DATES = new Parameter.Choice(
            "dates",
            "Dates",
            List.of("auto", "day-first", "month-first"),
            "Whether 03/04/2015 is in April or in March.");
    public static final Parameter.Phrase FROM = time(
            "from", "From", "Leave out trips before this time: 08:00 on the table's first day, or 2015-01-15 08:00.");
    public static final Parameter.Phrase UNTIL = time("until", "Until", "Leave out trips from this time on.");
    public static final Parameter.Quantity SAMPLE = new Parameter.Quantity(
            "sample", "Sample", "%", 100, 0.001, 100, false, "The share of the trips to use, spread evenly over time.");

    public static final Parameter.Phrase ENCODING = new Parameter.Phrase(
            "encoding", "Encoding", "", name -> name, "The encoding of a text table, such as windows-1250.");

    public static final Parameter.Phrase SHEET = new Parameter.Phrase(
            "sheet", "Sheet or file", "", name -> name, "The sheet of a workbook, or the file in a zip, by its name.");

    public static final Settings DEFAULTS = Settings.of(List.of(
            ID, X, Y, TO_X, TO_Y, TIME, SWAP, DATES, FROM, UNTIL, SAMPLE, ENCODING, END, DURATION, PARTY, NUMBERS,
            SHEET, FROM_ZONE, TO_ZONE, COUNT, PLUGS, POWER));

    private TableOptions() {}

    /** Whether an option has any effect on a table of a kind. A vehicle's time or destination column is thereby no attribute. */
    public static boolean bearsOn(Parameter option, PointTable.Kind kind) {
        return option.equals(SHEET)
                || switch (kind) {
                    case TRIPS -> !List.of(COUNT, PLUGS, POWER).contains(option);
                    case CHARGERS ->
                        List.of(ID, X, Y, SWAP, ENCODING, PLUGS, POWER).contains(option);
                    case PEOPLE -> List.of(ID, X, Y, SWAP, ENCODING, PARTY).contains(option);
                    case VEHICLES ->
                        List.of(ID, X, Y, SWAP, ENCODING, TO_X, TO_Y, TIME).contains(option);
                    case STANDS -> List.of(ID, X, Y, SWAP, ENCODING).contains(option);
                };
    }

    private static Parameter.Phrase column(String key, String label) {
        return new Parameter.Phrase(key, label, "", name -> name, "The name of its column, or 'none'.");
    }

    private static Parameter.Phrase time(String key, String label, String help) {
        return new Parameter.Phrase(
                key,
                label,
                "",
                text -> {
                    if (!text.isEmpty()
                            && (text.contains("/") || Times.parse(text, false).isEmpty())) {
                        throw new InputException(label + " must be a time such as 08:00 or 2015-01-15 08:00, not "
                                + Words.quote(text) + ".");
                    }
                    return text;
                },
                help);
    }
}
