package org.fleetlens.formats.table;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.RoadSet;

/** Finds the arcs that a row of a table means by a place and a compass heading, so that it holds on any edition of the map. */
final class RoadFinder {
    private static final double WIDEST_ANGLE = 60;

    /** In metres: more than rounding to six decimals of a degree moves a place. */
    private static final double ROUNDING = 0.2;

    private final RoadMap map;

    /** Those outside the core too: recorded vehicles drive there. */
    private final RoadSet roads;

    RoadFinder(RoadMap map) {
        this.map = map;
        roads = new RoadSet(map.network(), road -> true);
    }

    /** In degrees clockwise from the top of the map. */
    static double heading(RoadNetwork network, int arc, double offset) {
        int road = RoadNetwork.roadOf(arc);
        Point before = network.pointAt(new RoadPosition(road, Math.max(0, offset - 1)));
        Point after = network.pointAt(new RoadPosition(road, Math.min(network.length(road), offset + 1)));
        return (Math.toDegrees(Math.atan2(after.x() - before.x(), after.y() - before.y()))
                        + (RoadNetwork.isForward(arc) ? 360 : 180))
                % 360;
    }

    static boolean agree(double heading, double other) {
        return Double.isNaN(other) || Math.abs(Math.IEEEremainder(heading - other, 360)) <= WIDEST_ANGLE;
    }

    /** Those of the nearest road that can be driven that way, or either way if the heading is NaN. None if there is no such road within reach. */
    int[] arcs(Place place, double heading, double reach) {
        RoadNetwork network = map.network();
        Point point = map.projection().toMetres(place).orElse(null);
        int[] best = {};
        if (point != null) {
            double nearest = reach;
            for (int road : roads.near(Box.around(point.x(), point.y(), reach))) {
                RoadPosition on = network.shapes().nearestOn(road, point);
                int[] arcs = along(road, on.offset(), heading);
                if (arcs.length > 0 && network.pointAt(on).distanceTo(point) < nearest) {
                    nearest = network.pointAt(on).distanceTo(point);
                    best = arcs;
                }
            }
        }
        return best;
    }

    /**
     * The arc that has its middle here, which tells it from the roads that cross, touch or overlap it. Of several, one with this
     * name. Empty if the map has changed there.
     */
    OptionalInt withMiddle(Place middle, double heading, String name) {
        RoadNetwork network = map.network();
        Point point = map.projection().toMetres(middle).orElse(null);
        if (point == null) {
            return OptionalInt.empty();
        }
        ToDoubleFunction<Integer> miss = road -> network.pointAt(new RoadPosition(road, network.length(road) / 2))
                .distanceTo(point);
        return IntStream.of(roads.near(Box.around(point.x(), point.y(), ROUNDING)))
                .boxed()
                .filter(road -> miss.applyAsDouble(road) <= ROUNDING)
                .sorted(Comparator.comparing(
                                (Integer road) -> !network.traits(road).name().equals(name))
                        .thenComparingDouble(miss))
                .flatMapToInt(road -> IntStream.of(along(road, network.length(road) / 2, heading)))
                .findFirst();
    }

    int[] along(int road, double offset, double heading) {
        return IntStream.of(RoadNetwork.forwardArc(road), RoadNetwork.forwardArc(road) + 1)
                .filter(arc ->
                        map.network().metresPerSecond(arc) > 0 && agree(heading(map.network(), arc, offset), heading))
                .toArray();
    }
}
