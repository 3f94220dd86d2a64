package org.fleetlens.index;

/** Counts one kind of event. */
public final class Counter {
    long total;

    public void count() {
        total++;
    }

    public void count(long events) {
        total += events;
    }

    public long total() {
        return total;
    }
}
