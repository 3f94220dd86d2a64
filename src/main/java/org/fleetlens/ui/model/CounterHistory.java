package org.fleetlens.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Measure;

/** One index's counters over the recent past, for totals since Reset, rates and sparklines. It changes no counter. */
public final class CounterHistory {
    private static final int SAMPLES = 90;
    /** A rate is taken over at least this many simulated seconds, or it would be too jumpy to read. */
    private static final int RATE_SECONDS = 10;

    private record Sample(long seconds, Map<String, Long> totals) {
        long total(String key) {
            return totals.getOrDefault(key, 0L);
        }
    }

    private final List<Sample> samples = new ArrayList<>(List.of(new Sample(0, Map.of())));
    private Sample baseline = latest();

    public void record(long seconds, List<Counters.Reading> readings) {
        if (latest().totals.isEmpty() || latest().seconds > seconds) {
            samples.clear();
        } else if (latest().seconds == seconds) {
            samples.remove(samples.size() - 1);
        } else if (samples.size() == SAMPLES) {
            samples.remove(0);
        }
        samples.add(new Sample(
                seconds, readings.stream().collect(Collectors.toMap(Counters.Reading::key, Counters.Reading::total))));
    }

    public void reset() {
        baseline = latest();
        samples.clear();
        samples.add(baseline);
    }

    /** Since the last Reset. */
    public long total(String key) {
        return latest().total(key) - baseline.total(key);
    }

    /** Events for each simulated second; empty until some time has passed. */
    public OptionalDouble rate(String key) {
        return samples.size() < 2 ? OptionalDouble.empty() : OptionalDouble.of(rateAt(samples.size() - 1, key));
    }

    /** The recent rates, oldest first. */
    public double[] rates(String key) {
        return IntStream.range(1, samples.size())
                .mapToDouble(i -> rateAt(i, key))
                .toArray();
    }

    /** The share of updates saved against an index that writes every move, join and leave; empty before any move. */
    public OptionalDouble saved() {
        long moves = total(Measure.MOVES.key());
        return moves == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(1 - total(Measure.UPDATES.key()) / (double) (moves + total(Measure.JOINS.key())));
    }

    private double rateAt(int place, String key) {
        Sample end = samples.get(place);
        int first = place - 1;
        while (first > 0 && end.seconds - samples.get(first).seconds < RATE_SECONDS) {
            first--;
        }
        Sample start = samples.get(first);
        return (end.total(key) - start.total(key)) / (double) (end.seconds - start.seconds);
    }

    private Sample latest() {
        return samples.get(samples.size() - 1);
    }
}
