package org.fleetlens.simulation;

import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.jspecify.annotations.Nullable;

/** Someone who wants a ride. They leave the world on arriving. */
public final class Person {
    public enum State {
        WAITING,
        ASSIGNED,
        RIDING
    }

    final int id;
    final RoadPosition destination;
    final double appearedAt;
    final Point origin;
    RoadPosition position;
    Point point;
    State state = State.WAITING;

    @Nullable
    Vehicle vehicle;
    /** Negative until the first pick-up. */
    double pickedUpAt = -1;
    /** The last assignment that considered this person, and their place in it. */
    @Nullable
    Round round;

    int placeInRound;

    Person(int id, RoadPosition position, Point point, RoadPosition destination, double appearedAt) {
        this.id = id;
        this.position = position;
        this.point = point;
        origin = point;
        this.destination = destination;
        this.appearedAt = appearedAt;
    }

    Journey journey(RoadNetwork network, String outcome, double endedAt) {
        return new Journey(
                id,
                origin,
                network.pointAt(destination),
                vehicle == null ? 0 : vehicle.id,
                outcome,
                appearedAt,
                pickedUpAt < 0 ? Double.NaN : pickedUpAt,
                endedAt);
    }
}
