package org.fleetlens.benchmark;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.MinHeap;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Window;
import org.fleetlens.index.Counters;
import org.fleetlens.index.HistoryIndex;
import org.fleetlens.index.Indexes;
import org.fleetlens.index.Stretch;
import org.fleetlens.network.RoadNetwork;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Range queries on three million entries of history, beside a scan and a JTS STRtree of the same pieces. */
final class HistorySuite {
    private static final int ENTRIES = 3_000_000;
    private static final int VEHICLES = 2_000;
    private static final int QUERIES = 100;

    private record Query(Window window, double since, double until) {}

    private HistorySuite() {}

    /** At the default capacity, which is small so that a short run shows a structure, and with a page to a node. */
    static void run(Report report) {
        Stream.of("16", "page").forEach(capacity -> run(report, capacity));
    }

    private static void run(Report report, String capacity) {
        RoadNetwork network = Inputs.GOTHENBURG.network();
        Counters counters = new Counters();
        long before = heap();
        HistoryIndex index = (HistoryIndex) Indexes.named("mon-edge")
                .create(
                        network.bounds(),
                        Settings.of(Indexes.PARAMETERS)
                                .with("mon-edge.memory", "500")
                                .with("mon-edge.capacity", capacity),
                        counters,
                        network);
        double end = drive(index, network);
        report.fact(
                "History: " + Words.count(ENTRIES) + " entries in mon-edge, capacity " + capacity,
                ((heap() - before) >> 20) + " MB",
                "in a 1 GB heap");
        Stretch[] pieces = IntStream.range(0, VEHICLES)
                .mapToObj(index::trajectory)
                .flatMap(List::stream)
                .toArray(Stretch[]::new);
        STRtree tree = new STRtree();
        for (Stretch piece : pieces) {
            tree.insert(envelope(piece.way().box()), piece);
        }
        tree.build();
        Random random = new Random(2);
        Box body = network.body();
        List<Query> queries = Stream.generate(() -> {
                    double x = body.minX() + 0.9 * body.width() * random.nextDouble();
                    double y = body.minY() + 0.9 * body.height() * random.nextDouble();
                    double since = 0.95 * end * random.nextDouble();
                    return new Query(
                            Window.of(new Box(x, y, x + body.width() / 10, y + body.height() / 10)),
                            since,
                            since + 0.05 * end);
                })
                .limit(QUERIES)
                .toList();
        Map<String, ToIntFunction<Query>> contestants = new LinkedHashMap<>();
        contestants.put("ours", query -> index.range(query.window, query.since, query.until).length);
        contestants.put(
                "a scan",
                query -> count(query, test -> {
                    for (Stretch piece : pieces) {
                        test.accept(piece);
                    }
                }));
        contestants.put(
                "JTS STRtree, time filter",
                query -> count(
                        query,
                        test -> tree.query(envelope(query.window.box()), piece -> test.accept((Stretch) piece))));
        ToDoubleFunction<String> nanos = Report.inTurn(
                contestants,
                5,
                QUERIES,
                ask -> Report.timed(
                        () -> queries.stream().mapToLong(ask::applyAsInt).sum()));
        report.line(
                "1% of the space, 5% of the time",
                "a scan", nanos.applyAsDouble("ours"), nanos.applyAsDouble("a scan"), "50× faster");
        report.line(
                "1% of the space, 5% of the time",
                "JTS STRtree, time filter",
                nanos.applyAsDouble("ours"),
                nanos.applyAsDouble("JTS STRtree, time filter"),
                "level");
    }

    /** The peers test time and box first, skip a vehicle that they have found, and clip only what is left. */
    private static int count(Query query, Consumer<Consumer<Stretch>> source) {
        BitSet ids = new BitSet();
        source.accept(piece -> {
            if (piece.start() <= query.until
                    && piece.end() >= query.since
                    && piece.way().box().meets(query.window.box())
                    && !ids.get(piece.id())) {
                piece.clip(piece.way().intervalsIn(query.window), query.since, query.until, part -> ids.set(part.id()));
            }
        });
        return ids.cardinality();
    }

    /** Random walks at the roads' speeds, in order of time. Returns the time that all have reached. */
    private static double drive(HistoryIndex index, RoadNetwork network) {
        Random random = new Random(1);
        int[] arcs = Inputs.scattered(random, VEHICLES).stream()
                .mapToInt(position -> RoadNetwork.forwardArc(position.road()))
                .toArray();
        double[] times = new double[VEHICLES];
        MinHeap due = new MinHeap();
        IntStream.range(0, VEHICLES).forEach(id -> due.push(0, id));
        for (int entry = 0; entry < ENTRIES + VEHICLES; entry++) {
            int id = due.pop();
            int arc = arcs[id];
            int road = RoadNetwork.roadOf(arc);
            double speed = Math.max(network.metresPerSecond(arc), network.metresPerSecond(RoadNetwork.reverse(arc)));
            index.travel(
                    id,
                    road,
                    network.along(arc, 0),
                    network.along(RoadNetwork.reverse(arc), 0),
                    times[id],
                    times[id] + network.length(road) / speed,
                    speed);
            times[id] += network.length(road) / speed;
            int first = network.firstOut(network.head(arc));
            arcs[id] = network.outArc(first + random.nextInt(network.firstOut(network.head(arc) + 1) - first));
            due.push((long) (1000 * times[id]), id);
        }
        return due.minKey() / 1000.0;
    }

    private static Envelope envelope(Box box) {
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }

    private static long heap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
