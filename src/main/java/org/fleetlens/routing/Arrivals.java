package org.fleetlens.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sources, and the time from each of them to one target; {@link TravelTimes#NEVER} where there is no way. */
public final class Arrivals {
    private final int[] sources;
    private final int[] millis;

    Arrivals(int[] sources, int[] millis) {
        this.sources = sources;
        this.millis = millis;
    }

    public int size() {
        return sources.length;
    }

    public int source(int i) {
        return sources[i];
    }

    public int millis(int i) {
        return millis[i];
    }

    /** The k soonest of those that can arrive, soonest first; ties go to the earlier source. */
    public Arrivals soonest(int k) {
        LongStream entries = IntStream.range(0, sources.length)
                .filter(i -> millis[i] < TravelTimes.NEVER)
                .mapToLong(i -> ((long) millis[i] << 32) | sources[i]);
        long[] best = (k == 1 ? entries.min().stream() : entries.sorted().limit(k)).toArray();
        return new Arrivals(
                Arrays.stream(best).mapToInt(entry -> (int) entry).toArray(),
                Arrays.stream(best).mapToInt(entry -> (int) (entry >> 32)).toArray());
    }

    public interface Test {
        boolean passes(int source, int millis);
    }

    /** The first k that pass a test. Those after them are not tested. */
    public Arrivals first(int k, Test test) {
        int[] places = IntStream.range(0, sources.length)
                .filter(i -> test.passes(sources[i], millis[i]))
                .limit(k)
                .toArray();
        return new Arrivals(
                Arrays.stream(places).map(i -> sources[i]).toArray(),
                Arrays.stream(places).map(i -> millis[i]).toArray());
    }
}
