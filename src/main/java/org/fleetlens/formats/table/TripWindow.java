package org.fleetlens.formats.table;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Words;

/** Picks the trips of a time window, and a share of them. */
final class TripWindow {
    private TripWindow() {}

    static PointTable select(List<PointTable.Row> all, boolean timed, Settings options, Skipped skipped) {
        List<PointTable.Row> rows = all.stream()
                .sorted(Comparator.comparingLong(PointTable.Row::seconds))
                .toList();
        long first = rows.get(0).seconds();
        long last = rows.get(rows.size() - 1).seconds();
        long from = moment(options.text(TableOptions.FROM), first).orElse(first);
        long until = end(options, from).orElse(last + 1);
        List<PointTable.Row> inside = rows.stream()
                .filter(row -> row.seconds() >= from && row.seconds() < until)
                .toList();
        String span = Times.spell(first) + " to " + Times.spell(last);
        if (inside.isEmpty()) {
            throw new InputException("no trip lies in that time window. The trips run from " + span + ".");
        }
        double share = options.number(TableOptions.SAMPLE) / 100;
        List<PointTable.Row> kept = IntStream.range(0, inside.size())
                .filter(i -> Math.ceil((i + 1) * share) > Math.ceil(i * share))
                .mapToObj(i -> inside.get(i).at(inside.get(i).seconds() - from))
                .toList();
        return new PointTable(
                kept,
                skipped,
                Words.count(kept.size(), "trip", "trips")
                        + (kept.size() < rows.size()
                                ? " of the " + Words.count(rows.size()) + " on the map"
                                : " on the map")
                        + (timed
                                ? ". The table runs from " + span + "."
                                : ", all at once, because the table has no times."),
                timed ? OptionalLong.of(Math.floorMod(from, Times.DAY)) : OptionalLong.empty());
    }

    /** A time of day before the start's is on the next day, as in 22:00 to 02:00. */
    private static OptionalLong end(Settings options, long from) {
        String text = options.text(TableOptions.UNTIL);
        boolean overnight = !options.text(TableOptions.FROM).isEmpty()
                && Times.parse(text, false).stream().anyMatch(time -> time < from % Times.DAY);
        return moment(text, overnight ? from + Times.DAY : from);
    }

    /** A time of day is on the same day as {@code near}. */
    private static OptionalLong moment(String text, long near) {
        return Times.parse(text, false).stream()
                .map(time -> time < 2 * Times.DAY ? near - near % Times.DAY + time : time)
                .findFirst();
    }
}
