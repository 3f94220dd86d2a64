package org.fleetlens.common;

import java.util.concurrent.CancellationException;

/** A {@link Progress} that another thread can watch and cancel. */
public final class Task implements Progress {
    private final long startedNanos = System.nanoTime();
    private volatile String phase = "";
    private volatile double share;
    private volatile boolean cancelled;

    @Override
    public void report(String phase, double share) {
        if (cancelled) {
            throw new CancellationException();
        }
        this.phase = phase;
        this.share = share;
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean cancelled() {
        return cancelled;
    }

    /** Empty until the work has reported once. */
    public String phase() {
        return phase;
    }

    public double share() {
        return share;
    }

    public long ageMillis() {
        return (System.nanoTime() - startedNanos) / 1_000_000;
    }
}
