package org.fleetlens.dispatch;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.common.Progress;
import org.fleetlens.matching.Matcher;
import org.fleetlens.matching.Matching;

/**
 * Everyone who waits is matched at once, by the assignment query.
 *
 * @param priority how many seconds of driving each second of waiting outweighs, when not everyone can be served
 */
public record BatchPolicy(CandidateRule rule, Matcher matcher, double priority) implements Policy {
    /** A newcomer must be this much nearer to take one from a person who has been given it. */
    private static final double HOLD_SECONDS = 3_600;

    @Override
    public Decision decide(Situation situation, Progress progress) {
        List<Situation.Request> people = situation.people();
        double longestWait =
                people.stream().mapToDouble(Situation.Request::waited).max().orElse(0);
        boolean contested = people.stream().anyMatch(Situation.Request::holder);
        Terms terms = new Terms(
                situation.fit(),
                vehicle -> (int) (1000 * situation.vehicles().get(vehicle).lead()),
                person -> (int) (1000
                        * (priority * (longestWait - people.get(person).waited())
                                + (contested && !people.get(person).holder() ? HOLD_SECONDS : 0))),
                situation.longest());
        Assignment assignment = AssignmentQuery.run(situation.problem(), terms, rule, matcher, progress);
        return new Decision(
                IntStream.range(0, people.size())
                        .filter(person -> assignment.vehicleOf(person) != Matching.UNMATCHED)
                        .mapToObj(person -> Order.direct(person, assignment.vehicleOf(person)))
                        .toList(),
                assignment);
    }
}
