package org.fleetlens.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;

/** Some of a network's roads, for snapping to and for drawing random positions from. Safe for any thread. */
@Immutable
public final class RoadSet {
    private static final double FIRST_REACH = 16;

    private final RoadNetwork network;
    private final int[] roads;
    private final double[] metresUpTo;
    private final RoadBoxes boxes;

    public RoadSet(RoadNetwork network, IntPredicate member) {
        this.network = network;
        roads = IntStream.range(0, network.roadCount()).filter(member).toArray();
        metresUpTo = new double[roads.length];
        double metres = 0;
        for (int i = 0; i < roads.length; i++) {
            metres += network.length(roads[i]);
            metresUpTo[i] = metres;
        }
        boxes = new RoadBoxes(network, roads);
    }

    public boolean isEmpty() {
        return roads.length == 0;
    }

    /** The roads whose boxes meet this one, in ascending order. */
    public int[] near(Box box) {
        return boxes.meeting(box);
    }

    /** The nearest position on these roads, if one lies within {@code limit} metres. */
    public Optional<RoadPosition> snap(Point point, double limit) {
        for (double reach = Math.min(FIRST_REACH, limit); ; reach = Math.min(4 * reach, limit)) {
            RoadPosition best = null;
            double bestDistance = Math.nextUp(reach);
            for (int road : near(Box.around(point.x(), point.y(), reach))) {
                RoadPosition position = network.shapes().nearestOn(road, point);
                double distance = network.pointAt(position).distanceTo(point);
                if (distance < bestDistance) {
                    best = position;
                    bestDistance = distance;
                }
            }
            if (best != null || reach >= limit) {
                return Optional.ofNullable(best);
            }
        }
    }

    /** A position drawn evenly from the whole length of the roads. The set must not be empty. */
    public RoadPosition random(Random random) {
        int found = Arrays.binarySearch(metresUpTo, random.nextDouble() * metresUpTo[roads.length - 1]);
        int road = roads[found >= 0 ? found : -found - 1];
        return new RoadPosition(road, random.nextDouble() * network.length(road));
    }

    /** Positions about {@code spacing} metres apart on the stretches of road inside a box. */
    public List<RoadPosition> spots(Box box, double spacing) {
        List<RoadPosition> spots = new ArrayList<>();
        for (int road : near(box)) {
            int count = (int) Math.ceil(network.length(road) / spacing);
            for (int i = 0; i < count; i++) {
                RoadPosition spot = new RoadPosition(road, (i + 0.5) * network.length(road) / count);
                Point point = network.pointAt(spot);
                if (box.contains(point.x(), point.y())) {
                    spots.add(spot);
                }
            }
        }
        return spots;
    }
}
