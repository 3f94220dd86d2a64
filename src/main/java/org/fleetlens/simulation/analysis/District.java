package org.fleetlens.simulation.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.demand.Zone;
import org.fleetlens.simulation.demand.Zones;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.world.World;
import org.jspecify.annotations.Nullable;

/**
 * How the requests from one zone have fared since the warm-up or, in a world with no zones, those from one large square.
 *
 * @param id the same in every run on this map
 * @param waits how many of the requests have a wait
 * @param waited the sum of their waits, in seconds
 */
public record District(
        String id,
        String name,
        Box box,
        @Nullable Zone zone,
        int requests,
        int refused,
        int gaveUp,
        int unreachable,
        int waits,
        double waited) {
    /** A square is this many of the map's waiting-time cells wide. */
    private static final int CELLS = 4;

    /** Those that have had a request. */
    public static List<District> of(World world) {
        Zones zones = world.demand().zones();
        Stream<TripRecord> trips = world.metrics().get(TripStatistics.class).counted();
        List<District> all = new ArrayList<>();
        if (zones.isEmpty()) {
            Point middle = world.map().network().body().centre();
            Themes.bySquare(trips, CELLS * Themes.cellSide(world))
                    .forEach((box, made) ->
                            all.add(of(box.toString(), nameOf(box, world.map(), middle), box, null, made)));
        } else {
            trips.collect(Collectors.groupingBy(trip -> zones.at(trip.from()), TreeMap::new, Collectors.toList()))
                    .tailMap(0)
                    .forEach((place, made) -> {
                        Zone zone = zones.all().get(place);
                        String name = zone.outline().name();
                        all.add(of(zone.id(), name.isEmpty() ? "Zone " + zone.id() : name, zone.box(), zone, made));
                    });
        }
        return all;
    }

    /** After the road nearest to its middle or, if that has no name, where it lies from the middle of the map. */
    private static String nameOf(Box square, RoadMap map, Point middle) {
        double east = square.centre().x() - middle.x();
        double north = square.centre().y() - middle.y();
        return map.roadsFor(RoadMap.Traveller.PERSON)
                .snap(square.centre(), square.width() / 2)
                .map(kerb -> map.network().traits(kerb.road()).name())
                .filter(name -> !name.isEmpty())
                .map(name -> "Around " + name)
                .orElseGet(() -> Words.distance(Math.abs(north)) + (north < 0 ? " S, " : " N, ")
                        + Words.distance(Math.abs(east)) + (east < 0 ? " W" : " E") + " of the middle");
    }

    private static District of(String id, String name, Box box, @Nullable Zone zone, List<TripRecord> trips) {
        DoubleSummaryStatistics waits = trips.stream()
                .filter(TripRecord::hasWait)
                .mapToDouble(TripRecord::waited)
                .summaryStatistics();
        return new District(
                id,
                name,
                box,
                zone,
                trips.size(),
                ZoneResult.count(trips, TripRecord.Outcome.REFUSED),
                ZoneResult.count(trips, TripRecord.Outcome.GAVE_UP),
                ZoneResult.count(trips, TripRecord.Outcome.UNREACHABLE),
                (int) waits.getCount(),
                waits.getSum());
    }

    /** With the same district's requests of another run. */
    public District plus(District other) {
        return new District(
                id,
                name,
                box,
                zone,
                requests + other.requests,
                refused + other.refused,
                gaveUp + other.gaveUp,
                unreachable + other.unreachable,
                waits + other.waits,
                waited + other.waited);
    }

    public double meanWait() {
        return waited / waits;
    }

    public double unservedPercent() {
        return 100.0 * (refused + gaveUp + unreachable) / requests;
    }

    public Point middle() {
        return zone == null ? box.centre() : zone.middle();
    }
}
