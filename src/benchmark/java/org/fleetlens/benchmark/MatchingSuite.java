package org.fleetlens.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.graph.LinearSumAssignment;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.matching.CostGraph;
import org.fleetlens.matching.Matcher;
import org.fleetlens.matching.Matchers;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.Router;

/** The exact matcher on dense costs, and how Drake-Hougardy grows with its input. */
final class MatchingSuite {
    private static final int CANDIDATES = 10;

    private MatchingSuite() {}

    static void run(Report report) {
        Loader.loadNativeLibraries();
        Router router = Router.prepare(Inputs.GOTHENBURG.network());
        for (int size : new int[] {1_000, 2_000}) {
            Random random = new Random(size);
            dense(report, "random costs", square(size, (row, column) -> random.nextInt(1_000_000)));
            int[] all = IntStream.range(0, size).toArray();
            List<Arrivals> table = router.table(
                    Inputs.scattered(random, size), Inputs.scattered(random, size), row -> all, Progress.NONE);
            dense(
                    report,
                    "road costs",
                    square(size, (row, column) -> table.get(row).millis(column)));
        }
        linearity(report);
    }

    private static CostGraph square(int size, IntBinaryOperator cost) {
        CostGraph.Builder graph = new CostGraph.Builder(size, size * size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                graph.allow(column, cost.applyAsInt(row, column));
            }
            graph.endRow();
        }
        return graph.build(1);
    }

    private static void dense(Report report, String kind, CostGraph graph) {
        report.race(
                "Dense exact matching, " + Words.count(graph.rows()) + " square, " + kind,
                "OR-Tools `LinearSumAssignment`",
                "2× faster",
                5,
                1,
                () -> Report.timed(() ->
                        Math.round(Matchers.EXACT.match(graph, Progress.NONE).total())),
                () -> orTools(graph));
    }

    /** Handing the costs over is not timed. */
    private static Report.Lap orTools(CostGraph graph) {
        LinearSumAssignment solver = new LinearSumAssignment();
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.first(row); edge < graph.first(row + 1); edge++) {
                solver.addArcWithCost(row, graph.column(edge), (long) graph.cost(edge));
            }
        }
        Report.Lap lap =
                Report.timed(() -> solver.solve() == LinearSumAssignment.Status.OPTIMAL ? solver.getOptimalCost() : -1);
        solver.delete();
        return lap;
    }

    /** Each lap of the small size solves ten different graphs, so that both sizes do the same amount of work. */
    private static void linearity(Report report) {
        Matcher matcher = Matchers.named("drake-hougardy");
        Random random = new Random(1);
        List<CostGraph> small =
                Stream.generate(() -> sparse(random, 10_000)).limit(10).toList();
        CostGraph large = sparse(random, 100_000);
        long[] smallNanos = new long[15];
        long[] largeNanos = new long[smallNanos.length];
        for (int lap = -3; lap < smallNanos.length; lap++) {
            smallNanos[Math.max(0, lap)] = Report.timed(() -> small.stream()
                                    .mapToLong(graph ->
                                            matcher.match(graph, Progress.NONE).pairs())
                                    .sum())
                            .nanos()
                    / small.size();
            largeNanos[Math.max(0, lap)] = Report.timed(
                            () -> matcher.match(large, Progress.NONE).pairs())
                    .nanos();
        }
        report.line(
                "`drake-hougardy`, 100,000 a side, 10 candidates each",
                "itself at 10,000",
                Report.median(largeNanos),
                Report.median(smallNanos),
                "at most 15×");
    }

    private static CostGraph sparse(Random random, int size) {
        CostGraph.Builder graph = new CostGraph.Builder(size, CANDIDATES * size);
        for (int row = 0; row < size; row++) {
            for (int column : random.ints(0, size).distinct().limit(CANDIDATES).toArray()) {
                graph.allow(column, random.nextInt(1_000));
            }
            graph.endRow();
        }
        return graph.build(1);
    }
}
