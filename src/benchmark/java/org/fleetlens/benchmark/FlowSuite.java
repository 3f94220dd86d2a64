package org.fleetlens.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.RoadFlow;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.TravelTimes;

/** The optimum over all pairs in Gothenburg. Our time includes cutting the roads, the proof and the pairs; the peer's does not. */
final class FlowSuite {
    private FlowSuite() {}

    static void run(Report report) {
        Loader.loadNativeLibraries();
        TravelTimes times = TravelTimes.freeFlow(Inputs.GOTHENBURG.network());
        race(report, times, 10_000, 3, "5× faster");
        race(report, times, 100_000, 1, "20× faster");
    }

    private static void race(Report report, TravelTimes times, int size, int laps, String goal) {
        Random random = new Random(size);
        List<RoadPosition> people = Inputs.scattered(random, size);
        List<RoadPosition> vehicles = Inputs.scattered(random, size);
        report.race(
                "Gothenburg optimum, %1$s × %1$s".formatted(Words.count(size)),
                "OR-Tools `MinCostFlow`",
                goal,
                laps,
                1,
                () -> Report.timed(() -> Math.round(
                        RoadFlow.optimum(times, people, vehicles, Progress.NONE).total())),
                () -> orTools(times, people, vehicles));
    }

    private static Report.Lap orTools(TravelTimes times, List<RoadPosition> people, List<RoadPosition> vehicles) {
        RoadNetwork network = times.network();
        List<TreeMap<Double, Integer>> supplies = Stream.generate(TreeMap<Double, Integer>::new)
                .limit(network.roadCount())
                .toList();
        people.forEach(person -> supplies.get(person.road()).merge(person.offset(), -1, Integer::sum));
        vehicles.forEach(vehicle -> supplies.get(vehicle.road()).merge(vehicle.offset(), 1, Integer::sum));
        MinCostFlow solver = new MinCostFlow();
        int nodes = network.junctionCount();
        for (int road = 0; road < network.roadCount(); road++) {
            RoadPosition at = new RoadPosition(road, 0);
            int node = network.tail(2 * road);
            for (Map.Entry<Double, Integer> stop : supplies.get(road).entrySet()) {
                RoadPosition next = new RoadPosition(road, stop.getKey());
                link(solver, node, nodes, times.direct(at, next), times.direct(next, at), people.size());
                solver.setNodeSupply(nodes, stop.getValue());
                at = next;
                node = nodes++;
            }
            RoadPosition end = new RoadPosition(road, network.length(road));
            link(solver, node, network.head(2 * road), times.direct(at, end), times.direct(end, at), people.size());
        }
        Report.Lap lap =
                Report.timed(() -> solver.solve() == MinCostFlow.Status.OPTIMAL ? solver.getOptimalCost() : -1);
        solver.delete();
        return lap;
    }

    private static void link(MinCostFlow solver, int from, int to, int millis, int millisBack, int capacity) {
        if (millis < TravelTimes.NEVER) {
            solver.addArcWithCapacityAndUnitCost(from, to, capacity, millis);
        }
        if (millisBack < TravelTimes.NEVER) {
            solver.addArcWithCapacityAndUnitCost(to, from, capacity, millisBack);
        }
    }
}
