package org.fleetlens.dispatch;

import java.util.Arrays;
import java.util.List;

/**
 * When a vehicle will be done with each of its calls, and how much later that may be. Gap g lies before call g, and the
 * last gap after the last call.
 */
final class Timetable {
    /** Times this close together, in seconds, are the same. */
    static final double GRAIN = 1e-6;

    private final double[] ready;
    private final int[] load;
    private final double[] arrival;
    private final double[] slack;
    private boolean kept = true;

    /** It is worked out only as far as the first call that exceeds a seat or a promise. */
    Timetable(Situation.Cab cab, List<Situation.Call> calls, Legs legs, double boarding) {
        ready = new double[calls.size() + 1];
        load = new int[ready.length];
        arrival = new double[calls.size()];
        slack = new double[ready.length];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        ready[0] = cab.lead();
        load[0] = cab.aboard();
        for (int i = 0; i < calls.size() && kept; i++) {
            Situation.Call call = calls.get(i);
            load[i + 1] = load[i] + call.load();
            arrival[i] = load[i + 1] > cab.seats()
                    ? Double.POSITIVE_INFINITY
                    : ready[i]
                            + legs.seconds(
                                    i == 0 ? cab.from() : calls.get(i - 1).at(), call.at());
            ready[i + 1] = arrival[i] + (call.load() > 0 ? boarding : 0);
            int boarded = boardedBy(calls, i);
            double spare = call.limit() - (arrival[i] - (boarded == 0 ? 0 : ready[boarded]));
            kept = Double.isFinite(arrival[i]) && spare >= -GRAIN;
            for (int gap = boarded; gap <= i; gap++) {
                slack[gap] = Math.min(slack[gap], spare);
            }
        }
    }

    /** The gap from which a call's limit counts: the one after its rider's pick-up, or else the first. */
    private static int boardedBy(List<Situation.Call> calls, int call) {
        int gap = call;
        while (gap > 0 && calls.get(gap - 1).rider() != calls.get(call).rider()) {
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
