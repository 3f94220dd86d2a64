package org.fleetlens.simulation.results;

import java.util.Locale;

/** Each second of each vehicle is spent in exactly one of these. */
public enum Duty {
    CARRYING,
    FETCHING,
    FREE,
    /** With a flat battery too. */
    OFF_DUTY,
    /** The way to the charger and its queue too. */
    CHARGING;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
