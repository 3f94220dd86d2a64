package org.fleetlens.dispatch;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.common.Progress;
import org.fleetlens.matching.Matcher;
import org.fleetlens.matching.Matchers;
import org.fleetlens.matching.Matching;
import org.fleetlens.routing.Arrivals;

/** The thesis's ASSIGN_OBJ, in its three phases: candidates, their travel times by road, and the matching. */
public final class AssignmentQuery {
    /** The most person-vehicle pairs that are costed one by one: about 400 MB at the peak. */
    public static final long MOST_PAIRS = 6_250_000;
    /** A flow searches the whole map some dozens of times, which takes as long as a matrix with this many pairs a road. */
    private static final int PAIRS_PER_ROAD = 30;

    private AssignmentQuery() {}

    public static Assignment run(Problem problem, CandidateRule rule, Matcher matcher, Progress progress) {
        return run(problem, AssignmentConstraints.NONE, rule, matcher, progress);
    }

    static Assignment run(
            Problem problem,
            AssignmentConstraints constraints,
            CandidateRule rule,
            Matcher matcher,
            Progress progress) {
        boolean plain = rule instanceof CandidateRule.All
                && matcher.equals(Matchers.EXACT)
                && suitsFlow(problem)
                && !constraints.bindsPairs(problem);
        boolean handicapsMatter = problem.people().size() > problem.vehicles().size()
                && IntStream.range(0, problem.people().size())
                        .anyMatch(person -> constraints.handicap().applyAsInt(person) > 0);
        if (plain && (!handicapsMatter || problem.pairs() > MOST_PAIRS)) {
            Assignment flow = byFlow(problem, handicapsMatter ? constraints : AssignmentConstraints.NONE, progress);
            // A flow knows no ranges. If its pairs keep within them all the same, it is the optimum with them too.
            if (IntStream.range(0, problem.people().size())
                    .allMatch(person -> flow.vehicleOf(person) == Matching.UNMATCHED
                            || constraints.fit().reaches(person, flow.vehicleOf(person), (int)
                                    Math.ceil(1000 * flow.secondsOf(person))))) {
                return flow;
            }
        }
        return Candidates.find(problem, constraints, rule, progress).match(matcher, progress);
    }

    /** A flow knows no handicaps. Where they matter, those with the least are served, as many as there are vehicles. */
    private static Matching optimum(Problem problem, AssignmentConstraints constraints, Progress progress) {
        if (constraints.equals(AssignmentConstraints.NONE)) {
            return RoadFlow.optimum(problem.router().times(), problem.people(), problem.vehicles(), progress);
        }
        List<Integer> first = IntStream.range(0, problem.people().size())
                .boxed()
                .sorted(Comparator.comparingInt(constraints.handicap()::applyAsInt))
                .limit(problem.vehicles().size())
                .toList();
        Matching part = RoadFlow.optimum(
                problem.router().times(),
                first.stream().map(problem.people()::get).toList(),
                problem.vehicles(),
                progress);
        int[] columns = Matching.nobody(problem.people().size());
        double[] costs = new double[columns.length];
        for (int row = 0; row < first.size(); row++) {
            columns[first.get(row)] = part.column(row);
            costs[first.get(row)] = part.cost(row);
        }
        return new Matching(columns, costs);
    }

    private static boolean suitsFlow(Problem problem) {
        return problem.pairs()
                > Math.min(
                        MOST_PAIRS,
                        (long) PAIRS_PER_ROAD
                                * problem.router().times().network().roadCount());
    }

    /** The flow finds the costs as it goes, so all of its time counts as matching. */
    static Assignment byFlow(Problem problem, AssignmentConstraints constraints, Progress progress) {
        long start = System.nanoTime();
        Matching matching = optimum(problem, constraints, progress);
        BitSet reachable = new BitSet();
        reachable.set(0, matching.rows());
        if (matching.pairs() < matching.rows()) {
            List<Arrivals> nearest = problem.router().nearest(problem.vehicles(), problem.people(), 1, progress);
            for (int person = 0; person < matching.rows(); person++) {
                reachable.set(person, nearest.get(person).size() > 0);
            }
        }
        return new Assignment(
                problem,
                new CandidateRule.All(),
                Matchers.EXACT,
                matching,
                List.of(),
                reachable,
                new Assignment.Timing(0, 0, System.nanoTime() - start));
    }
}
