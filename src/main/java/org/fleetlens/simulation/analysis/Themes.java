package org.fleetlens.simulation.analysis;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.Parameter;
import org.fleetlens.geometry.Box;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.demand.Zones;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.results.FleetStatistics;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.world.World;

/**
 * The planner's map layers. Each but the zones themselves is empty unless it was asked for.
 *
 * @param passes for each road, how often it has been driven since the warm-up
 * @param reach for each arc, the seconds in which the nearest free vehicle would have driven the whole of it
 * @param reachSeconds the limit beyond which that is not worked out
 */
public record Themes(
        List<Area> waits,
        IntList passes,
        FloatList reach,
        double reachSeconds,
        double targetSeconds,
        Zones zones,
        List<ZoneResult> byZone,
        Ranking ranking) {
    public static final Themes NONE =
            new Themes(List.of(), IntList.of(), FloatList.of(), 0, 0, Zones.NONE, List.of(), Ranking.NONE);

    public static final Parameter.Quantity REACH = new Parameter.Quantity(
            "reach",
            "Show reach in",
            "min",
            3,
            0.1,
            120,
            false,
            "The map can show the streets that a free vehicle would reach within this time.");

    public enum Kind {
        WAITS,
        ROAD_USE,
        REACH,
        ZONE_WAITS,
        ZONE_REQUESTS
    }

    /** The requests made in one square. {@code unserved} were refused, gave up or could not be reached; the mean is NaN if nobody could. */
    public record Area(Box box, int requests, int unserved, double meanWait) {}

    private static final int AREAS_ACROSS = 20;

    public static Themes of(World world, Set<Kind> wanted, double reach) {
        Zones zones = world.demand().zones();
        return (wanted.isEmpty() && zones.isEmpty()) || world.map().isFreeSpace()
                ? NONE
                : new Themes(
                        wanted.contains(Kind.WAITS) ? waits(world) : List.of(),
                        wanted.contains(Kind.ROAD_USE)
                                ? world.metrics().get(FleetStatistics.class).passes()
                                : IntList.of(),
                        wanted.contains(Kind.REACH) ? reach(world, reach) : FloatList.of(),
                        reach,
                        60 * world.settings().number(PlanSettings.TARGET),
                        zones,
                        wanted.contains(Kind.ZONE_WAITS) || wanted.contains(Kind.ZONE_REQUESTS)
                                ? ZoneResult.of(world)
                                : List.of(),
                        wanted.contains(zones.isEmpty() ? Kind.WAITS : Kind.ZONE_WAITS)
                                ? Ranking.of(District.of(world), 1)
                                : Ranking.NONE);
    }

    static double cellSide(World world) {
        return 50 * Math.ceil(Math.sqrt(world.map().network().body().area() + 1) / AREAS_ACROSS / 50);
    }

    /** By where they were made. */
    static Map<Box, List<TripRecord>> bySquare(Stream<TripRecord> trips, double side) {
        return trips.collect(Collectors.groupingBy(
                trip -> Box.around(
                        (Math.floor(trip.from().x() / side) + 0.5) * side,
                        (Math.floor(trip.from().y() / side) + 0.5) * side,
                        side / 2),
                LinkedHashMap::new,
                Collectors.toList()));
    }

    private static List<Area> waits(World world) {
        return bySquare(world.metrics().get(TripStatistics.class).counted(), cellSide(world)).entrySet().stream()
                .map(cell -> new Area(
                        cell.getKey(),
                        cell.getValue().size(),
                        (int) cell.getValue().stream()
                                .filter(trip -> trip.outcome() == TripRecord.Outcome.GAVE_UP
                                        || trip.outcome() == TripRecord.Outcome.REFUSED
                                        || trip.outcome() == TripRecord.Outcome.UNREACHABLE)
                                .count(),
                        cell.getValue().stream()
                                .filter(TripRecord::hasWait)
                                .mapToDouble(TripRecord::waited)
                                .average()
                                .orElse(Double.NaN)))
                .toList();
    }

    private static FloatList reach(World world, double limit) {
        Router router = world.traffic().router();
        int[] entered = router.graph()
                .reach(
                        world.dispatcher().free().stream()
                                .map(world.driver()::start)
                                .toList(),
                        1000 * limit);
        float[] seconds = new float[entered.length];
        for (int arc = 0; arc < seconds.length; arc++) {
            seconds[arc] = entered[arc] < TravelTimes.NEVER
                    ? (entered[arc] + router.times().millis(arc)) / 1000f
                    : Float.POSITIVE_INFINITY;
        }
        return FloatArrayList.wrap(seconds);
    }
}
