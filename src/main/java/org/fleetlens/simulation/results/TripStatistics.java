package org.fleetlens.simulation.results;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.model.TripRecord.Outcome;
import org.fleetlens.simulation.model.Vehicle;

/** Keeps the record of every request, and reports the waits and the rides. */
public final class TripStatistics implements Statistics, Events.RequestListener {
    public static final Metric WITHIN_TARGET = new Metric(
            "within_target_percent",
            "Picked up within the target",
            Metric.Unit.PERCENT,
            "Of all requests. Those who gave up, were refused or could not be reached count against it; those who still have time to be picked up are left out.");
    public static final Metric MEAN_WAIT = new Metric(
            "wait_mean_seconds",
            "Mean wait",
            Metric.Unit.SECONDS,
            "Of everyone who could be reached and was not refused, with all their time at the kerb. Those who gave up or still wait count with the time that they have waited.");
    public static final Metric MEDIAN_WAIT =
            new Metric("wait_median_seconds", "Median wait", Metric.Unit.SECONDS, "Half waited no longer than this.");
    public static final Metric P90_WAIT = new Metric(
            "wait_p90_seconds", "90th percentile wait", Metric.Unit.SECONDS, "Nine in ten waited no longer than this.");
    public static final Metric P95_WAIT = new Metric(
            "wait_p95_seconds",
            "95th percentile wait",
            Metric.Unit.SECONDS,
            "Nineteen in twenty waited no longer than this.");
    public static final Metric REQUESTS = new Metric(
            "counted_requests", "Requests", Metric.Unit.COUNT, "Made after the warm-up. A party is one request.");
    public static final Metric SERVED = new Metric("served", "Served", Metric.Unit.COUNT, "Delivered, or riding now.");
    public static final Metric GAVE_UP = new Metric(
            "counted_gave_up", "Gave up", Metric.Unit.COUNT, "Their patience ran out before a vehicle was sent.");
    public static final Metric UNREACHABLE = new Metric(
            "counted_unreachable",
            "Unreachable",
            Metric.Unit.COUNT,
            "Closures cut off their place or their destination.");
    public static final Metric STILL_WAITING = new Metric(
            "still_waiting",
            "Still waiting",
            Metric.Unit.COUNT,
            "At the kerb now, with or without a vehicle on its way.");
    public static final Metric MEAN_RIDE = new Metric(
            "ride_mean_seconds", "Mean ride", Metric.Unit.SECONDS, "All the time aboard, boarding included.");
    public static final Metric DETOUR = new Metric(
            "detour_percent",
            "Detour",
            Metric.Unit.PERCENT,
            "How much longer the rides took, once everyone was in, than the direct ones would have, as the roads were at the pick-up.");

    static final Statistics.Provider PROVIDER = new Statistics.Provider(
            List.of(
                    WITHIN_TARGET,
                    MEAN_WAIT,
                    MEDIAN_WAIT,
                    P90_WAIT,
                    P95_WAIT,
                    REQUESTS,
                    SERVED,
                    GAVE_UP,
                    UNREACHABLE,
                    STILL_WAITING,
                    MEAN_RIDE,
                    DETOUR),
            TripStatistics::new);

    /** Older trips are forgotten, so that a run can go on for ever. */
    static final int MOST_KEPT = 500_000;

    private final Statistics.Sources world;
    private final Deque<TripRecord> ended = new ArrayDeque<>();
    private final Map<Outcome, Integer> left = new HashMap<>();
    private int pickedUp;
    private double secondsWaited;
    private long endedEver;

    /** The waits of the ended trips that count under the warm-up {@code talliedFor}, so that the mean is cheap enough for every frame. */
    private double endedWait;

    private int endedWaits;
    private double talliedFor;

    private TripStatistics(Statistics.Sources world) {
        this.world = world;
    }

    @Override
    public void pickedUp(Person person, boolean again) {
        if (!again) {
            pickedUp++;
            secondsWaited += person.pickedUpAt() - person.appearedAt();
        }
    }

    @Override
    public void left(Person person, Outcome outcome, double when) {
        left.merge(outcome, 1, Integer::sum);
        if (ended.size() == MOST_KEPT) {
            tally(ended.removeFirst(), -1);
        }
        ended.add(person.trip(world.network(), outcome, when));
        tally(ended.getLast(), 1);
        endedEver++;
    }

    private void tally(TripRecord trip, int sign) {
        if (counts(trip, talliedFor) && trip.hasWait()) {
            endedWait += sign * trip.waited();
            endedWaits += sign;
        }
    }

    private static boolean counts(TripRecord trip, double warmUp) {
        return trip.requestedAt() >= warmUp && trip.outcome() != Outcome.REMOVED;
    }

    /** The figure {@link #MEAN_WAIT}. */
    private double meanWait() {
        if (talliedFor != world.clock().config().warmUp()) {
            talliedFor = world.clock().config().warmUp();
            endedWait = 0;
            endedWaits = 0;
            ended.forEach(trip -> tally(trip, 1));
        }
        double seconds = endedWait;
        int waits = endedWaits;
        for (Person person : world.people().all()) {
            if (person.appearedAt() >= talliedFor
                    && !person.isAhead(world.clock().now())
                    && (person.state() != Person.State.CUT_OFF || !Double.isNaN(person.pickedUpAt()))) {
                seconds += person.waited((double) world.clock().now());
                waits++;
            }
        }
        return waits == 0 ? Double.NaN : seconds / waits;
    }

    /** How many requests have ended since the start. */
    public long endedEver() {
        return endedEver;
    }

    /** Those that ended last, the latest first. */
    public List<TripRecord> lastEnded(long count) {
        List<TripRecord> last = new ArrayList<>();
        for (Iterator<TripRecord> each = ended.descendingIterator(); last.size() < count && each.hasNext(); ) {
            last.add(each.next());
        }
        return last;
    }

    /** Every request so far that has not been forgotten, in no set order. */
    public Stream<TripRecord> all() {
        return Stream.concat(
                ended.stream(),
                world.people().all().stream()
                        .map(person ->
                                person.tripSoFar(world.network(), world.clock().now())));
    }

    /** The requests after the warm-up, less those that a user has deleted, and bookings whose time is still to come. */
    public Stream<TripRecord> counted() {
        return all().filter(trip -> counts(trip, world.clock().config().warmUp())
                && trip.requestedAt() <= world.clock().now());
    }

    /** Of the counted requests that have a wait, in ascending order. */
    public double[] waits() {
        return counted()
                .filter(TripRecord::hasWait)
                .mapToDouble(TripRecord::waited)
                .sorted()
                .toArray();
    }

    public Results results() {
        Map<Outcome, Integer> counts = new HashMap<>(left);
        world.people().all().forEach(person -> counts.merge(person.outcomeSoFar(), 1, Integer::sum));
        ToIntFunction<Outcome> count = outcome -> counts.getOrDefault(outcome, 0);
        List<Vehicle> vehicles = world.fleet().all();
        return new Results(
                vehicles.size(),
                (int) vehicles.stream()
                        .filter(vehicle -> vehicle.state().isFree())
                        .count(),
                world.people().requests(),
                count.applyAsInt(Outcome.WAITING),
                count.applyAsInt(Outcome.ASSIGNED),
                count.applyAsInt(Outcome.RIDING),
                count.applyAsInt(Outcome.DELIVERED),
                count.applyAsInt(Outcome.GAVE_UP),
                count.applyAsInt(Outcome.UNREACHABLE),
                count.applyAsInt(Outcome.REMOVED),
                count.applyAsInt(Outcome.REFUSED),
                pickedUp,
                pickedUp == 0 ? 0 : secondsWaited / pickedUp,
                meanWait());
    }

    @Override
    public void report(Map<Metric, Double> figures) {

        double target = 60 * world.clock().config().settings().number(PlanSettings.TARGET);
        List<TripRecord> trips = counted().toList();
        ToDoubleFunction<Predicate<TripRecord>> count =
                test -> (double) trips.stream().filter(test).count();
        Predicate<TripRecord> atKerb = is(Outcome.WAITING).or(is(Outcome.ASSIGNED));
        Predicate<TripRecord> stillHasTime = atKerb.and(trip -> !trip.wasPickedUp() && trip.waited() <= target);
        double[] waits = waits();
        List<TripRecord> delivered =
                trips.stream().filter(is(Outcome.DELIVERED)).toList();
        double ridden = delivered.stream().mapToDouble(TripRecord::ride).sum();
        figures.put(
                WITHIN_TARGET,
                100
                        * count.applyAsDouble(trip -> trip.pickedUpAt() - trip.requestedAt() <= target)
                        / count.applyAsDouble(stillHasTime.negate()));
        figures.put(MEAN_WAIT, meanWait());
        figures.put(MEDIAN_WAIT, percentile(waits, 50));
        figures.put(P90_WAIT, percentile(waits, 90));
        figures.put(P95_WAIT, percentile(waits, 95));
        figures.put(REQUESTS, (double) trips.size());
        figures.put(SERVED, delivered.size() + count.applyAsDouble(is(Outcome.RIDING)));
        figures.put(GAVE_UP, count.applyAsDouble(is(Outcome.GAVE_UP)));
        figures.put(UNREACHABLE, count.applyAsDouble(is(Outcome.UNREACHABLE)));
        figures.put(STILL_WAITING, count.applyAsDouble(atKerb));
        figures.put(MEAN_RIDE, ridden / delivered.size());
        figures.put(
                DETOUR,
                100
                        * ((ridden
                                                - delivered.stream()
                                                        .mapToDouble(TripRecord::boarding)
                                                        .sum())
                                        / delivered.stream()
                                                .mapToDouble(TripRecord::direct)
                                                .sum()
                                - 1));
    }

    private static Predicate<TripRecord> is(Outcome outcome) {
        return trip -> trip.outcome() == outcome;
    }

    /** By nearest rank. */
    public static double percentile(double[] sorted, int percent) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) ((percent * (long) sorted.length + 99) / 100) - 1];
    }
}
