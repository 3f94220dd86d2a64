package org.fleetlens.dispatch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.QuadrantSearch;
import org.fleetlens.matching.CostGraph;
import org.fleetlens.matching.Matcher;
import org.fleetlens.matching.Matching;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;

/**
 * The first two phases of an assignment query: who is considered for whom, and at what cost in milliseconds.
 *
 * @param searches what an index found for each person; empty under a rule that uses none
 */
record Candidates(
        Problem problem,
        CandidateRule rule,
        List<QuadrantSearch.Found> searches,
        CostGraph graph,
        long searchNanos,
        long costNanos) {
    static Candidates find(Problem problem, CandidateRule rule, Progress progress) {
        long start = System.nanoTime();
        List<QuadrantSearch.Found> searches = usesIndex(rule) ? search(problem, rule, progress) : List.of();
        long searched = System.nanoTime();
        CostGraph graph = costGraph(
                arrivals(problem, rule, searches, progress), problem.vehicles().size());
        return new Candidates(problem, rule, searches, graph, searched - start, System.nanoTime() - searched);
    }

    Assignment match(Matcher matcher, Progress progress) {
        long start = System.nanoTime();
        Matching matching = matcher.match(graph, progress);
        Assignment.Timing timing = new Assignment.Timing(searchNanos, costNanos, System.nanoTime() - start);
        BitSet reachable = new BitSet();
        for (int person = 0; person < graph.rows(); person++) {
            reachable.set(person, graph.first(person) < graph.first(person + 1));
        }
        return new Assignment(problem, rule, matcher, matching, searches, reachable, timing);
    }

    private static boolean usesIndex(CandidateRule rule) {
        return rule instanceof CandidateRule.ByQuadrant || rule instanceof CandidateRule.Straight;
    }

    private static List<QuadrantSearch.Found> search(Problem problem, CandidateRule rule, Progress progress) {
        List<QuadrantSearch.Found> searches = new ArrayList<>();
        long pairs = 0;
        for (int person = 0; person < problem.people().size(); person++) {
            progress.report("Candidates", person / (double) problem.people().size());
            Point at =
                    problem.router().times().network().pointAt(problem.people().get(person));
            searches.add(
                    rule instanceof CandidateRule.ByQuadrant
                            ? problem.finder().byQuadrant(at)
                            : new QuadrantSearch.Found(
                                    List.of(),
                                    IntArrayList.wrap(problem.finder().nearest(at, rule.k()))));
            pairs += searches.get(person).ids().size();
            requireRoom(pairs, rule.toString(), "Use nearest:K, such as nearest:10.");
        }
        return searches;
    }

    /** Finding the nearest by road gives their times too, so that rule has no separate candidate phase. */
    private static List<Arrivals> arrivals(
            Problem problem, CandidateRule rule, List<QuadrantSearch.Found> searches, Progress progress) {
        Router router = problem.router();
        long people = problem.people().size();
        if (usesIndex(rule)) {
            return router.table(
                    problem.vehicles(),
                    problem.people(),
                    person -> searches.get(person).ids().toIntArray(),
                    progress);
        }
        if (rule instanceof CandidateRule.Nearest nearest) {
            requireRoom(people * Math.min(nearest.k(), problem.vehicles().size()), rule.toString(), "Use a smaller K.");
            return router.nearest(problem.vehicles(), problem.people(), nearest.k(), progress);
        }
        requireRoom(
                problem.pairs(),
                "all",
                "Use nearest:K, such as nearest:10, or the matcher exact, which needs no list.");
        int[] all = IntStream.range(0, problem.vehicles().size()).toArray();
        return router.table(problem.vehicles(), problem.people(), person -> all, progress);
    }

    private static CostGraph costGraph(List<Arrivals> rows, int vehicles) {
        CostGraph.Builder graph = new CostGraph.Builder(
                vehicles, rows.stream().mapToInt(Arrivals::size).sum());
        for (Arrivals row : rows) {
            for (int i = 0; i < row.size(); i++) {
                if (row.millis(i) < TravelTimes.NEVER) {
                    graph.allow(row.source(i), row.millis(i));
                }
            }
            graph.endRow();
        }
        return graph.build(1000);
    }

    private static void requireRoom(long pairs, String rule, String remedy) {
        if (pairs > AssignmentQuery.MOST_PAIRS) {
            throw new InputException(
                    "The candidates '" + rule + "' make more than " + Words.count(AssignmentQuery.MOST_PAIRS)
                            + " person-vehicle pairs, which is too many to list. " + remedy);
        }
    }
}
