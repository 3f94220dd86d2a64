package org.fleetlens.formats.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Csv;
import org.fleetlens.formats.io.Source;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadClass;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.SpeedProfile;
import org.fleetlens.speeds.Accuracy;
import org.fleetlens.speeds.Areas;
import org.fleetlens.speeds.Factors;
import org.fleetlens.speeds.LearnedSpeeds;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes learned speeds as CSV, with one row for each factor. Roads and squares are named by where they are, so
 * the file outlives small changes of the map. Any other table goes to {@link SpeedTable}.
 */
public final class SpeedsFile {
    private static final List<String> HEADER =
            List.of("what", "days", "hours", "name", "lon", "lat", "heading", "value", "trips");
    private static final int VERSION = 1;
    private static final List<String> DAYS = List.of("weekday", "weekend");
    private static final List<String> ERRORS = List.of("mean error %", "median error %", "median ratio");
    private static final double REACH = 15;

    private final RoadMap map;
    private final RoadFinder finder;
    private final Map<String, Csv.Row> facts = new HashMap<>();
    private final List<Csv.Row> factorRows = new ArrayList<>();

    private SpeedsFile(RoadMap map) {
        this.map = map;
        finder = new RoadFinder(map);
    }

    public static void write(LearnedSpeeds speeds, RoadMap map, Path file) {
        Factors factors = speeds.factors();
        RoadNetwork network = map.network();
        Accuracy accuracy = speeds.fit().accuracy();
        Csv.write(file, rows -> {
            rows.add(HEADER.toArray(String[]::new));
            rows.add(
                    "format",
                    "",
                    "",
                    "FleetLens speeds: a road's speed is its limit times its factors",
                    "",
                    "",
                    "",
                    Integer.toString(VERSION),
                    "");
            rows.add(
                    "source",
                    "",
                    "",
                    speeds.fit().source(),
                    "",
                    "",
                    "",
                    "",
                    Integer.toString(speeds.fit().trips()));
            double[] errors = {accuracy.meanError(), accuracy.medianError(), accuracy.medianRatio()};
            for (int i = 0; i < errors.length; i++) {
                rows.add(
                        ERRORS.get(i),
                        "",
                        "",
                        "on trips left out of the fit",
                        "",
                        "",
                        "",
                        digits(errors[i], 6),
                        Integer.toString(accuracy.trips()));
            }
            rows.add("seconds per trip", "", "", "", "", "", "", digits(speeds.secondsPerTrip(), 1), "");
            Place origin = map.projection().toPlace(factors.origin());
            rows.add(
                    "grid",
                    "",
                    "",
                    "a corner of the squares",
                    digits(origin.x(), 9),
                    digits(origin.y(), 9),
                    "",
                    "",
                    "");
            Writer out = new Writer(rows, speeds, map);
            for (int slot = 0; slot < SpeedProfile.SLOTS; slot++) {
                out.add(factors.hour(slot), "hour", DAYS.get(slot / 24), hour(slot % 24), "", null, "");
            }
            for (RoadClass kind : RoadClass.values()) {
                out.add(factors.roadClass(kind), "class", "", "", name(kind), null, "");
            }
            for (int square = 0; square < factors.small().count(); square++) {
                out.add(
                        factors.area(square),
                        "500 m square",
                        "",
                        "",
                        "",
                        factors.small().centre(square),
                        "");
            }
            for (int square = 0; square < factors.large().count(); square++) {
                for (int period = 0; period < Factors.PERIODS; period++) {
                    out.add(
                            factors.period(square, period),
                            "1 km square",
                            DAYS.get(2 * period / Factors.PERIODS),
                            hoursOf(period),
                            "",
                            factors.large().centre(square),
                            "");
                }
                for (int direction = 0; direction < Factors.DIRECTIONS; direction++) {
                    out.add(
                            factors.direction(square, direction),
                            "1 km square by heading",
                            "",
                            "",
                            "",
                            factors.large().centre(square),
                            Integer.toString(360 / Factors.DIRECTIONS * direction));
                }
            }
            for (int street = 0; street < factors.streets().size(); street++) {
                out.add(
                        factors.street(street),
                        "street",
                        "",
                        "",
                        factors.streets().get(street),
                        null,
                        "");
            }
            for (int arc = 0; arc < network.arcCount(); arc++) {
                int road = RoadNetwork.roadOf(arc);
                double middle = network.length(road) / 2;
                out.add(
                        factors.arc(arc),
                        "road",
                        "",
                        "",
                        network.traits(road).name(),
                        network.pointAt(new RoadPosition(road, middle)),
                        digits(RoadFinder.heading(network, arc, middle), 0));
            }
            rows.add("end", "", "", "", "", "", "", "", "");
        });
    }

    /** Leaves out the factors of which nothing is known. */
    private record Writer(Csv.Rows rows, LearnedSpeeds speeds, RoadMap map) {
        void add(int factor, String what, String days, String hours, String name, @Nullable Point at, String heading) {
            if (speeds.trips(factor) > 0 || speeds.value(factor) != 1) {
                Place place = at == null ? null : map.projection().toPlace(at);
                rows.add(
                        what,
                        days,
                        hours,
                        name,
                        place == null ? "" : digits(place.x(), 6),
                        place == null ? "" : digits(place.y(), 6),
                        heading,
                        digits(speeds.value(factor), 4),
                        Integer.toString(speeds.trips(factor)));
            }
        }
    }

    private static String digits(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String name(RoadClass kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** With "h", or a spreadsheet would take it for a date. */
    private static String hoursOf(int period) {
        List<Integer> starts = Factors.PERIOD_STARTS;
        return starts.get(period % starts.size()) + "-" + starts.get((period + 1) % starts.size()) + "h";
    }

    /** Learned speeds, or a planner's own table. */
    public static SpeedProfile read(Source source, RoadMap map) {
        List<Csv.Row> rows = TableFile.read(
                        source, "", cells -> isHeader(cells) || SpeedTable.isHeader(cells), Progress.NONE)
                .rows();
        try {
            if (map.isFreeSpace()) {
                throw new InputException("speeds are for roads, and free space has none.");
            }
            return !rows.isEmpty() && isHeader(rows.get(0).cells())
                    ? new SpeedsFile(map).learned(rows.subList(1, rows.size()))
                    : new SpeedTable(source, rows, map);
        } catch (InputException refused) {
            throw refused.in(source.name());
        }
    }

    /** A user may have added columns of their own. */
    private static boolean isHeader(List<String> cells) {
        return cells.stream()
                .limit(HEADER.size())
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList()
                .equals(HEADER);
    }

    private LearnedSpeeds learned(List<Csv.Row> rows) {
        for (Csv.Row row : rows) {
            if (List.of("format", "source", "seconds per trip", "grid", "end").contains(row.cell(0))
                    || ERRORS.contains(row.cell(0))) {
                facts.put(row.cell(0), row);
            } else {
                factorRows.add(row);
            }
        }
        if (number(fact("format"), "value", 1, 1e6) > VERSION) {
            throw new InputException("these speeds were written by a newer FleetLens. Update FleetLens to use them.");
        }
        Factors factors = new Factors(
                map.network(), map.projection().toMetres(place(fact("grid"))).orElseThrow(() -> forAnotherMap(0)));
        double[] values = new double[factors.count()];
        int[] trips = new int[values.length];
        Arrays.fill(values, 1);
        Skipped lost = new Skipped();
        int roads = 0;
        int found = 0;
        for (Csv.Row row : factorRows) {
            int factor = factorOf(row, factors);
            double value = number(row, "value", 1e-4, 1e3);
            if (factor >= 0) {
                values[factor] = value;
                trips[factor] = (int) number(row, "trips", 0, Integer.MAX_VALUE);
            } else {
                lost.add(row.cell(0) + " not on this map", "line " + row.line());
            }
            roads += row.cell(0).equals("road") ? 1 : 0;
            found += row.cell(0).equals("road") && factor >= 0 ? 1 : 0;
        }
        if (!facts.containsKey("end")) {
            throw new InputException(
                    "the file is cut short: its last row is missing. Copy it again, or calibrate again.");
        }
        if (found < roads / 2.0) {
            throw forAnotherMap(100.0 * found / roads);
        }
        double[] errors = ERRORS.stream()
                .mapToDouble(what -> number(fact(what), "value", 0, 1e9))
                .toArray();
        Accuracy accuracy = new Accuracy(
                (int) number(fact(ERRORS.get(0)), "trips", 0, Integer.MAX_VALUE), errors[0], errors[1], errors[2]);
        return new LearnedSpeeds(
                factors,
                values,
                trips,
                number(fact("seconds per trip"), "value", 0, 3_600),
                new LearnedSpeeds.Provenance(
                        fact("source").cell(HEADER.indexOf("name")),
                        (int) number(fact("source"), "trips", 0, Integer.MAX_VALUE),
                        accuracy,
                        lost.lines()));
    }

    private static InputException forAnotherMap(double percent) {
        return new InputException("these speeds were made for another map: " + Words.decimal(percent, 0)
                + "% of their roads are on this one. Calibrate on this map.");
    }

    /** -1 if it is not on the map. */
    private int factorOf(Csv.Row row, Factors factors) {
        int days = DAYS.indexOf(row.cell(1));
        return switch (row.cell(0)) {
            case "hour" ->
                factors.hour(24 * known(row, "days", days)
                        + known(
                                row,
                                "hours",
                                IntStream.range(0, 24)
                                        .mapToObj(SpeedsFile::hour)
                                        .toList()
                                        .indexOf(row.cell(2))));
            case "class" ->
                factors.roadClass(Stream.of(RoadClass.values())
                        .filter(kind -> name(kind).equals(row.cell(3)))
                        .findFirst()
                        .orElseThrow(() -> wrong(row, "name")));
            case "500 m square" ->
                square(row, factors.small()).map(factors::area).orElse(-1);
            case "1 km square" -> {
                int period = known(row, "days", days) * Factors.PERIODS / 2
                        + known(
                                row,
                                "hours",
                                IntStream.range(0, Factors.PERIODS)
                                        .mapToObj(SpeedsFile::hoursOf)
                                        .toList()
                                        .indexOf(row.cell(2)));
                yield square(row, factors.large())
                        .map(square -> factors.period(square, period))
                        .orElse(-1);
            }
            case "1 km square by heading" ->
                square(row, factors.large())
                        .map(square -> factors.direction(
                                square, (int) (number(row, "heading", 0, 359) * Factors.DIRECTIONS / 360)))
                        .orElse(-1);
            case "street" ->
                Stream.of(row.cell(3), row.cell(3).replaceFirst("^'", ""))
                        .mapToInt(factors::streetNamed)
                        .filter(street -> street >= 0)
                        .map(factors::street)
                        .findFirst()
                        .orElse(-1);
            case "road" -> {
                double heading = number(row, "heading", 0, 360);
                yield IntStream.concat(
                                finder.withMiddle(place(row), heading, row.cell(3)).stream(),
                                IntStream.of(finder.arcs(place(row), heading, REACH)))
                        .map(factors::arc)
                        .findFirst()
                        .orElse(-1);
            }
            default -> throw wrong(row, "what");
        };
    }

    private static String hour(int hour) {
        return hour + "-" + (hour + 1) + "h";
    }

    private Optional<Integer> square(Csv.Row row, Areas areas) {
        return map.projection().toMetres(place(row)).map(areas::at).filter(square -> square >= 0);
    }

    private Csv.Row fact(String what) {
        return Optional.ofNullable(facts.get(what))
                .orElseThrow(
                        () -> new InputException("the row " + Words.quote(what) + " is missing. Calibrate again."));
    }

    private static Place place(Csv.Row row) {
        return new Place(number(row, "lon", -1e8, 1e8), number(row, "lat", -1e8, 1e8));
    }

    private static double number(Csv.Row row, String column, double least, double most) {
        double value = Numbers.parse(row.cell(HEADER.indexOf(column)));
        known(row, column, value >= least && value <= most ? 0 : -1);
        return value;
    }

    private static int known(Csv.Row row, String column, int index) {
        if (index < 0) {
            throw wrong(row, column);
        }
        return index;
    }

    private static InputException wrong(Csv.Row row, String column) {
        return new InputException("line " + row.line() + " cannot have " + Words.quote(row.cell(HEADER.indexOf(column)))
                + " as its " + Words.quote(column) + ".");
    }
}
