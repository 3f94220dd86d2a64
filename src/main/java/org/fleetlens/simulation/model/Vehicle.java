package org.fleetlens.simulation.model;

import java.util.Objects;
import org.fleetlens.attributes.Profile;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.Shapes;
import org.fleetlens.routing.Route;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.jspecify.annotations.Nullable;

/** A vehicle's true state: what it is, what it is to do, and how far it has come. */
public final class Vehicle extends MovingObject {
    /** It follows from the task in hand. The digest hashes these names. */
    public enum State {
        PARKED,
        CRUISING,
        RETURNING,
        FETCHING,
        CARRYING,
        OFF_DUTY,
        TO_CHARGER,
        /** At a charger: plugged in, or in its queue. */
        CHARGING,
        FLAT;

        public boolean isFree() {
            return this == PARKED || this == CRUISING || this == RETURNING;
        }

        public boolean isUnderWay() {
            return this != PARKED && this != OFF_DUTY && this != CHARGING && this != FLAT;
        }
    }

    private final int id;
    private final IdleBehaviour habit;

    /** Set in free space, where there is no arc. */
    private final FreeSpaceMovement.@Nullable Course course;

    /** Set if it is a recorded vehicle: the part of a trace that it follows, or last followed. */
    private @Nullable Stint stint;

    private final Schedule schedule = new Schedule();
    private State state = State.PARKED;
    private int aboard;

    /** It stands still until then, while someone boards. */
    private double standsUntil;

    /** The stand that it is at or heading for. */
    private @Nullable Stand stand;

    /** The arc that it drives on, or last drove on, and its offset on that arc's road. */
    private int arc;

    private double offset;

    /** Its state of the turn rules, which mostly is its arc. */
    private int turnState;

    /** It has set off, and has not come to a stop since. A wait at a junction is no stop. */
    private boolean rolling;

    /** It has lost the time of slowing down for the end of its route. */
    private boolean braked;

    private int departures;

    /** The offset at which the current leg ends. */
    private double legEnd;

    private @Nullable Route route;

    /** -1 while it is clearing a closed road, before its route begins. */
    private int leg;

    /** The straight piece of road that it was last found on. */
    private int segment;

    /** Null if it always works. */
    private @Nullable Shift shift;

    private boolean offShift;

    /** It has been withdrawn, and leaves once its rides are done. */
    private boolean leaving;

    /** Set before it joins the world, as are the seats and the kind that are read from it. */
    private @Nullable Profile profile;

    private int seats;
    private String kind = "";
    private int capability;
    private @Nullable Battery battery;

    /** Whether its attributes say that it is free. */
    private boolean knownFree;

    /** How many numbers it has taken from its own random stream. */
    long draws;

    /** Null while it is not in the world. */
    @Nullable
    Census census;

    public Vehicle(int id, IdleBehaviour habit, RoadPosition position) {
        this.id = id;
        this.habit = habit;
        course = null;
        arc = RoadNetwork.forwardArc(position.road());
        offset = position.offset();
    }

    public Vehicle(int id, Point at, FreeSpaceMovement.Course course) {
        this.id = id;
        this.course = course;
        habit = IdleBehaviour.CRUISE;
        x = at.x();
        y = at.y();
        if (course.speed > 0) {
            schedule.passTime(new VehicleTask.Cruise());
            begin(null);
        }
    }

    /** A recorded vehicle. It is nowhere until it is put on its trace. */
    public Vehicle(int id, Stint first) {
        this.id = id;
        habit = IdleBehaviour.STAY;
        course = null;
        stint = first;
    }

    public int id() {
        return id;
    }

    public IdleBehaviour habit() {
        return habit;
    }

    public FreeSpaceMovement.@Nullable Course course() {
        return course;
    }

    public @Nullable Stint stint() {
        return stint;
    }

    /** Whether the simulation drives it along the roads, under their rules. */
    public boolean isDriven() {
        return course == null && stint == null;
    }

    /** False in free space, and for a raw trace where no road matches it. */
    public boolean isOnRoad() {
        return course == null && arc >= 0;
    }

    public Schedule schedule() {
        return schedule;
    }

    public State state() {
        return state;
    }

    public int aboard() {
        return aboard;
    }

    public double standsUntil() {
        return standsUntil;
    }

    public @Nullable Stand stand() {
        return stand;
    }

    public int arc() {
        return arc;
    }

    public double offset() {
        return offset;
    }

    public int turnState() {
        return turnState;
    }

    public boolean isRolling() {
        return rolling;
    }

    public boolean hasBraked() {
        return braked;
    }

    /** How often it has set off from standing. */
    public int departures() {
        return departures;
    }

    public double legEnd() {
        return legEnd;
    }

    public @Nullable Route route() {
        return route;
    }

    public int leg() {
        return leg;
    }

    public @Nullable Shift shift() {
        return shift;
    }

    public boolean isLeaving() {
        return leaving;
    }

    public Profile profile() {
        return Objects.requireNonNull(profile);
    }

    public int seats() {
        return seats;
    }

    public String kind() {
        return kind;
    }

    /** Whether it has the seats for a party, and is of the kind that they need, if they need one. */
    public boolean suits(int party, String need) {
        return party <= seats && (need.isEmpty() || need.equals(kind));
    }

    public int capability() {
        return capability;
    }

    public RoadPosition position() {
        return new RoadPosition(RoadNetwork.roadOf(arc), offset);
    }

    public boolean takesWork() {
        return !offShift && !leaving && stint == null;
    }

    /** Takes up the first task of its schedule, with the way there if it has a goal. */
    public void begin(@Nullable Route way) {
        become(Objects.requireNonNull(schedule.current()).state(aboard));
        route = way;
        leg = -1;
        braked = false;
    }

    /** A standing vehicle has no past that a restriction could hold against it. */
    public void setOff() {
        rolling = true;
        turnState = arc;
        departures++;
    }

    public void brake() {
        braked = true;
    }

    public void stop() {
        rolling = false;
    }

    public void setTurnState(int next) {
        turnState = next;
    }

    /** It has come to the goal of the task in hand. */
    public VehicleTask finishTask() {
        stop();
        braked = false;
        VehicleTask done = schedule.finishCurrent();
        if (done instanceof VehicleTask.Stop stop) {
            aboard += done instanceof VehicleTask.PickUp
                    ? stop.person().party()
                    : -stop.person().party();
        }
        return done;
    }

    /** Strikes a person off the schedule, and sets them down if they are aboard. */
    public void release(Person person) {
        schedule.remove(person);
        aboard -= person.state() == Person.State.RIDING ? person.party() : 0;
    }

    public void waitUntil(double seconds) {
        standsUntil = seconds;
    }

    /** For a vehicle with no stops. */
    public void park() {
        schedule.clear();
        become(offShift ? State.OFF_DUTY : State.PARKED);
        route = null;
        stop();
    }

    public void setStand(@Nullable Stand chosen) {
        stand = chosen;
    }

    /** It has come to the charger of the task in hand. */
    public void pullIn() {
        become(State.CHARGING);
        route = null;
        braked = false;
        stop();
    }

    /** For a vehicle with no stops. It stays where it is for as long as it has a battery. */
    public void runFlat() {
        standDown();
        become(State.FLAT);
        Objects.requireNonNull(battery).runFlat();
    }

    /** Null for a vehicle that never needs to charge. */
    public @Nullable Battery battery() {
        return battery;
    }

    /** Whatever it did for the old battery's sake ends, unless it is flat and stays so. */
    public void fit(@Nullable Battery other) {
        battery = other;
        if (schedule.current() instanceof VehicleTask.Charge || (state == State.FLAT && other == null)) {
            standDown();
        }
    }

    /** Parks and forgets its stand, so that it chooses afresh what to do. */
    public void standDown() {
        stand = null;
        park();
    }

    /** False if its route has no more legs. */
    public boolean startNextLeg() {
        if (route == null || leg + 1 == route.legs()) {
            return false;
        }
        leg++;
        driveAlong(route.arc(leg), route.startOffset(leg), route.endOffset(leg));
        return true;
    }

    /** Starts a leg between two offsets on an arc's road. */
    public void driveAlong(int nextArc, double from, double to) {
        arc = nextArc;
        offset = from;
        legEnd = to;
    }

    public void moveTo(double nextOffset) {
        offset = nextOffset;
    }

    /** Brings position and velocity into line with arc and offset; true if either changed. */
    public boolean locate(RoadNetwork network, double speed) {
        Shapes shapes = network.shapes();
        int road = RoadNetwork.roadOf(arc);
        if (segment < shapes.first(road)
                || segment >= shapes.last(road)
                || offset < shapes.offset(segment)
                || offset >= shapes.offset(segment + 1)) {
            segment = shapes.segmentAt(road, offset);
        }
        double scale =
                (RoadNetwork.isForward(arc) ? speed : -speed) / (shapes.offset(segment + 1) - shapes.offset(segment));
        return placeAt(
                shapes.xAt(segment, offset),
                shapes.yAt(segment, offset),
                scale * (shapes.x(segment + 1) - shapes.x(segment)),
                scale * (shapes.y(segment + 1) - shapes.y(segment)));
    }

    public void replay(Stint next) {
        stint = next;
    }

    public void leaveRoads() {
        arc = -1;
    }

    /** True if that is a change. */
    public boolean placeAt(double newX, double newY, double newVx, double newVy) {
        boolean changed = newX != x || newY != y || newVx != vx || newVy != vy;
        x = newX;
        y = newY;
        vx = newVx;
        vy = newVy;
        return changed;
    }

    /** A recorded vehicle has no tasks, so its state follows from whether it moves. */
    public void followSpeed() {
        become(isMoving() ? State.CRUISING : State.PARKED);
    }

    private void become(State next) {
        if (census != null) {
            census.changed(id, state, next);
        }
        state = next;
    }

    public void setShift(Shift hours) {
        shift = hours;
    }

    /** Goes on or off duty if its shift says so, and returns whether it did. It finishes its rides first. */
    public boolean followShift(long secondOfDay) {
        if (shift == null || offShift != shift.covers(secondOfDay)) {
            return false;
        }
        offShift = !offShift;
        if (state.isFree() || state == State.OFF_DUTY) {
            standDown();
        }
        return true;
    }

    public boolean isOffShift() {
        return offShift;
    }

    public void withdraw() {
        leaving = true;
    }

    /** The profile must say whether it is free now. */
    public void setProfile(Profile attributes, int seatCount, String kindName) {
        profile = attributes;
        seats = seatCount;
        kind = kindName;
        knownFree = state.isFree();
    }

    /** Whether it has become free or busy since its profile was set. */
    public boolean isProfileStale() {
        return knownFree != state.isFree();
    }

    public void setCapability(int rectangles) {
        capability = rectangles;
    }
}
