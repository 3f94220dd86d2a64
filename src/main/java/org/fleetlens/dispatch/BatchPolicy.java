package org.fleetlens.dispatch;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.matching.Matchers;
import org.fleetlens.matching.Matching;

/** Everyone who waits is matched at once, by the assignment query. */
public final class BatchPolicy implements DispatchPolicy {
    public static final Parameter.Phrase CANDIDATES = new Parameter.Phrase(
            "dispatch.candidates",
            "Candidates",
            "all",
            text -> CandidateRule.parse(text).toString(),
            "Which free vehicles are considered for each person.");
    public static final Parameter.Phrase MATCHER = new Parameter.Phrase(
            "dispatch.matcher",
            "Matcher",
            "exact",
            text -> Matchers.named(text).name(),
            "How the pairs are chosen. Only 'exact' is sure to give the least total pick-up time.");
    public static final Parameter.Quantity REPEAT = new Parameter.Quantity(
            "dispatch.repeat",
            "Repeat every",
            "s",
            0,
            0,
            86_400,
            true,
            "Runs the assignment at this interval of simulated time. 0 is off.");
    public static final Parameter.Quantity PRIORITY = new Parameter.Quantity(
            "dispatch.priority",
            "Priority",
            "per second",
            0.5,
            0,
            20,
            false,
            "When vehicles are short, each second that a person has waited outweighs this many seconds of driving. At 0 a far request may never be served.");
    public static final Parameter.Choice PRIORITY_WHEN = new Parameter.Choice(
            "dispatch.priority-when",
            "Priority counts",
            List.of("short", "always"),
            "short: only when not everyone can be served. always: also when they can, which makes an approximate matcher's pairs worse; sessions of the first release replay that way.");
    public static final Parameter.Choice REASSIGN = new Parameter.Choice(
            "dispatch.reassign",
            "Re-assign",
            List.of("no", "yes"),
            "Whether each batch may swap vehicles that are still on their way to a pick-up.");
    public static final Parameter.Quantity SOON = new Parameter.Quantity(
            "dispatch.soon",
            "Free within",
            "s",
            0,
            0,
            3_600,
            false,
            "A batch also counts on vehicles that will come free within this time. 0 is off.");

    public static final PolicyProvider PROVIDER = new PolicyProvider(
            "batch",
            "matches everyone who waits at once",
            List.of(CANDIDATES, MATCHER, REPEAT, PRIORITY, PRIORITY_WHEN, REASSIGN, SOON),
            BatchPolicy::new);

    /** A newcomer must be this much nearer to take one from a person who has been given it. */
    private static final double HOLD_SECONDS = 3_600;

    @Override
    public boolean isDue(long now, boolean news, Settings settings) {
        int interval = batchSeconds(settings);
        return interval > 0 && now > 0 && now % interval == 0;
    }

    @Override
    public int batchSeconds(Settings settings) {
        return settings.whole(REPEAT);
    }

    @Override
    public Scope scope(Settings settings) {
        return new Scope(settings.text(REASSIGN).equals("yes"), settings.number(SOON), false);
    }

    @Override
    public Decision decide(DispatchState state, Progress progress) {
        List<DispatchState.Request> people = state.people();
        double priority = state.settings().number(PRIORITY);
        double longestWait = state.longestWait();
        boolean contested = people.stream().anyMatch(DispatchState.Request::holder);
        IntToDoubleFunction hold = person -> contested && !people.get(person).holder() ? HOLD_SECONDS : 0;
        AssignmentConstraints constraints = new AssignmentConstraints(
                state.fit(),
                vehicle -> (int) (1000 * state.vehicles().get(vehicle).lead()),
                person -> (int)
                        (1000 * (priority * (longestWait - people.get(person).waited()) + hold.applyAsDouble(person))),
                priority > 0 && state.settings().text(PRIORITY_WHEN).equals("short")
                        ? person -> (int) (1000 * hold.applyAsDouble(person))
                        : null,
                state.longest());
        Assignment assignment = AssignmentQuery.run(
                state.problem(),
                constraints,
                CandidateRule.parse(state.settings().text(CANDIDATES)),
                Matchers.named(state.settings().text(MATCHER)),
                progress);
        return new Decision(
                IntStream.range(0, people.size())
                        .filter(person -> assignment.vehicleOf(person) != Matching.UNMATCHED)
                        .mapToObj(person -> Order.direct(person, assignment.vehicleOf(person)))
                        .toList(),
                assignment);
    }
}
