package org.fleetlens.formats.table;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.fleetlens.attributes.Pairs;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Source;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.jspecify.annotations.Nullable;

/**
 * A table of people, trips, vehicles, stands or chargers, snapped to a map.
 *
 * @param rows in the file's order; trips in order of time
 * @param skipped the rows that could not be placed
 * @param summary what was read, in a sentence
 * @param timeOfDay of timed trips: the seconds after midnight from which their times count
 * @param notes what was guessed or is missing, a sentence each
 */
public record PointTable(List<Row> rows, Skipped skipped, String summary, OptionalLong timeOfDay, List<String> notes) {
    /** What the rows stand for. */
    public enum Kind {
        PEOPLE,
        TRIPS,
        VEHICLES,
        STANDS,
        CHARGERS
    }

    /**
     * One row.
     *
     * @param id as written, or else where the row is, as in "line 4"
     * @param line its line, its row in a sheet, or its feature's number, from 1
     * @param to a trip's destination, if the table has them
     * @param seconds a trip's time, from the start of the window or else from the first trip
     * @param wallClock a trip's time as written: seconds since 1970 began, or since midnight if it has no date
     * @param duration the seconds that the trip was observed to take, be they plausible or not; NaN if the table does not say
     * @param party how many travel together; 0 if the table does not say
     * @param columns a vehicle's other cells as written, by their attributes' names; or the ids of a trip's zones, which then
     *     stand in for its places; or a charger's name, plugs and power, by the keys of their {@link TableOptions}
     */
    public record Row(
            String id,
            long line,
            Place place,
            RoadPosition position,
            @Nullable Place to,
            long seconds,
            long wallClock,
            double duration,
            int party,
            Map<String, String> columns) {
        Row at(long time) {
            return new Row(id, line, place, position, to, time, wallClock, duration, party, columns);
        }

        public Row with(Map<String, String> cells) {
            return new Row(id, line, place, position, to, seconds, wallClock, duration, party, cells);
        }

        Row dayLater() {
            return new Row(
                    id,
                    line,
                    place,
                    position,
                    to,
                    seconds + Times.DAY,
                    wallClock + Times.DAY,
                    duration,
                    party,
                    columns);
        }

        /** Empty unless it is a trip by zone. */
        public String fromZone() {
            return columns.getOrDefault(TableOptions.FROM_ZONE.key(), "");
        }

        public String toZone() {
            return columns.getOrDefault(TableOptions.TO_ZONE.key(), "");
        }

        /** On the wall clock, from 0 to 86,399. */
        public int secondOfDay() {
            return (int) Math.floorMod(wallClock, Times.DAY);
        }

        public Optional<LocalDate> date() {
            return Times.Moment.of(wallClock).isDated()
                    ? Optional.of(LocalDate.ofEpochDay(Math.floorDiv(wallClock, Times.DAY)))
                    : Optional.empty();
        }

        /** A vehicle's other columns, as "kind=van seats=6". */
        public String attributes() {
            Map<String, String> pairs = new LinkedHashMap<>(columns);
            pairs.replaceAll((name, cell) -> word(cell));
            return Pairs.spell(pairs);
        }

        /** The cells that {@link #attributes} spells another way, such as 01103 or Mini Van. */
        public Map<String, String> codes() {
            Map<String, String> codes = new LinkedHashMap<>(columns);
            codes.values().removeIf(cell -> word(cell).equals(cell));
            return codes;
        }

        /** Spaces and the signs that conditions use become underscores. */
        static String word(String text) {
            return Double.isNaN(Numbers.parse(text))
                    ? text.toLowerCase(Locale.ROOT).replaceAll("[\\s=|,]+|\\.{2,}", "_")
                    : Words.plain(Numbers.parse(text));
        }
    }

    /** Refuses a table in which no row can be placed. */
    public static PointTable read(
            Source source, Kind kind, Settings options, RoadMap map, double snapLimit, Progress progress) {
        return new TableReader(source, options, progress).place(kind, map, snapLimit);
    }

    /** Of rows that have no times. Refuses a table with none. */
    public static PointTable untimed(List<Row> rows, Skipped skipped, List<String> notes) {
        requireAny(rows, skipped);
        return new PointTable(
                rows, skipped, Words.count(rows.size(), "row", "rows") + " on the map.", OptionalLong.empty(), notes);
    }

    static void requireAny(List<Row> rows, Skipped skipped) {
        if (rows.isEmpty()) {
            throw new InputException(
                    skipped.total() == 0
                            ? "the table has a header but no rows."
                            : "no row can be placed on the map. Skipped: " + String.join("; ", skipped.lines()) + ".");
        }
    }

    public PointTable summarised(String sentence) {
        return new PointTable(rows, skipped, sentence, timeOfDay, notes);
    }

    public List<RoadPosition> positions() {
        return rows.stream().map(Row::position).toList();
    }

    /** Whether any trip says how long it took. */
    public boolean hasDurations() {
        return rows.stream().anyMatch(row -> !Double.isNaN(row.duration()));
    }
}
