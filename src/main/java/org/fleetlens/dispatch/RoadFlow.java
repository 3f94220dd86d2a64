package org.fleetlens.dispatch;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Progress;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.matching.Matching;
import org.fleetlens.matching.flow.Transport;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.TravelTimes;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** The optimum over all pairs, as a flow on the roads themselves, which are cut wherever a person or vehicle stands. */
public final class RoadFlow {

    private static final int CURVE_LEVEL = 15;

    private final TravelTimes times;
    private final RoadNetwork network;
    private final List<RoadPosition> objects;
    private final Transport graph = new Transport();
    private final int[] nodeOfJunction;
    private final int[] nodeOfObject;

    private RoadFlow(TravelTimes times, List<RoadPosition> objects) {
        this.times = times;
        this.objects = objects;
        network = times.network();
        nodeOfJunction = Matching.nobody(network.junctionCount());
        nodeOfObject = new int[objects.size()];
        int[] roads = roadsAlongCurve();
        int[] rank = new int[roads.length];
        for (int i = 0; i < roads.length; i++) {
            rank[roads[i]] = i;
        }
        int[] order = IntStream.range(0, objects.size()).toArray();
        double[] ranks =
                objects.stream().mapToDouble(object -> rank[object.road()]).toArray();
        double[] offsets = objects.stream().mapToDouble(RoadPosition::offset).toArray();
        DoubleArrays.radixSortIndirect(order, ranks, offsets, true);
        int done = 0;
        for (int road : roads) {
            done = cut(road, order, done);
        }
    }

    /** Rows are people, columns are vehicles, and costs are milliseconds. */
    public static Matching optimum(
            TravelTimes times, List<RoadPosition> people, List<RoadPosition> vehicles, Progress progress) {
        progress.report("Cutting the roads", 0);
        RoadFlow flow = new RoadFlow(
                times, Stream.concat(people.stream(), vehicles.stream()).toList());
        int[] nodes = flow.nodeOfObject;
        return flow.graph.solve(
                Arrays.copyOf(nodes, people.size()), Arrays.copyOfRange(nodes, people.size(), nodes.length), progress);
    }

    /** A Hilbert curve gives close numbers to close nodes, as the solver likes them. */
    private int[] roadsAlongCurve() {
        Box bounds = network.bounds();
        double scale = HilbertCode.maxOrdinate(CURVE_LEVEL) / Math.max(bounds.width(), bounds.height());
        int[] roads = IntStream.range(0, network.roadCount()).toArray();
        int[] codes = new int[roads.length];
        Arrays.setAll(codes, road -> {
            Point centre = network.shapes().box(road).centre();
            return HilbertCode.encode(CURVE_LEVEL, (int) (scale * (centre.x() - bounds.minX())), (int)
                    (scale * (centre.y() - bounds.minY())));
        });
        IntArrays.radixSortIndirect(roads, codes, true);
        return roads;
    }

    /** Adds a road with the objects on it, which start at {@code order[from]}. Returns the place after them. */
    private int cut(int road, int[] order, int from) {
        RoadPosition at = new RoadPosition(road, 0);
        int node = junction(network.tail(RoadNetwork.forwardArc(road)));
        int next = from;
        for (; next < order.length && objects.get(order[next]).road() == road; next++) {
            node = advance(node, at, objects.get(order[next]));
            at = objects.get(order[next]);
            nodeOfObject[order[next]] = node;
        }
        advance(node, at, new RoadPosition(road, network.length(road)));
        return next;
    }

    /** The node at {@code to}, linked to the one before it on the road. */
    private int advance(int node, RoadPosition from, RoadPosition to) {
        if (from.offset() == to.offset()) {
            return node;
        }
        int next = to.offset() == network.length(to.road())
                ? junction(network.head(RoadNetwork.forwardArc(to.road())))
                : graph.addNode();
        graph.link(node, next, cost(from, to), cost(to, from));
        return next;
    }

    private int cost(RoadPosition from, RoadPosition to) {
        int millis = times.direct(from, to);
        return millis < TravelTimes.NEVER ? millis : Transport.BARRED;
    }

    private int junction(int junction) {
        if (nodeOfJunction[junction] < 0) {
            nodeOfJunction[junction] = graph.addNode();
        }
        return nodeOfJunction[junction];
    }
}
