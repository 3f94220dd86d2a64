package org.fleetlens.simulation.demand;

import org.fleetlens.common.Immutable;
import org.fleetlens.network.RoadPosition;

/**
 * A request before it is in the world.
 *
 * @param need the kind of vehicle; empty for any
 * @param time when the party is at the kerb, which is after {@code askedAt} for a booking
 */
@Immutable
public record Request(
        RoadPosition from, RoadPosition to, String label, int party, String need, double askedAt, double time) {
    Request booked(double when, double setTime) {
        return new Request(from, to, label, party, need, when, setTime);
    }
}
