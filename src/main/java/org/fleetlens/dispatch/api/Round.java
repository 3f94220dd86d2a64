package org.fleetlens.dispatch.api;

import java.util.List;
import org.fleetlens.common.Api;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Point;

/**
 * One turn of a {@link Policy}. Ids are those of the map, and last from round to round. Places are in metres, and times
 * in seconds. A call with an id that is not in this round throws.
 */
@Api
public interface Round {
    /** {@code party} is how many ride together. */
    record Request(int id, Point from, Point to, int party, double waited) {}

    record Vehicle(int id, Point at, int seats) {}

    record Arrival(int vehicle, double seconds) {}

    long now();

    /** They hold a checked value for each of the policy's parameters. */
    Settings settings();

    /**
     * Those who wait, in the order in which they asked. A booking joins them when it is time to send a vehicle, and has
     * waited 0 until its set time. While a longest wait is promised, one who is at the kerb and is not assigned is refused.
     */
    List<Request> requests();

    /** Those that are free, in order of id. */
    List<Vehicle> vehicles();

    /**
     * The k vehicles that would reach a request first by road, soonest first, ties by id. It leaves out those that are
     * assigned in this round, that do not suit the party, whose battery would not last, and that cannot arrive within the longest pick-up or the promised wait.
     */
    List<Arrival> soonest(int request, int k);

    /** How long the ride itself takes; infinite if there is no way. */
    double rideSeconds(int request);

    /** Throws unless the request is still open, and the vehicle is one that {@link #soonest} could give. */
    void assign(int request, int vehicle);
}
