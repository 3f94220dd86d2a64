package org.fleetlens.simulation.model;

import org.fleetlens.common.Immutable;

/** What the whole fleet has used, charged and queued since the start, vehicles that have left included. */
public final class EnergyMeter {
    /**
     * The totals at one moment.
     *
     * @param metres those driven on a battery
     * @param charges how often a vehicle has been plugged in
     * @param queuedSeconds summed over all vehicles, those that still queue too
     * @param arrivals how often a vehicle has come to a charger
     */
    @Immutable
    public record Reading(
            double usedKwh,
            double metres,
            double chargedKwh,
            int charges,
            int arrivals,
            double queuedSeconds,
            int ranFlat) {}

    double usedKwh;
    double metres;
    double chargedKwh;
    int charges;
    int arrivals;
    double queuedSeconds;
    int ranFlat;

    public Reading read() {
        return new Reading(usedKwh, metres, chargedKwh, charges, arrivals, queuedSeconds, ranFlat);
    }
}
