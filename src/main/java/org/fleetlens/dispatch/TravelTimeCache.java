package org.fleetlens.dispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;

/** The travel times between the places of one round of planning. Each is found once. */
final class TravelTimeCache {
    private record Leg(Origin from, RoadPosition to) {}

    private final Router router;
    private final Map<Leg, Integer> known = new HashMap<>();

    TravelTimeCache(Router router) {
        this.router = router;
    }

    /** Infinite if there is no way. */
    double seconds(Origin from, RoadPosition to) {
        return inSeconds(known.computeIfAbsent(new Leg(from, to), unused -> router.millis(from, to)));
    }

    /** The times from many places to one, which share most of a search. */
    double[] seconds(List<Origin> from, RoadPosition to) {
        int[] all = new int[from.size()];
        Arrays.setAll(all, place -> place);
        Arrivals arrivals = router.to(to, from, all);
        double[] seconds = new double[all.length];
        Arrays.setAll(seconds, place -> inSeconds(arrivals.millis(place)));
        return seconds;
    }

    private static double inSeconds(int millis) {
        return millis < TravelTimes.NEVER ? millis / 1000.0 : Double.POSITIVE_INFINITY;
    }

    /** Keeps one of the times that were found together. */
    void remember(Origin from, RoadPosition to, double seconds) {
        known.putIfAbsent(
                new Leg(from, to), Double.isFinite(seconds) ? (int) Math.round(1000 * seconds) : TravelTimes.NEVER);
    }
}
