package org.fleetlens.simulation.results;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.Settings;
import org.fleetlens.simulation.config.BookingSettings;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.TripRecord;

/** Reports how promises and bookings have fared. */
public final class BookingStatistics implements Statistics, Events.RequestListener {
    public static final Metric REFUSED = new Metric(
            "counted_refused", "Refused", Metric.Unit.COUNT, "No vehicle could promise them the longest wait.");

    public static final Metric BROKEN = new Metric(
            "promises_broken",
            "Promises broken",
            Metric.Unit.COUNT,
            "Accepted, and not picked up within the promised wait, because the roads changed or their vehicle was lost.");

    public static final Metric BOOKED =
            new Metric("booked", "Booked ahead", Metric.Unit.COUNT, "Requests for a set time that has come.");

    public static final Metric ON_TIME = new Metric(
            "booked_on_time_percent",
            "Bookings on time",
            Metric.Unit.PERCENT,
            "Picked up at the set time, to the second.");

    static final Statistics.Provider PROVIDER =
            new Statistics.Provider(List.of(REFUSED, BROKEN, BOOKED, ON_TIME), BookingStatistics::new);

    /** Travel times are rounded to a millisecond on each road. */
    private static final double ROUNDING_SECONDS = 1;

    /** A request with a booking or a longest wait. {@code number} counts all the requests that had ended with it. */
    @Immutable
    private record Entry(long number, double time, boolean refused, boolean broken, boolean booked, boolean onTime) {}

    private final Statistics.Sources world;
    private final Deque<Entry> ended = new ArrayDeque<>();
    private long endedEver;
    private boolean anyOffered;
    private boolean anyBooked;

    private BookingStatistics(Statistics.Sources world) {
        this.world = world;
    }

    @Override
    public void requested(Person person) {
        anyOffered |= Double.isFinite(person.offeredBy());
        anyBooked |= person.isBooked();
    }

    /** It forgets a request when {@link TripStatistics} does, so that their counts add up. */
    @Override
    public void left(Person person, TripRecord.Outcome outcome, double when) {
        endedEver++;
        if (outcome != TripRecord.Outcome.REMOVED && (person.isBooked() || Double.isFinite(person.offeredBy()))) {
            ended.add(entry(person, outcome == TripRecord.Outcome.REFUSED, Double.POSITIVE_INFINITY));
        }
        if (!ended.isEmpty() && ended.getFirst().number <= endedEver - TripStatistics.MOST_KEPT) {
            ended.removeFirst();
        }
    }

    /** {@code soonest} stands for a pick-up that there has not been. */
    private Entry entry(Person person, boolean refused, double soonest) {
        boolean pickedUp = !Double.isNaN(person.pickedUpAt());
        return new Entry(
                endedEver,
                person.appearedAt(),
                refused,
                !person.awaitsAnswer()
                        && (pickedUp ? person.pickedUpAt() : soonest) > person.offeredBy() + ROUNDING_SECONDS,
                person.isBooked(),
                person.isBooked() && pickedUp && person.pickedUpAt() <= person.appearedAt() + ROUNDING_SECONDS);
    }

    @Override
    public void report(Map<Metric, Double> figures) {
        double now = (double) world.clock().now();
        Settings settings = world.clock().config().settings();
        List<Entry> counted = Stream.concat(
                        ended.stream(), world.people().all().stream().map(person -> entry(person, false, now)))
                .filter(entry -> entry.time >= world.clock().config().warmUp() && entry.time <= now)
                .toList();
        boolean promising = anyOffered || settings.number(BookingSettings.PROMISE) > 0;
        double booked = count(counted, Entry::booked, anyBooked || settings.number(BookingSettings.BOOKED) > 0);
        figures.put(REFUSED, count(counted, Entry::refused, promising));
        figures.put(BROKEN, count(counted, Entry::broken, promising));
        figures.put(BOOKED, booked);
        figures.put(ON_TIME, 100 * count(counted, Entry::onTime, true) / booked);
    }

    private static double count(List<Entry> entries, Predicate<Entry> test, boolean inUse) {
        return inUse ? (double) entries.stream().filter(test).count() : Double.NaN;
    }
}
