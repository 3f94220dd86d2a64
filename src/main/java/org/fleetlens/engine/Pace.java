package org.fleetlens.engine;

/** Measures how fast a run is really playing. */
final class Pace {
    private static final long SPAN_NANOS = 1_500_000_000;
    /** A run that reaches this share of its speed is keeping up. */
    private static final double NEAR_ENOUGH = 0.9;

    private long sinceNanos;
    private int steps;
    private double achieved = Double.NaN;

    void restart(long nanos) {
        sinceNanos = nanos;
        steps = 0;
        achieved = Double.NaN;
    }

    void stepped(long nanos) {
        steps++;
        if (nanos - sinceNanos >= SPAN_NANOS) {
            achieved = steps * 1e9 / (nanos - sinceNanos);
            sinceNanos = nanos;
            steps = 0;
        }
    }

    /** The simulated seconds for each real one. Those that were asked for, unless it is clearly fewer. */
    double given(double asked) {
        return achieved < NEAR_ENOUGH * asked ? achieved : asked;
    }
}
