package org.fleetlens.simulation;

import org.fleetlens.common.Words;

/** The figures of a {@link Summary}. */
public enum Metric {
    WITHIN_TARGET(
            "within_target_percent",
            "Picked up within the target",
            Unit.PERCENT,
            "Of all requests. Those who gave up or could not be reached count against it; those who still have time to be picked up are left out."),
    MEAN_WAIT(
            "wait_mean_seconds",
            "Mean wait",
            Unit.SECONDS,
            "Of everyone who could be reached. Those who gave up or still wait count with the time that they have waited."),
    MEDIAN_WAIT("wait_median_seconds", "Median wait", Unit.SECONDS, "Half waited no longer than this."),
    P90_WAIT("wait_p90_seconds", "90th percentile wait", Unit.SECONDS, "Nine in ten waited no longer than this."),
    P95_WAIT(
            "wait_p95_seconds", "95th percentile wait", Unit.SECONDS, "Nineteen in twenty waited no longer than this."),
    REQUESTS("counted_requests", "Requests", Unit.COUNT, "Made after the warm-up. A party is one request."),
    SERVED("served", "Served", Unit.COUNT, "Delivered, or riding now."),
    GAVE_UP("counted_gave_up", "Gave up", Unit.COUNT, "Their patience ran out before a vehicle was sent."),
    UNREACHABLE("counted_unreachable", "Unreachable", Unit.COUNT, "Closures cut off their place or their destination."),
    STILL_WAITING(
            "still_waiting", "Still waiting", Unit.COUNT, "At the kerb now, with or without a vehicle on its way."),
    MEAN_RIDE("ride_mean_seconds", "Mean ride", Unit.SECONDS, "From the end of boarding to the arrival."),
    DETOUR(
            "detour_percent",
            "Detour",
            Unit.PERCENT,
            "How much longer the rides took than the direct ones would have, as the roads were at the pick-up."),
    EMPTY("empty_km", "Driven empty", Unit.KM, "With nobody aboard."),
    LOADED("loaded_km", "Driven loaded", Unit.KM, "With somebody aboard."),
    BUSY(
            "busy_percent",
            "Fleet busy",
            Unit.PERCENT,
            "The share of the time on duty that was spent fetching or carrying.");

    public enum Unit {
        COUNT(""),
        SECONDS("s"),
        PERCENT("%"),
        KM("km");

        private final String symbol;

        Unit(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        /** A dash for NaN, which stands for "nothing to measure". */
        public String spell(double value) {
            return Double.isNaN(value)
                    ? "–"
                    : switch (this) {
                        case COUNT -> Words.decimal(value, value == Math.rint(value) ? 0 : 1);
                        case SECONDS ->
                            Math.abs(value) < 9.95
                                    ? Words.decimal(value, 1) + " s"
                                    : (value < 0 ? "-" : "") + Words.duration(Math.abs(value));
                        case PERCENT -> Words.decimal(Math.rint(10 * value) / 10 + 0.0, 1) + "%";
                        case KM -> Words.decimal(value, Math.abs(value) < 100 ? 1 : 0) + " km";
                    };
        }
    }

    private final String key;
    private final String label;
    private final Unit unit;
    private final String meaning;

    Metric(String key, String label, Unit unit, String meaning) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.meaning = meaning;
    }

    /** The name in JSON and CSV. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public String meaning() {
        return meaning;
    }
}
