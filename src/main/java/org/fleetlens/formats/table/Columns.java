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
    private static final String START = "(pickup|pu|start|origin|orig|from|o)";
    private static final String END = "(dropoff|do|end|destination|dest|to|d)";
    /** For each option, patterns in order of preference. */
    private static final Map<Parameter, List<String>> USUAL = Map.of(
            TableOptions.ID, List.of("id", "(person|vehicle|trip|stand)id", "name"),
            TableOptions.X, List.of(EAST, START + EAST + "|" + EAST + START),
            TableOptions.Y, List.of(NORTH, START + NORTH + "|" + NORTH + START),
            TableOptions.TO_X, List.of(END + EAST + "|" + EAST + END),
            TableOptions.TO_Y, List.of(END + NORTH + "|" + NORTH + END),
            TableOptions.TIME,
                    List.of(
                            "([tl]pep|trip)?(pickup|start|request|departure|depart)(date)?time(stamp)?",
                            "(started|requested)at|datetime|timestamp|time|seconds|depart|departure"));

    final List<String> names;
    private final Map<Parameter, Integer> places = new HashMap<>();

    Columns(List<String> header, Settings options) {
        names = header;
        USUAL.forEach((option, patterns) -> places.put(option, find(options.text(option), patterns)));
    }

    /** Whether a row names both coordinates, as the options or the usual names have them. */
    static boolean isHeader(List<String> cells, Settings options) {
        return Stream.of(TableOptions.X, TableOptions.Y)
                .allMatch(option -> options.text(option).isEmpty()
                        ? usual(cells, USUAL.getOrDefault(option, List.of())) >= 0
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

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|[^a-z]", "");
    }

    /** -1 if there is none. */
    int of(Parameter option) {
        return places.getOrDefault(option, -1);
    }

    /** A column of dates beside one of times of day; -1 if there is none. */
    int date() {
        return usual(names, List.of(START + "?(date|day)"));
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
                .filter(column ->
                        !places.containsValue(column) && !names.get(column).isEmpty());
    }
}
