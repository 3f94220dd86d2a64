package org.fleetlens.simulation.check;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.results.Duty;
import org.fleetlens.simulation.results.FleetStatistics;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.world.World;

/**
 * Holds that each second of a request is in its wait or its ride, and each second of a vehicle in one {@link Duty}. It
 * compares the results with what it saw at the last check.
 */
final class TimeLedger {
    private static final double ROUNDING_SECONDS = 1e-4;

    private record Seen(boolean riding, double setOffAt, double waited, double ridden) {}

    private final Map<Duty, Double> booked = new EnumMap<>(Duty.class);
    private Map<Integer, Seen> people = Map.of();
    private int vehicles;
    private long ended;
    private long seenAt = -1;

    void check(World world) {
        long now = world.clock().now();
        // After a jump, or at the first check, there is nothing to compare with.
        boolean follows = seenAt >= 0 && (seenAt == now || seenAt == now - 1);
        TripStatistics trips = world.metrics().get(TripStatistics.class);
        double ridden = 0;
        for (TripRecord trip : trips.lastEnded(follows ? trips.endedEver() - ended : 0)) {
            requireWhole(trip.id(), trip.waited(), trip.ridden(), Math.max(0, trip.endedAt() - trip.requestedAt()));
            ridden += trip.ridden() - riddenBefore(trip.id());
        }
        Map<Integer, Seen> present = new HashMap<>();
        for (Person person : world.people().all()) {
            Seen seen = new Seen(
                    person.state() == Person.State.RIDING,
                    person.setOffAt(),
                    person.waited((double) now),
                    person.ridden((double) now));
            requireWhole(person.id(), seen.waited, seen.ridden, Math.max(0, now - person.appearedAt()));
            requireRightSide(person.id(), seen);
            ridden += seen.ridden - riddenBefore(person.id());
            present.put(person.id(), seen);
        }
        FleetStatistics fleet = world.metrics().get(FleetStatistics.class);
        if (follows) {
            checkFleet(fleet, (double) vehicles * (now - seenAt), ridden);
        }
        for (Duty duty : Duty.values()) {
            booked.put(duty, fleet.seconds(duty));
        }
        people = present;
        vehicles = world.fleet().all().size();
        ended = trips.endedEver();
        seenAt = now;
    }

    private double riddenBefore(int person) {
        Seen before = people.get(person);
        return before == null ? 0 : before.ridden;
    }

    private static void requireWhole(int person, double waited, double ridden, double lived) {
        BrokenInvariant.require(
                waited >= -ROUNDING_SECONDS
                        && ridden >= -ROUNDING_SECONDS
                        && Math.abs(waited + ridden - lived) <= ROUNDING_SECONDS,
                "person " + person,
                "has waited %.3f s and ridden %.3f s, but asked %.3f s ago",
                waited,
                ridden,
                lived);
    }

    /** Someone who has not got in or out since the last check has gained time on one side only. */
    private void requireRightSide(int person, Seen seen) {
        Seen before = people.get(person);
        if (before != null && before.riding == seen.riding && Double.compare(before.setOffAt, seen.setOffAt) == 0) {
            BrokenInvariant.require(
                    Math.abs(seen.riding ? seen.waited - before.waited : seen.ridden - before.ridden)
                            <= ROUNDING_SECONDS,
                    "person " + person,
                    "has time counted as %s",
                    seen.riding ? "waiting while aboard" : "riding while at the kerb");
        }
    }

    private void checkFleet(FleetStatistics fleet, double lived, double ridden) {
        double total = 0;
        for (Duty duty : Duty.values()) {
            double gained = fleet.seconds(duty) - booked.getOrDefault(duty, 0.0);
            BrokenInvariant.require(
                    gained >= -ROUNDING_SECONDS, "the fleet", "has lost %.3f s of %s", -gained, duty.key());
            BrokenInvariant.require(
                    duty != Duty.CARRYING || gained <= ridden + ROUNDING_SECONDS,
                    "the fleet",
                    "has carried for %.3f s, but people rode for %.3f s",
                    gained,
                    ridden);
            total += gained;
        }
        BrokenInvariant.require(
                Math.abs(total - lived) <= ROUNDING_SECONDS,
                "the fleet",
                "has %.3f s in its states, of the %.0f s that have passed",
                total,
                lived);
    }
}
