package org.fleetlens.experiment;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Progress;
import org.fleetlens.matching.CostGraph;
import org.fleetlens.matching.Matching;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.Router;

/**
 * A full matrix of costs in which all but the candidate pairs cost the same, {@code dearest}.
 *
 * @param whole the candidates and, for each person, a column that stands for any other vehicle
 */
record Costs(CostGraph candidates, CostGraph whole, double dearest) {
    private static final int CHEAPEST = 60;

    static Costs random(int people, int vehicles, int each, int dearest, long seed) {
        Random random = new Random(seed);
        int count = Math.min(each, vehicles);
        CostGraph.Builder candidates = new CostGraph.Builder(vehicles, people * count);
        CostGraph.Builder whole = new CostGraph.Builder(vehicles + people, people * (count + 1));
        for (int person = 0; person < people; person++) {
            for (int vehicle : IntStream.generate(() -> random.nextInt(vehicles))
                    .distinct()
                    .limit(count)
                    .sorted()
                    .toArray()) {
                int cost = CHEAPEST + random.nextInt(dearest - CHEAPEST + 1);
                candidates.allow(vehicle, cost);
                whole.allow(vehicle, cost);
            }
            whole.allow(vehicles + person, dearest);
            candidates.endRow();
            whole.endRow();
        }
        return new Costs(candidates.build(1), whole.build(1), dearest);
    }

    /** Every pair is a candidate, since all the places can reach each other. */
    static Costs onRoads(RoadMap map, int size, long seed) {
        Random random = new Random(seed);
        Supplier<List<RoadPosition>> scattered = () -> Stream.generate(
                        () -> map.roadsFor(RoadMap.Traveller.VEHICLE).random(random))
                .limit(size)
                .toList();
        int[] all = IntStream.range(0, size).toArray();
        CostGraph.Builder costs = new CostGraph.Builder(size, size * size);
        for (Arrivals arrivals :
                Router.prepare(map.network()).table(scattered.get(), scattered.get(), person -> all, Progress.NONE)) {
            IntStream.range(0, size).forEach(i -> costs.allow(arrivals.source(i), arrivals.millis(i)));
            costs.endRow();
        }
        CostGraph graph = costs.build(1_000);
        return new Costs(graph, graph, 0);
    }

    int pairs(Matching matching) {
        return (int) served(matching).count();
    }

    /** In seconds, with whoever is left over paired at the dearest cost. */
    double total(Matching matching) {
        return served(matching).mapToDouble(matching::cost).sum() / (dearest == 0 ? 1_000 : 1)
                + dearest * (Math.min(candidates.rows(), candidates.columns()) - pairs(matching));
    }

    private IntStream served(Matching matching) {
        return IntStream.range(0, matching.rows())
                .filter(row ->
                        matching.column(row) != Matching.UNMATCHED && matching.column(row) < candidates.columns());
    }
}
