package org.fleetlens.simulation.results;

/** The figures of how unevenly the zones are served. They are worked out from the trips, when a summary is made. */
public final class Gaps {
    /** With fewer requests, a zone would be the best or the worst by chance alone. */
    public static final int FEWEST_REQUESTS = 20;

    private static final String RULE = " Only zones with " + FEWEST_REQUESTS
            + " requests or more count. A world with no zones is cut into some 25 squares.";

    public static final Metric WAIT = new Metric(
            "zone_wait_gap_seconds",
            "Zone gap in wait",
            Metric.Unit.SECONDS,
            "The longest mean wait of a zone, less the shortest." + RULE);
    public static final Metric UNSERVED = new Metric(
            "zone_unserved_gap_percent",
            "Zone gap in unserved",
            Metric.Unit.PERCENT,
            "The largest share of a zone's requests that were refused, gave up or could not be reached, less the smallest."
                    + RULE);

    private Gaps() {}
}
