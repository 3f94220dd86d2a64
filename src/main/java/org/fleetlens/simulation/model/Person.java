package org.fleetlens.simulation.model;

import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.jspecify.annotations.Nullable;

/** A party that wants a ride. They leave the world on arriving or giving up. */
public final class Person {
    /** Someone is cut off while closures make their trip impossible. The digest hashes these names. */
    public enum State {
        WAITING,
        CUT_OFF,
        ASSIGNED,
        RIDING
    }

    public static final int LARGEST_PARTY = 1_000;

    private final int id;
    private final String label;
    private final RoadPosition destination;
    private final double appearedAt;
    private final Point origin;
    private RoadPosition position;
    private Point point;
    private State state = State.WAITING;
    private int party = 1;
    private String need = "";
    private double waitingSince;
    private @Nullable Vehicle vehicle;
    private double pickedUpAt = Double.NaN;
    private double setOffAt = Double.NaN;
    private double direct = Double.NaN;
    private double longestRide = Double.POSITIVE_INFINITY;
    private double dueAt = Double.POSITIVE_INFINITY;
    private @Nullable DispatchRound round;
    private int placeInRound;

    private double bookedAt;

    /** By the clock: the end of the longest wait as it was offered, and as it stands after delays that were beyond the dispatcher. */
    private double offeredBy = Double.POSITIVE_INFINITY;

    private double pickUpBy = Double.POSITIVE_INFINITY;
    private boolean accepted;

    private double aboardSince = Double.NaN;

    /** The seconds of the spells that have ended: at the kerb, aboard, and of those aboard, boarding. */
    private double waited;

    private double ridden;
    private double boarded;

    /** {@code label} is what the user calls them, or empty. */
    public Person(
            int id, String label, RoadPosition position, Point point, RoadPosition destination, double appearedAt) {
        this.id = id;
        this.label = label;
        this.position = position;
        this.point = point;
        origin = point;
        this.destination = destination;
        this.appearedAt = appearedAt;
        waitingSince = appearedAt;
        bookedAt = appearedAt;
    }

    public int id() {
        return id;
    }

    public String label() {
        return label;
    }

    public RoadPosition destination() {
        return destination;
    }

    /** When they come to the kerb. For a booking that is its set time, which may be still to come. */
    public double appearedAt() {
        return appearedAt;
    }

    /** When they asked. */
    public double bookedAt() {
        return bookedAt;
    }

    public boolean isBooked() {
        return bookedAt < appearedAt;
    }

    /** Whether they have booked for a time that is still to come. */
    public boolean isAhead(long now) {
        return appearedAt > now;
    }

    /** The end of the longest wait that they were offered; infinite if there is none. */
    public double offeredBy() {
        return offeredBy;
    }

    /** The same, plus any delay by the roads. Infinite too once a closure, a flat battery or the user has taken their vehicle. */
    public double pickUpBy() {
        return pickUpBy;
    }

    /** Whether they have still to be promised their longest wait, or refused. */
    public boolean awaitsAnswer() {
        return !accepted && Double.isFinite(offeredBy);
    }

    /** Whether they have been promised a longest wait that still binds, and have not been picked up. */
    public boolean awaitsPromisedPickUp() {
        return accepted && Double.isFinite(pickUpBy) && Double.isNaN(pickedUpAt);
    }

    public void bookAt(double when) {
        bookedAt = when;
    }

    public void offerWait(double seconds) {
        offeredBy = appearedAt + seconds;
        pickUpBy = offeredBy;
    }

    /** For a delay that is not the dispatcher's doing. */
    public void excuseUntil(double time) {
        pickUpBy = Double.isNaN(pickedUpAt) ? Math.max(pickUpBy, time) : pickUpBy;
    }

    /** Where they wait, or last waited. */
    public RoadPosition position() {
        return position;
    }

    public Point point() {
        return point;
    }

    public State state() {
        return state;
    }

    public int party() {
        return party;
    }

    /** The kind of vehicle that they need; empty for any. */
    public String need() {
        return need;
    }

    /** When their patience began to run. */
    public double waitingSince() {
        return waitingSince;
    }

    public @Nullable Vehicle vehicle() {
        return vehicle;
    }

    /** NaN until the first pick-up. */
    public double pickedUpAt() {
        return pickedUpAt;
    }

    /** When they last got in. */
    public double aboardSince() {
        return aboardSince;
    }

    /** When the ride began, after boarding. */
    public double setOffAt() {
        return setOffAt;
    }

    /** What a shared ride has promised, in seconds. */
    public double longestRide() {
        return longestRide;
    }

    public boolean hasPromise() {
        return Double.isFinite(longestRide);
    }

    /** The latest pick-up that a shared ride has promised, by the clock. */
    public double dueAt() {
        return dueAt;
    }

    /** The last assignment that considered them. */
    public @Nullable DispatchRound round() {
        return round;
    }

    public int placeInRound() {
        return placeInRound;
    }

    public void setParty(int size, String kindNeeded) {
        party = size;
        need = kindNeeded;
    }

    public void consideredIn(DispatchRound latest, int place) {
        round = latest;
        placeInRound = place;
    }

    public void assignTo(Vehicle chosen) {
        vehicle = chosen;
        state = State.ASSIGNED;
        accepted = true;
    }

    public void promiseRide(double seconds) {
        longestRide = seconds;
    }

    public void promisePickUp(double time) {
        dueAt = time;
    }

    /** {@code directSeconds} is what the ride would take with no other stops. */
    public void board(double when, double boarding, double directSeconds) {
        state = State.RIDING;
        setOffAt = when + boarding;
        waited += when - waitingSince;
        aboardSince = when;
        direct = Double.isNaN(pickedUpAt) ? directSeconds : direct;
        pickedUpAt = Double.isNaN(pickedUpAt) ? when : pickedUpAt;
    }

    /** Short of their destination. Their patience starts afresh. */
    public void getOff(RoadPosition kerb, Point at, double when) {
        position = kerb;
        point = at;
        ridden += when - aboardSince;
        boarded += Math.min(when, setOffAt) - aboardSince;
        waitingSince = when;
    }

    public void loseVehicle() {
        vehicle = null;
        round = null;
        longestRide = Double.POSITIVE_INFINITY;
        dueAt = Double.POSITIVE_INFINITY;
    }

    public void letWait(boolean canTravel) {
        state = canTravel ? State.WAITING : State.CUT_OFF;
    }

    /** All their seconds at the kerb up to a moment, which is not before their last change of state. */
    public double waited(double until) {
        return waited + (state == State.RIDING ? 0 : Math.max(0, until - waitingSince));
    }

    /** The same for their seconds aboard, boarding included. */
    public double ridden(double until) {
        return ridden + (state == State.RIDING ? until - aboardSince : 0);
    }

    /** Of a request that is still open. */
    public TripRecord tripSoFar(RoadNetwork network, long now) {
        return trip(network, outcomeSoFar(), Double.NaN, (double) now);
    }

    public TripRecord trip(RoadNetwork network, TripRecord.Outcome outcome, double endedAt) {
        return trip(network, outcome, endedAt, endedAt);
    }

    private TripRecord trip(RoadNetwork network, TripRecord.Outcome outcome, double endedAt, double until) {
        return new TripRecord(
                id,
                label,
                origin,
                network.pointAt(destination),
                party,
                vehicle == null ? 0 : vehicle.id(),
                outcome,
                appearedAt,
                pickedUpAt,
                endedAt,
                waited(until),
                ridden(until),
                boarded + (state == State.RIDING ? Math.min(until, setOffAt) - aboardSince : 0),
                direct);
    }

    public TripRecord.Outcome outcomeSoFar() {
        return switch (state) {
            case WAITING -> TripRecord.Outcome.WAITING;
            case CUT_OFF -> TripRecord.Outcome.UNREACHABLE;
            case ASSIGNED -> TripRecord.Outcome.ASSIGNED;
            case RIDING -> TripRecord.Outcome.RIDING;
        };
    }
}
