package org.fleetlens.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;

/** A network divided into {@link Way}s, in one of the MON-tree's two models. */
@Immutable
public final class Ways {
    private final RoadNetwork network;
    private final List<Way> all = new ArrayList<>();
    /** For each road: its way, where on that it begins, and the arc by which the way runs along it. */
    private final Way[] wayOf;

    private final double[] start;
    private final int[] arcOf;

    private Ways(RoadNetwork network, List<Street> streets) {
        this.network = network;
        wayOf = new Way[network.roadCount()];
        start = new double[wayOf.length];
        arcOf = new int[wayOf.length];
        streets.forEach(this::add);
    }

    /** Each road by itself. */
    public static Ways edges(RoadNetwork network) {
        return new Ways(
                network,
                IntStream.range(0, network.roadCount())
                        .mapToObj(road ->
                                new Street(network.traits(road).label(), IntList.of(RoadNetwork.forwardArc(road))))
                        .toList());
    }

    /** Roads joined by their names and numbers, and by the straightest continuation. */
    public static Ways routes(RoadNetwork network) {
        return new Ways(network, Street.of(network));
    }

    private void add(Street street) {
        Shapes shapes = network.shapes();
        DoubleArrayList x = new DoubleArrayList();
        DoubleArrayList y = new DoubleArrayList();
        DoubleArrayList at = new DoubleArrayList();
        for (int arc : street.arcs().toIntArray()) {
            int road = RoadNetwork.roadOf(arc);
            start[road] = at.isEmpty() ? 0 : at.topDouble();
            arcOf[road] = arc;
            for (int passed = at.isEmpty() ? 0 : 1; passed <= shapes.last(road) - shapes.first(road); passed++) {
                int vertex = RoadNetwork.isForward(arc) ? shapes.first(road) + passed : shapes.last(road) - passed;
                x.add(shapes.x(vertex));
                y.add(shapes.y(vertex));
                at.add(position(road, shapes.offset(vertex)));
            }
        }
        Way way = new Way(all.size(), street.label(), x.toDoubleArray(), y.toDoubleArray(), at.toDoubleArray());
        street.arcs().forEach(arc -> wayOf[RoadNetwork.roadOf(arc)] = way);
        all.add(way);
    }

    /** In the order of their numbers. */
    public List<Way> all() {
        return Collections.unmodifiableList(all);
    }

    public Way of(int road) {
        return wayOf[road];
    }

    /** Turns an offset on a road into a position on its way. */
    public double position(int road, double offset) {
        return start[road] + network.along(arcOf[road], offset);
    }
}
