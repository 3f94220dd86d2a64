package org.fleetlens.dispatch;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fleetlens.routing.TravelTimes;
import org.jspecify.annotations.Nullable;

/**
 * What a policy adds to the assignment query. Times are in milliseconds.
 *
 * @param lead for each vehicle, how long it is before it can set off from its place
 * @param handicap for each person, a cost that is added to all of their pairs, so that others come first
 * @param handicapIfAllFit takes its place when everyone who has a candidate can be served; null if nothing does
 * @param longest the longest allowed time to a pick-up
 */
public record AssignmentConstraints(
        Fit fit,
        IntUnaryOperator lead,
        IntUnaryOperator handicap,
        @Nullable IntUnaryOperator handicapIfAllFit,
        int longest) {
    public static final AssignmentConstraints NONE =
            new AssignmentConstraints(Fit.ANY, vehicle -> 0, person -> 0, null, TravelTimes.NEVER - 1);

    /** Who may ride in what. */
    public interface Fit {
        Fit ANY = new Fit() {
            @Override
            public boolean suits(int person, int vehicle) {
                return true;
            }

            @Override
            public boolean isChoosy(int person) {
                return false;
            }
        };

        boolean suits(int person, int vehicle);

        /** False only if every vehicle suits the person. */
        boolean isChoosy(int person);

        /** Whether a vehicle that suits the person, and is so far from them, comes in time and has the range for their ride alone. */
        default boolean reaches(int person, int vehicle, int millis) {
            return true;
        }

        /** Whether a vehicle has the range for these calls, the person's among them, which take at most so many seconds. */
        default boolean lasts(int person, int vehicle, List<DispatchState.Waypoint> waypoints, double seconds) {
            return true;
        }
    }

    /** Whether a pair's cost is anything but its travel time and the person's handicap. */
    boolean bindsPairs(Problem problem) {
        return longest < NONE.longest
                || IntStream.range(0, problem.people().size()).anyMatch(fit::isChoosy)
                || IntStream.range(0, problem.vehicles().size()).anyMatch(vehicle -> lead.applyAsInt(vehicle) > 0);
    }
}
