package org.fleetlens.simulation.model;

import java.util.Locale;

/** What a vehicle or a person at the kerb is doing, as the map and the charts tell them apart. */
public enum Status {
    OFF_DUTY,
    TRAPPED,
    PARKED,
    FREE,
    FETCHING,
    CARRYING,
    /** On the way to a charger, in its queue, or plugged in. */
    CHARGING,
    FLAT,
    WAITING,
    ASSIGNED,
    CUT_OFF;

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
