package org.fleetlens.dispatch;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fleetlens.common.Settings;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.Router;

/**
 * What a {@link DispatchPolicy} decides on. People and vehicles go by their places in these lists; people are in order of arrival.
 *
 * @param longest the longest allowed time to a pick-up, in milliseconds
 * @param boarding how long each pick-up takes, in seconds
 */
public record DispatchState(
        Settings settings,
        Router router,
        List<Request> people,
        List<VehicleEntry> vehicles,
        AssignmentConstraints.Fit fit,
        Problem.Finder finder,
        int longest,
        double boarding) {
    /**
     * A party that wants a vehicle.
     *
     * @param holder marks a person who already has a vehicle on its way
     * @param earliest the seconds until the set time of a booking; 0 once they are at the kerb
     * @param latest the seconds within which they must be picked up, if at all; infinite if there is no such limit
     */
    public record Request(
            int id,
            RoadPosition from,
            RoadPosition to,
            int party,
            double waited,
            boolean holder,
            double earliest,
            double latest) {
        public Request(int id, RoadPosition from, RoadPosition to, int party, double waited, boolean holder) {
            this(id, from, to, party, waited, holder, 0, Double.POSITIVE_INFINITY);
        }

        /** Whether a vehicle that is so far from them keeps their longest wait. */
        boolean isInTime(VehicleEntry vehicle, int millis) {
            return vehicle.lead() + millis / 1000.0 <= latest;
        }
    }

    /** A vehicle that can set off from a place in {@code lead} seconds, and the calls that it is committed to from there. */
    public record VehicleEntry(int id, Origin from, double lead, int seats, int aboard, List<Waypoint> waypoints) {}

    /**
     * A pick-up, which adds to the load, or a drop-off, which takes from it.
     *
     * @param rider the same number for a person's two calls
     * @param limit for a pick-up, the seconds from now by which it is due; for a drop-off, the seconds of riding that are left of the promise
     * @param earliest for a booked pick-up, the seconds from now until its set time; else 0
     */
    public record Waypoint(RoadPosition at, int rider, int load, double limit, double earliest) {
        public Waypoint(RoadPosition at, int rider, int load, double limit) {
            this(at, rider, load, limit, 0);
        }
    }

    Problem problem() {
        return new Problem(
                router,
                people.stream().map(Request::from).toList(),
                vehicles.stream().map(VehicleEntry::from).toList(),
                finder);
    }

    /** The times to a person from the k vehicles that suit them and arrive soonest, of those that pass a test. */
    Arrivals soonest(int person, int k, List<? extends Origin> places, IntPredicate able) {
        int[] wanted = IntStream.range(0, vehicles.size())
                .filter(vehicle -> able.test(vehicle) && fit.suits(person, vehicle))
                .toArray();
        return router.to(people.get(person).from, places, wanted).soonest(k);
    }

    /** The same, of those that would keep the person's longest wait, and have the range to fetch them and carry them alone. */
    Arrivals soonestInRange(int person, int k, List<? extends Origin> places, IntPredicate able) {
        Arrivals best = soonest(person, k, places, able);
        Arrivals.Test inRange = (vehicle, millis) -> fit.reaches(person, vehicle, millis);
        return best.first(k, inRange).size() == best.size()
                ? best
                : soonest(person, places.size(), places, able).first(k, inRange);
    }

    /** Of all the people, in seconds. Priority is counted down from it. */
    double longestWait() {
        return people.stream().mapToDouble(Request::waited).max().orElse(0);
    }
}
