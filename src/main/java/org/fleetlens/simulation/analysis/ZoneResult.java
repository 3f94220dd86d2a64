package org.fleetlens.simulation.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlens.simulation.demand.Zone;
import org.fleetlens.simulation.demand.Zones;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.world.World;

/**
 * What became of the requests that were made in one zone after the warm-up.
 *
 * @param meanWait as {@link TripStatistics#MEAN_WAIT}; NaN if nobody has one
 * @param arrivals the requests from anywhere that were delivered there
 */
public record ZoneResult(
        Zone zone,
        int requests,
        int served,
        int gaveUp,
        int unreachable,
        double meanWait,
        double p90Wait,
        int arrivals,
        int refused) {
    /** One for each of the world's zones, in their order. */
    public static List<ZoneResult> of(World world) {
        Zones zones = world.demand().zones();
        if (zones.isEmpty()) {
            return List.of();
        }
        Map<Integer, List<TripRecord>> made = new HashMap<>();
        Map<Integer, Integer> arrivals = new HashMap<>();
        world.metrics().get(TripStatistics.class).counted().forEach(trip -> {
            made.computeIfAbsent(zones.at(trip.from()), zone -> new ArrayList<>())
                    .add(trip);
            if (trip.outcome() == TripRecord.Outcome.DELIVERED) {
                arrivals.merge(zones.at(trip.to()), 1, Integer::sum);
            }
        });
        return IntStream.range(0, zones.all().size())
                .mapToObj(zone ->
                        of(zones.all().get(zone), made.getOrDefault(zone, List.of()), arrivals.getOrDefault(zone, 0)))
                .toList();
    }

    private static ZoneResult of(Zone zone, List<TripRecord> trips, int arrivals) {

        double[] waits = trips.stream()
                .filter(TripRecord::hasWait)
                .mapToDouble(TripRecord::waited)
                .sorted()
                .toArray();
        return new ZoneResult(
                zone,
                trips.size(),
                count(trips, TripRecord.Outcome.DELIVERED) + count(trips, TripRecord.Outcome.RIDING),
                count(trips, TripRecord.Outcome.GAVE_UP),
                count(trips, TripRecord.Outcome.UNREACHABLE),
                Arrays.stream(waits).average().orElse(Double.NaN),
                TripStatistics.percentile(waits, 90),
                arrivals,
                count(trips, TripRecord.Outcome.REFUSED));
    }

    static int count(List<TripRecord> trips, TripRecord.Outcome outcome) {
        return (int) trips.stream().filter(trip -> trip.outcome() == outcome).count();
    }

    public int unserved() {
        return refused + gaveUp + unreachable;
    }

    public int stillWaiting() {
        return requests - served - unserved();
    }
}
