package org.fleetlens.formats.table;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Csv;
import org.fleetlens.formats.io.Source;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadClass;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNames;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.SpeedProfile;

/**
 * A planner's own speeds, by road and hour. A road in an hour that has no row leans on the rows of that hour for its class
 * or, failing those, for all roads. An hour with no row at all takes each road's mean over the others.
 */
@Immutable
final class SpeedTable implements SpeedProfile {
    private static final double REACH = 50;
    private static final double KMH_PER_MPH = 1.609344;
    private static final List<String> COMPASS = List.of("n", "ne", "e", "se", "s", "sw", "w", "nw");
    private static final Pattern HOURS =
            Pattern.compile("(\\d{1,2})(?:[:.]00){0,2}h?(?: ?[-–] ?(\\d{1,2})(?:[:.]00){0,2}h?)?");

    private enum Column {
        ROAD("road|street|name|ref|roadname|streetname"),
        X("lon|lng|long|longitude|x"),
        Y("lat|latitude|y"),
        HEADING("heading|direction|bearing|dir"),
        HOUR("hours?|time|hourofday"),
        DAYS("days?|daytype|weekday"),
        SPEED("(mean|avg|average)?speed(kmh|kph|mph)?(mean)?|kmh|kph|mph");

        final String names;

        Column(String names) {
            this.names = names;
        }

        int in(List<String> header) {
            return IntStream.range(0, header.size())
                    .filter(i -> header.get(i)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^a-z]", "")
                            .matches(names))
                    .findFirst()
                    .orElse(-1);
        }
    }

    private final String name;
    private final RoadNetwork network;

    /** Under "direction", numbers are more often codes such as 0 and 1. */
    private final boolean inDegrees;

    private final Skipped skipped = new Skipped();
    private final List<String> notes = new ArrayList<>();
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);

    /** For each slot and arc, the sum of the rows' paces, in times the limit's, and how many rows there are. */
    private final List<Int2ObjectOpenHashMap<double[]>> paces =
            Stream.generate(Int2ObjectOpenHashMap<double[]>::new).limit(SLOTS).toList();

    static boolean isHeader(List<String> cells) {
        return Column.SPEED.in(cells) >= 0
                && (Column.ROAD.in(cells) >= 0 || (Column.X.in(cells) >= 0 && Column.Y.in(cells) >= 0));
    }

    SpeedTable(Source source, List<Csv.Row> rows, RoadMap map) {
        name = source.name().replaceAll(".*[/\\\\]", "");
        network = map.network();
        if (rows.isEmpty() || !isHeader(rows.get(0).cells())) {
            throw new InputException(
                    "these are no speeds. Give a file that calibrating wrote, or a table with the columns road (or lon and lat), hour and speed.");
        }
        List<String> header = rows.get(0).cells();
        Stream.of(Column.values()).forEach(column -> columns.put(column, column.in(header)));
        inDegrees = !cell(rows.get(0), Column.HEADING).toLowerCase(Locale.ROOT).startsWith("dir");
        String unit = cell(rows.get(0), Column.SPEED).toLowerCase(Locale.ROOT);
        if (!unit.matches(".*(mph|km|kph).*")) {
            notes.add("the speeds are taken as km/h; call the column mph if they are not");
        }
        IntStream.range(0, header.size())
                .filter(i -> !columns.containsValue(i))
                .forEach(i -> notes.add("the column " + Words.quote(header.get(i)) + " is not used"));
        Map<String, IntList> named = new HashMap<>();
        RoadFinder finder = new RoadFinder(map);
        for (Csv.Row row : rows.subList(1, rows.size())) {
            add(row, unit.contains("mph") ? KMH_PER_MPH : 1, finder, named);
        }
        if (paces.stream().allMatch(Map::isEmpty)) {
            throw new InputException(
                    rows.size() == 1
                            ? "the table has a header but no rows."
                            : "no row can be used; were these speeds made for another map? Skipped: "
                                    + String.join("; ", skipped.lines()) + ".");
        }
    }

    private String cell(Csv.Row row, Column column) {
        return row.cell(columns.getOrDefault(column, -1));
    }

    private void add(Csv.Row row, double toKmh, RoadFinder finder, Map<String, IntList> named) {
        double kmh = toKmh * Numbers.parse(cell(row, Column.SPEED));
        int[] slots = slots(
                cell(row, Column.HOUR).toLowerCase(Locale.ROOT),
                cell(row, Column.DAYS).toLowerCase(Locale.ROOT));
        double heading = heading(cell(row, Column.HEADING).toLowerCase(Locale.ROOT));
        double x = Numbers.parse(cell(row, Column.X));
        double y = Numbers.parse(cell(row, Column.Y));
        int[] arcs = Double.isFinite(x + y)
                ? finder.arcs(new Place(x, y), heading, REACH)
                : named.computeIfAbsent(cell(row, Column.ROAD), this::roadsNamed)
                        .intStream()
                        .flatMap(road -> IntStream.of(finder.along(road, network.length(road) / 2, heading)))
                        .toArray();
        String fault = !(kmh >= 1 && kmh <= 200)
                ? "the speed is not a number from 1 to 200 km/h"
                : slots.length == 0
                        ? "the hours or days are not such as 8, 07:00-09:00, weekday or weekend"
                        : Double.isInfinite(heading)
                                ? "the direction is no point of the compass; degrees go in a column called heading"
                                : arcs.length == 0 ? "no such road on the map" : "";
        if (!fault.isEmpty()) {
            skipped.add(fault, "line " + row.line());
            return;
        }
        for (int slot : slots) {
            for (int arc : arcs) {
                count(
                        paces.get(slot).computeIfAbsent(arc, unused -> new double[2]),
                        3.6 * network.metresPerSecond(arc) / kmh,
                        1);
            }
        }
    }

    private IntList roadsNamed(String road) {
        try {
            return RoadNames.roadsNamed(network, road);
        } catch (InputException unknown) {
            return IntList.of();
        }
    }

    /** NaN for both ways, and infinite if it cannot be read. */
    private double heading(String text) {
        int point = COMPASS.indexOf(text.replaceAll("bound$|b$|orth|outh|ast|est|[ -]", ""));
        double degrees = inDegrees ? Numbers.parse(text) : Double.NaN;
        return text.isEmpty() || text.equals("both")
                ? Double.NaN
                : point >= 0 ? 45 * point : degrees >= 0 && degrees <= 360 ? degrees : Double.POSITIVE_INFINITY;
    }

    /** None if they cannot be read. */
    private static int[] slots(String hours, String days) {
        Matcher span = HOURS.matcher(hours.isEmpty() || hours.equals("all") ? "0-24" : hours);
        if (!span.matches()) {
            return new int[0];
        }
        int from = Integer.parseInt(span.group(1));
        int until = span.group(2) == null ? from + 1 : Integer.parseInt(span.group(2));
        boolean weekday = days.matches("|all|weekdays?|(mon|tue|wed|thu|fri)[a-z]*|mon-fri");
        boolean weekend = days.matches("|all|weekends?|(sat|sun)[a-z]*|sat-sun");
        return IntStream.range(0, from > 23 || until > 24 || until == from ? 0 : SLOTS)
                .filter(slot -> (slot < 24 ? weekday : weekend)
                        && Math.floorMod(slot - from, 24) <= Math.floorMod(until - from - 1, 24))
                .toArray();
    }

    private static void count(double[] mean, double pace, double weight) {
        mean[0] += pace * weight;
        mean[1] += weight;
    }

    @Override
    public double[] shares(int slot) {
        Int2ObjectOpenHashMap<double[]> known =
                paces.get(slot).isEmpty() ? paces.get((slot + 24) % SLOTS) : paces.get(slot);
        if (known.isEmpty()) {
            Int2ObjectOpenHashMap<double[]> means = new Int2ObjectOpenHashMap<>();
            paces.forEach(hour -> hour.keySet()
                    .forEach(arc -> count(
                            means.computeIfAbsent(arc, unused -> new double[2]),
                            hour.get(arc)[0] / hour.get(arc)[1],
                            1)));
            known = means;
        }
        Map<RoadClass, double[]> ofClass = new EnumMap<>(RoadClass.class);
        double[] ofAll = new double[2];
        for (int arc : known.keySet().intStream().sorted().toArray()) {
            double pace = known.get(arc)[0] / known.get(arc)[1];
            count(
                    ofClass.computeIfAbsent(classOf(arc), unused -> new double[2]),
                    pace,
                    network.length(RoadNetwork.roadOf(arc)));
            count(ofAll, pace, network.length(RoadNetwork.roadOf(arc)));
        }
        double[] shares = new double[network.arcCount()];
        for (int arc = 0; arc < shares.length; arc++) {
            double[] mean = known.getOrDefault(arc, ofClass.getOrDefault(classOf(arc), ofAll));
            shares[arc] = mean[1] / mean[0];
        }
        return shares;
    }

    private RoadClass classOf(int arc) {
        return network.traits(RoadNetwork.roadOf(arc)).roadClass();
    }

    @Override
    public List<String> skipped() {
        return Stream.concat(skipped.lines().stream().map("skipped, "::concat), notes.stream())
                .toList();
    }

    @Override
    public String provenance() {
        double metres = paces.stream()
                .flatMapToInt(hour -> hour.keySet().intStream())
                .map(RoadNetwork::roadOf)
                .distinct()
                .sorted()
                .mapToDouble(network::length)
                .sum();
        return "Speeds are those of the table " + name + ", which covers "
                + Words.decimal(100 * metres / network.totalLength(), 1)
                + "% of the roads; the others lean on their class. They were not checked against trips.";
    }
}
