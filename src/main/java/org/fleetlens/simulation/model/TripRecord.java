package org.fleetlens.simulation.model;

import java.util.Locale;
import org.fleetlens.common.Immutable;
import org.fleetlens.geometry.Point;

/**
 * What has become of one request. A time that has not come is NaN. Each of its seconds so far is in {@code waited} or in {@code ridden}.
 *
 * @param label what the user calls it, or empty
 * @param vehicle 0 if it has none
 * @param waited at the kerb, also after having to get off on the way
 * @param ridden aboard
 * @param boarding the part of {@code ridden} in which they were getting in
 * @param direct what the ride would have taken with no other calls, as the roads were at the first pick-up
 */
@Immutable
public record TripRecord(
        int id,
        String label,
        Point from,
        Point to,
        int party,
        int vehicle,
        Outcome outcome,
        double requestedAt,
        double pickedUpAt,
        double endedAt,
        double waited,
        double ridden,
        double boarding,
        double direct) {
    public enum Outcome {
        WAITING,
        ASSIGNED,
        RIDING,
        DELIVERED,
        GAVE_UP,
        UNREACHABLE,
        REMOVED,
        /** In their first round of dispatch, because the longest wait could not be promised. */
        REFUSED;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public boolean wasPickedUp() {
        return !Double.isNaN(pickedUpAt);
    }

    /** NaN unless they were delivered. */
    public double ride() {
        return outcome == Outcome.DELIVERED ? ridden : Double.NaN;
    }

    /** Someone who is refused or cannot be reached has no waiting time, but a count of their own. */
    public boolean hasWait() {
        return wasPickedUp() || (outcome != Outcome.UNREACHABLE && outcome != Outcome.REFUSED);
    }
}
