package org.fleetlens.dispatch;

import java.util.Arrays;
import java.util.List;

/**
 * When a vehicle will be done with each of its calls, and how much later that may be. Gap g lies before call g, and the
 * last gap after the last call.
 */
final class SlackTimes {
    /** Times this close together, in seconds, are the same. */
    static final double GRAIN = 1e-6;

    private final double[] ready;
    private final int[] load;
    private final double[] arrival;
    private final double[] slack;
    private boolean kept = true;

    /** It is worked out only as far as the first call that exceeds a seat or a promise. */
    SlackTimes(
            DispatchState.VehicleEntry entry,
            List<DispatchState.Waypoint> waypoints,
            TravelTimeCache times,
            double boarding) {
        ready = new double[waypoints.size() + 1];
        load = new int[ready.length];
        arrival = new double[waypoints.size()];
        slack = new double[ready.length];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        ready[0] = entry.lead();
        load[0] = entry.aboard();
        for (int i = 0; i < waypoints.size() && kept; i++) {
            DispatchState.Waypoint waypoint = waypoints.get(i);
            load[i + 1] = load[i] + waypoint.load();
            arrival[i] = load[i + 1] > entry.seats()
                    ? Double.POSITIVE_INFINITY
                    : ready[i]
                            + times.seconds(
                                    i == 0 ? entry.from() : waypoints.get(i - 1).at(), waypoint.at());
            ready[i + 1] = waypoint.load() > 0 ? Math.max(arrival[i], waypoint.earliest()) + boarding : arrival[i];
            int boarded = boardedBy(waypoints, i);
            double spare = waypoint.limit() - (arrival[i] - (boarded == 0 ? 0 : ready[boarded]));
            kept = Double.isFinite(arrival[i]) && spare >= -GRAIN;
            for (int gap = i; gap >= boarded; gap--) {
                // Time spent standing for a booking takes up a delay that comes before it.
                spare += gap < i ? Math.max(0, waypoints.get(gap).earliest() - arrival[gap]) : 0;
                slack[gap] = Math.min(slack[gap], spare);
            }
        }
    }

    /** The gap from which a call's limit counts: the one after its rider's pick-up, or else the first. */
    private static int boardedBy(List<DispatchState.Waypoint> waypoints, int call) {
        int gap = call;
        while (gap > 0 && waypoints.get(gap - 1).rider() != waypoints.get(call).rider()) {
            gap--;
        }
        return gap;
    }

    /** When the last call is done; infinite if a seat or a promise would be exceeded on the way. */
    double finish() {
        return kept ? ready[ready.length - 1] : Double.POSITIVE_INFINITY;
    }

    /** When the vehicle sets off into a gap. */
    double ready(int gap) {
        return ready[gap];
    }

    /** The people aboard in a gap. */
    int load(int gap) {
        return load[gap];
    }

    /** The latest that the vehicle may come out of a gap, and still keep its promises. */
    double latest(int gap) {
        return gap < arrival.length ? arrival[gap] + slack[gap] : Double.POSITIVE_INFINITY;
    }

    /** By how much the calls after a gap may be put off. */
    double slack(int gap) {
        return slack[gap];
    }
}
