package org.fleetlens.benchmark;

import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.SpeedWeighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.PMap;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fleetlens.network.RoadNames;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.ContractionHierarchyBidirectionalDijkstra;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** One-to-one queries between random junctions of Gothenburg, and taking a closure into account. */
final class RoutingSuite {
    private static final int QUERIES = 5_000;
    private static final int CLOSURES = 20;

    private final RoadNetwork network = Inputs.GOTHENBURG.network();
    private final Router router = Router.prepare(network);
    /** Junctions. Query i runs from end 2i to end 2i + 1. */
    private final List<RoadPosition> ends = Inputs.scattered(new Random(1), 2 * QUERIES).stream()
            .map(position -> new RoadPosition(position.road(), 0))
            .toList();

    static void run(Report report) {
        RoutingSuite suite = new RoutingSuite();
        Supplier<Report.Lap> time =
                suite.lap(query -> suite.router.millis(suite.ends.get(2 * query), suite.ends.get(2 * query + 1)));
        Supplier<Report.Lap> path = suite.lap(query -> suite.router
                .route(suite.ends.get(2 * query), suite.ends.get(2 * query + 1))
                .orElseThrow()
                .millis());
        Supplier<Report.Lap> jgrapht = suite.lap(suite.jgrapht());
        Supplier<Report.Lap> graphHopper = suite.lap(suite.graphHopper());
        report.race("One-to-one travel time", "JGraphT's hierarchy", "10× faster", 5, QUERIES, time, jgrapht);
        report.race("One-to-one travel time", "GraphHopper's hierarchy", "level", 7, QUERIES, time, graphHopper);
        report.race("One-to-one with the path", "GraphHopper's hierarchy", "", 7, QUERIES, path, graphHopper);
        suite.closure(report);
    }

    private Supplier<Report.Lap> lap(IntToLongFunction query) {
        return () ->
                Report.timed(() -> IntStream.range(0, QUERIES).mapToLong(query).sum());
    }

    private int junction(int end) {
        return network.tail(RoadNetwork.forwardArc(ends.get(end).road()));
    }

    private IntStream openArcs() {
        return IntStream.range(0, network.arcCount())
                .filter(arc -> router.times().isOpen(arc) && network.tail(arc) != network.head(arc));
    }

    private IntToLongFunction jgrapht() {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, network.junctionCount()).forEach(graph::addVertex);
        openArcs().forEach(arc -> {
            DefaultWeightedEdge edge = graph.getEdge(network.tail(arc), network.head(arc));
            if (edge == null || graph.getEdgeWeight(edge) > router.times().millis(arc)) {
                graph.setEdgeWeight(
                        edge == null ? graph.addEdge(network.tail(arc), network.head(arc)) : edge,
                        router.times().millis(arc));
            }
        });
        ThreadPoolExecutor threads = (ThreadPoolExecutor) Executors.newFixedThreadPool(2);
        ContractionHierarchyBidirectionalDijkstra<Integer, DefaultWeightedEdge> search =
                new ContractionHierarchyBidirectionalDijkstra<>(graph, threads);
        threads.shutdown();
        return query -> Math.round(search.getPathWeight(junction(2 * query), junction(2 * query + 1)));
    }

    /** An edge's "distance" is our time in seconds and its speed is 1, so its weight is the same as ours. */
    private IntToLongFunction graphHopper() {
        DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 2, 1, true);
        BaseGraph graph =
                new BaseGraph.Builder(EncodingManager.start().add(speed).build()).create();
        TravelTimes times = router.times();
        openArcs().forEach(arc -> {
            boolean bothWays = times.millis(arc) == times.millis(RoadNetwork.reverse(arc));
            if (!bothWays || RoadNetwork.isForward(arc)) {
                graph.edge(network.tail(arc), network.head(arc))
                        .setDistance(times.millis(arc) / 1000.0)
                        .set(speed, 1, bothWays ? 1 : 0);
            }
        });
        graph.freeze();
        CHConfig config = CHConfig.nodeBased("car", new SpeedWeighting(speed));
        PrepareContractionHierarchies.Result prepared =
                PrepareContractionHierarchies.fromGraph(graph, config).doWork();
        CHRoutingAlgorithmFactory factory =
                new CHRoutingAlgorithmFactory(RoutingCHGraphImpl.fromGraph(graph, prepared.getCHStorage(), config));
        PMap options = new PMap();
        return query -> Math.round(1000
                * factory.createAlgo(options)
                        .calcPath(junction(2 * query), junction(2 * query + 1))
                        .getWeight());
    }

    private void closure(Report report) {
        BitSet bridge = new BitSet();
        RoadNames.roadsNamed(network, "Älvsborgsbron").forEach(road -> bridge.set(2 * road, 2 * road + 2));
        report.race(
                "Taking a closure into account",
                "our full preparation",
                "10× faster",
                CLOSURES,
                1,
                () -> answering(() -> router.with(router.times().closing(bridge))),
                () -> answering(() -> Router.prepare(router.times().closing(bridge))));
    }

    private Report.Lap answering(Supplier<Router> preparation) {
        long start = System.nanoTime();
        Router closed = preparation.get();
        long nanos = System.nanoTime() - start;
        return new Report.Lap(
                IntStream.range(0, QUERIES)
                        .mapToLong(query -> closed.millis(ends.get(2 * query), ends.get(2 * query + 1)))
                        .sum(),
                nanos);
    }
}
