package org.fleetlens.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;

/** Which column holds what: the user's choice, or else the usual names in any case and spelling. */
final class Columns {
    private static final String EAST = "(lon|lng|long|longitude|x|easting)";
    private static final String NORTH = "(lat|latitude|y|northing)";
    private static final String START =
            "(pickup|pick|pu|start|starting|begin|origin|orig|source|src|departure|dep|from|o)";
    private static final String END =
            "(dropoff|drop|do|end|ending|finish|destination|dest|dst|target|arrival|arr|to|d)";
    private static final String SPOT = "(station|stop|location|loc|point|centroid|position|pos|coord)?";
    private static final String TRIP = "([tl]pep|trip|ride|journey|travel)?";
    private static final String MOMENT = "(date)?time(stamp)?";
    private static final String UNIT = "(in)?(s|secs?|seconds|mins?|minutes|h|hrs?|hours|ms|millis|milliseconds)";
    /** For each option, patterns in order of preference. */
    private static final Map<Parameter, List<String>> USUAL = Map.of(
            TableOptions.ID, List.of("id", "(person|vehicle|trip|stand)id", "name"),
            TableOptions.X, List.of(EAST, either(START + SPOT, EAST)),
            TableOptions.Y, List.of(NORTH, either(START + SPOT, NORTH)),
            TableOptions.TO_X, List.of(either(END + SPOT, EAST)),
            TableOptions.TO_Y, List.of(either(END + SPOT, NORTH)),
            TableOptions.TIME,
                    List.of(
                            TRIP + "(pickup|start|request|departure|depart)" + MOMENT,
                            "(started|requested|pickedup)at|datetime|timestamp|time|seconds|depart|departure",
                            either(START, MOMENT) + "|time(ofday|" + UNIT + ")"),
            TableOptions.END,
                    List.of(
                            TRIP + "(" + either(END, MOMENT) + ")",
                            "stoptime|(ended|completed|arrived|droppedoff)at|arrival",
                            TRIP + END + "date"),
            TableOptions.DURATION,
                    List.of(TRIP + "duration(" + UNIT + ")?|(trip|ride|journey|travel)(time|(time)?" + UNIT + ")"),
            TableOptions.PARTY,
                    List.of(
                            "(n|num|no|number)?(of)?(passengers?|pax|riders)(count|cnt)?|party(size)?|groupsize|persons"));

    private static final String ZONE =
            "(location|zone|taz|node|station|stop|(community)?area|(census)?tract|district)(id|no|nr|code)?";
    /** The same for tables of trips or counts by zone. */
    private static final Map<Parameter, List<String>> ZONED = Map.of(
            TableOptions.FROM_ZONE,
                    List.of(START + ZONE + "(?<=id)", either(START, ZONE), "(origin|orig|source|from|o)(id)?"),
            TableOptions.TO_ZONE,
                    List.of(END + ZONE + "(?<=id)", either(END, ZONE), "(destination|dest|target|to|d)(id)?"),
            TableOptions.COUNT,
                    List.of(
                            "(n|num|no|number|total)?(of)?trips|(trip)?counts?|volume|flow|demand",
                            "total|value|weight|n"));

    private static final String PLUG =
            "(plugs?|sockets|connectors|ports|outlets|stalls|bays|evses?|charg(e|ing)points|chargers)";
    private static final String WATTS = "(in)?(kw|kilowatts?|w|watts?)";

    /** The same for chargers. What stands in brackets counts here, since "Capacity (kW)" is no number of plugs. */
    private static final Map<Parameter, List<String>> OF_CHARGERS = Map.of(
            TableOptions.ID,
                    List.of(
                            "(charger|station|site|location)?name|title",
                            "(charger|station|site)?id|charger|station|site"),
            TableOptions.PLUGS,
                    List.of("plugs", "(n|nb|num|no|number|total)?(of)?" + PLUG + "(count|number|n)?", "capacity"),
            TableOptions.POWER,
                    List.of(
                            "kw",
                            "(max|maximum|rated|charging|plug|charger)?((power|output|poweroutput|rating)(" + WATTS
                                    + ")?|(capacity)?" + WATTS + "(?<=kw))(perplug)?"));

    /** A trip's own id comes before that of the vehicle which once drove it. */
    private static final List<String> REQUEST_IDS =
            List.of("id", "(trip|ride|request|booking|order|call)(id|no|number|ref)", "personid", "name");

    private static final List<Parameter> NO_ATTRIBUTES = List.of(
            TableOptions.ID, TableOptions.X, TableOptions.Y, TableOptions.TO_X, TableOptions.TO_Y, TableOptions.TIME);

    final List<String> names;
    private final Map<Parameter, Integer> places = new HashMap<>();

    Columns(List<String> header, Settings options, PointTable.Kind kind) {
        names = header;
        USUAL.forEach((option, patterns) -> places.put(
                option,
                find(
                        options.text(option),
                        option.equals(TableOptions.ID) && kind == PointTable.Kind.TRIPS ? REQUEST_IDS : patterns)));
        ZONED.forEach((option, patterns) -> places.put(
                option,
                kind == PointTable.Kind.TRIPS ? find(options.values().getOrDefault(option.key(), ""), patterns) : -1));
        if (kind == PointTable.Kind.CHARGERS) {
            List<String> unbracketed =
                    names.stream().map(name -> name.replaceAll("[()]", " ")).toList();
            OF_CHARGERS.forEach((option, patterns) -> places.put(
                    option,
                    options.text(option).isEmpty()
                            ? usual(unbracketed, patterns)
                            : find(options.text(option), patterns)));
        }
    }

    private static String either(String one, String other) {
        return one + other + "|" + other + one;
    }

    /** Whether a row names both coordinates or both zones, as the options or the usual names have them. */
    static boolean isHeader(List<String> cells, Settings options) {
        return names(cells, options, USUAL, TableOptions.X, TableOptions.Y) || namesZones(cells, options);
    }

    static boolean namesZones(List<String> cells, Settings options) {
        return names(cells, options, ZONED, TableOptions.FROM_ZONE, TableOptions.TO_ZONE);
    }

    private static boolean names(
            List<String> cells, Settings options, Map<Parameter, List<String>> patterns, Parameter... wanted) {
        return Stream.of(wanted)
                .allMatch(option -> options.text(option).isEmpty()
                        ? usual(cells, patterns.getOrDefault(option, List.of())) >= 0
                        : cells.stream().anyMatch(options.text(option)::equalsIgnoreCase));
    }

    private int find(String asked, List<String> patterns) {
        if (asked.isEmpty()) {
            return usual(names, patterns);
        }
        return asked.equals("none")
                ? -1
                : IntStream.range(0, names.size())
                        .filter(column -> names.get(column).equalsIgnoreCase(asked))
                        .findFirst()
                        .orElseThrow(() -> new InputException("it has no column " + Words.quote(asked)
                                + ". Its columns are: " + String.join(", ", names) + "."));
    }

    private static int usual(List<String> cells, List<String> patterns) {
        List<String> bare = cells.stream().map(Columns::bare).toList();
        return patterns.stream()
                .flatMapToInt(pattern -> IntStream.range(0, bare.size())
                        .filter(column -> bare.get(column).matches(pattern)))
                .findFirst()
                .orElse(-1);
    }

    /** In lon1 and lon2, the numbers stand for the two ends. */
    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceFirst("^(" + EAST + "|" + NORTH + ")[_ ]?1$", "from$1")
                .replaceFirst("^(" + EAST + "|" + NORTH + ")[_ ]?2$", "to$1")
                .replaceAll("\\(.*\\)|[^a-z]", "");
    }

    /** -1 if there is none. */
    int of(Parameter option) {
        return places.getOrDefault(option, -1);
    }

    /** Whether the trips are placed by zone: the user has named that column, or there are no coordinates. */
    boolean isByZone(Settings options) {
        return of(TableOptions.FROM_ZONE) >= 0
                && (!options.text(TableOptions.FROM_ZONE).isEmpty()
                        || of(TableOptions.X) < 0
                        || of(TableOptions.Y) < 0);
    }

    /** A column of dates beside one of times of day; -1 if there is none. */
    int date() {
        return usual(
                names, List.of(TRIP + START + "?(date|day)", "(service|request|booking|operating)(date|day)|datum"));
    }

    /** The seconds in the unit that a column's name ends with, as in "Duration (min)"; NaN if it names none. */
    double unit(int column) {
        String name = column < 0
                ? ""
                : names.get(column).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        return name.matches(".*(\\P{L}ms|millis|milliseconds)\\P{L}*")
                ? 0.001
                : name.matches(".*(\\P{L}s|secs?|seconds)\\P{L}*")
                        ? 1
                        : name.matches(".*(mins?|minutes)\\P{L}*")
                                ? 60
                                : name.matches(".*(\\P{L}h|hrs?|hours)\\P{L}*") ? 3600 : Double.NaN;
    }

    /** The name of each option's column; empty where there is none. */
    Map<String, String> chosen() {
        return places.entrySet().stream()
                .collect(Collectors.toMap(
                        each -> each.getKey().key(), each -> each.getValue() < 0 ? "" : names.get(each.getValue())));
    }

    /** The columns that are neither an id nor a position. */
    IntStream others() {
        return IntStream.range(0, names.size())
                .filter(column -> NO_ATTRIBUTES.stream().noneMatch(option -> of(option) == column)
                        && !names.get(column).isEmpty());
    }
}
