package org.fleetlens.dispatch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.QuadrantSearch;
import org.fleetlens.matching.CostGraph;
import org.fleetlens.matching.Matcher;
import org.fleetlens.matching.Matchers;
import org.fleetlens.matching.Matching;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.Router;

/**
 * The first two phases of an assignment query: who is considered for whom, and at what cost in milliseconds.
 *
 * @param searches what an index found for each person; empty under a rule that uses none
 */
record Candidates(
        Problem problem,
        AssignmentConstraints constraints,
        CandidateRule rule,
        List<QuadrantSearch.Found> searches,
        CostGraph graph,
        long searchNanos,
        long costNanos) {
    static Candidates find(Problem problem, AssignmentConstraints constraints, CandidateRule rule, Progress progress) {
        long start = System.nanoTime();
        List<QuadrantSearch.Found> searches = usesIndex(rule) ? search(problem, rule, progress) : List.of();
        long searched = System.nanoTime();
        List<Arrivals> rows = arrivals(problem, rule, searches, progress);
        if (!(rule instanceof CandidateRule.All)) {
            suitTheChoosy(rows, problem, constraints.fit(), rule.k(), progress);
        }
        IntUnaryOperator milder = constraints.handicapIfAllFit();
        AssignmentConstraints used = milder == null
                ? constraints
                : new AssignmentConstraints(constraints.fit(), constraints.lead(), milder, null, constraints.longest());
        CostGraph graph = costGraph(rows, problem.vehicles().size(), used);
        // One person alone has nobody to compete with.
        if (milder != null && graph.rows() > 1 && !servesEveryone(graph, progress)) {
            used = constraints;
            graph = costGraph(rows, problem.vehicles().size(), used);
        }
        return new Candidates(problem, used, rule, searches, graph, searched - start, System.nanoTime() - searched);
    }

    /** Whether all who have a candidate can have a vehicle at once. Counting settles most cases, and the exact matcher the rest. */
    private static boolean servesEveryone(CostGraph graph, Progress progress) {
        int[] choices = IntStream.range(0, graph.rows())
                .map(row -> graph.first(row + 1) - graph.first(row))
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        return choices.length <= graph.columns()
                && (IntStream.range(0, choices.length).allMatch(taken -> choices[taken] > taken)
                        || Matchers.EXACT.match(graph, progress).pairs() == choices.length);
    }

    Assignment match(Matcher matcher, Progress progress) {
        long start = System.nanoTime();
        Matching chosen = matcher.match(graph, progress);
        Matching matching = new Matching(
                IntStream.range(0, chosen.rows()).map(chosen::column).toArray(),
                IntStream.range(0, chosen.rows())
                        .mapToDouble(row -> chosen.column(row) == Matching.UNMATCHED
                                ? 0
                                : chosen.cost(row) - constraints.handicap().applyAsInt(row))
                        .toArray());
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

    /** A rule's few candidates might all be of the wrong kind, so someone with special needs gets the k nearest that suit. */
    private static void suitTheChoosy(
            List<Arrivals> rows, Problem problem, AssignmentConstraints.Fit fit, int k, Progress progress) {
        for (int person : IntStream.range(0, rows.size()).filter(fit::isChoosy).toArray()) {
            int[] suiting = IntStream.range(0, problem.vehicles().size())
                    .filter(vehicle -> fit.suits(person, vehicle))
                    .toArray();
            rows.set(
                    person,
                    problem.router()
                            .table(problem.vehicles(), List.of(problem.people().get(person)), only -> suiting, progress)
                            .get(0)
                            .soonest(k));
        }
    }

    private static CostGraph costGraph(List<Arrivals> rows, int vehicles, AssignmentConstraints constraints) {
        CostGraph.Builder graph = new CostGraph.Builder(
                vehicles, rows.stream().mapToInt(Arrivals::size).sum());
        for (int person = 0; person < rows.size(); person++) {
            Arrivals row = rows.get(person);
            boolean choosy = constraints.fit().isChoosy(person);
            double handicap = constraints.handicap().applyAsInt(person);
            for (int i = 0; i < row.size(); i++) {
                int millis = row.millis(i) + constraints.lead().applyAsInt(row.source(i));
                if (millis <= constraints.longest()
                        && (!choosy || constraints.fit().suits(person, row.source(i)))
                        && constraints.fit().reaches(person, row.source(i), row.millis(i))) {
                    graph.allow(row.source(i), millis + handicap);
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
