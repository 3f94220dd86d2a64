package org.fleetlens.simulation;

import java.util.Objects;
import org.fleetlens.attributes.Profile;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.Shapes;
import org.fleetlens.routing.Route;
import org.jspecify.annotations.Nullable;

/** A vehicle's true state. */
public final class Vehicle {
    public enum State {
        PARKED,
        CRUISING,
        RETURNING,
        FETCHING,
        CARRYING;

        public boolean isFree() {
            return this != FETCHING && this != CARRYING;
        }
    }

    final int id;
    final Habit habit;
    State state = State.PARKED;
    /** The arc that it drives on, or last drove on, and its offset on that arc's road. */
    int arc;

    double offset;
    /** The offset at which the current leg ends. */
    double legEnd;

    @Nullable
    Route route;

    int leg;

    @Nullable
    Person person;
    /** The stand that it is at or heading for. */
    @Nullable
    Stand stand;

    /** Set in free space, where there is no arc. */
    Roaming.@Nullable Course course;

    /** Set before it joins the world. */
    @Nullable
    Profile profile;

    int capability;
    /** Whether its attributes say that it is free. */
    boolean knownFree;

    long draws;
    double x;
    double y;
    double vx;
    double vy;
    /** Where it was a step ago. */
    double lastX;

    double lastY;

    Vehicle(int id, Habit habit, RoadPosition position) {
        this.id = id;
        this.habit = habit;
        arc = RoadNetwork.forwardArc(position.road());
        offset = position.offset();
    }

    Vehicle(int id, Point at, Roaming.Course course) {
        this.id = id;
        this.course = course;
        habit = Habit.CRUISE;
        state = course.speed > 0 ? State.CRUISING : State.PARKED;
        x = at.x();
        y = at.y();
    }

    Profile profile() {
        return Objects.requireNonNull(profile);
    }

    RoadPosition position() {
        return new RoadPosition(RoadNetwork.roadOf(arc), offset);
    }

    void follow(Route way, State purpose) {
        route = way;
        state = purpose;
        startLeg(way, 0);
    }

    void startLeg(Route way, int next) {
        leg = next;
        arc = way.arc(next);
        offset = way.startOffset(next);
        legEnd = way.endOffset(next);
    }

    void park() {
        state = State.PARKED;
        route = null;
        person = null;
    }

    /** Brings position and velocity into line with arc and offset; true if either changed. */
    boolean locate(RoadNetwork network) {
        Shapes shapes = network.shapes();
        int segment = shapes.segmentAt(RoadNetwork.roadOf(arc), offset);
        double speed = state == State.PARKED ? 0 : network.metresPerSecond(arc);
        double scale =
                (RoadNetwork.isForward(arc) ? speed : -speed) / (shapes.offset(segment + 1) - shapes.offset(segment));
        double newX = shapes.xAt(segment, offset);
        double newY = shapes.yAt(segment, offset);
        double newVx = scale * (shapes.x(segment + 1) - shapes.x(segment));
        double newVy = scale * (shapes.y(segment + 1) - shapes.y(segment));
        boolean changed = newX != x || newY != y || newVx != vx || newVy != vy;
        x = newX;
        y = newY;
        vx = newVx;
        vy = newVy;
        return changed;
    }
}
