package org.fleetlens.routing;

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
}
