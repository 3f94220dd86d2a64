package org.fleetlens.dispatch;

import java.util.BitSet;
import java.util.List;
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
        return rule instanceof CandidateRule.All && matcher.equals(Matchers.EXACT) && suitsFlow(problem)
                ? byFlow(problem, progress)
                : Candidates.find(problem, rule, progress).match(matcher, progress);
    }

    private static boolean suitsFlow(Problem problem) {
        return problem.pairs()
                > Math.min(
                        MOST_PAIRS,
                        (long) PAIRS_PER_ROAD
                                * problem.router().times().network().roadCount());
    }

    /** The flow finds the costs as it goes, so all of its time counts as matching. */
    static Assignment byFlow(Problem problem, Progress progress) {
        long start = System.nanoTime();
        Matching matching = RoadFlow.optimum(problem.router().times(), problem.people(), problem.vehicles(), progress);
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
