package org.fleetlens.routing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Travel times by JGraphT's Dijkstra, on a graph whose roads are cut at the given positions. It does not round. */
public final class RouteOracle {
    private final RoadNetwork network;
    private final Graph<Object, DefaultWeightedEdge> graph =
            new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    private final Map<Object, ShortestPathAlgorithm.SingleSourcePaths<Object, DefaultWeightedEdge>> trees =
            new HashMap<>();

    public RouteOracle(TravelTimes times, List<RoadPosition> positions) {
        network = times.network();
        Map<Integer, TreeSet<Double>> cuts = new HashMap<>();
        positions.forEach(position ->
                cuts.computeIfAbsent(position.road(), road -> new TreeSet<>()).add(position.offset()));
        for (int road = 0; road < network.roadCount(); road++) {
            TreeSet<Double> offsets = cuts.getOrDefault(road, new TreeSet<>());
            offsets.add(network.length(road));
            double from = 0;
            for (double to : offsets.tailSet(0.0, false)) {
                double share = (to - from) / network.length(road);
                connect(new RoadPosition(road, from), new RoadPosition(road, to), times.millis(2 * road), share);
                connect(new RoadPosition(road, to), new RoadPosition(road, from), times.millis(2 * road + 1), share);
                from = to;
            }
        }
    }

    private void connect(RoadPosition from, RoadPosition to, int millis, double share) {
        graph.addVertex(vertex(from));
        graph.addVertex(vertex(to));
        if (millis < TravelTimes.NEVER) {
            graph.setEdgeWeight(graph.addEdge(vertex(from), vertex(to)), millis * share);
        }
    }

    private Object vertex(RoadPosition position) {
        if (position.offset() == 0) {
            return network.tail(2 * position.road());
        }
        return position.offset() == network.length(position.road())
                ? (Object) network.head(2 * position.road())
                : position;
    }

    /** Infinite where there is no way. */
    public double millis(RoadPosition from, RoadPosition to) {
        return trees.computeIfAbsent(vertex(from), start -> new DijkstraShortestPath<>(graph).getPaths(start))
                .getWeight(vertex(to));
    }
}
