package org.fleetlens.dispatch;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fleetlens.index.QuadrantSearch;
import org.fleetlens.matching.Matcher;
import org.fleetlens.matching.Matching;
import org.fleetlens.routing.Arrivals;
import org.fleetlens.routing.TravelTimes;

/** The answer to one assignment query. It keeps no cost table, however large that was. */
public final class Assignment {
    private static final int SHORTLIST = 8;

    /** How long each phase took, in nanoseconds. */
    public record Timing(long candidates, long costs, long matching) {
        public long total() {
            return candidates + costs + matching;
        }
    }

    private final Problem problem;
    private final CandidateRule rule;
    private final Matcher matcher;
    private final Matching matching;
    private final List<QuadrantSearch.Found> searches;
    private final BitSet reachable;
    private final Timing timing;

    Assignment(
            Problem problem,
            CandidateRule rule,
            Matcher matcher,
            Matching matching,
            List<QuadrantSearch.Found> searches,
            BitSet reachable,
            Timing timing) {
        this.problem = problem.withoutFinder();
        this.rule = rule;
        this.matcher = matcher;
        this.matching = matching;
        this.searches = searches;
        this.reachable = reachable;
        this.timing = timing;
    }

    public Problem problem() {
        return problem;
    }

    public CandidateRule rule() {
        return rule;
    }

    public Matcher matcher() {
        return matcher;
    }

    public Timing timing() {
        return timing;
    }

    /** The person's vehicle, or {@link Matching#UNMATCHED}. */
    public int vehicleOf(int person) {
        return matching.column(person);
    }

    public double secondsOf(int person) {
        return matching.cost(person) / 1000;
    }

    /** Empty for a person who has a vehicle. */
    public Optional<Unassigned> whyUnassigned(int person) {
        if (vehicleOf(person) != Matching.UNMATCHED) {
            return Optional.empty();
        }
        if (problem.vehicles().isEmpty()) {
            return Optional.of(Unassigned.NO_VEHICLE);
        }
        if (!searches.isEmpty() && searches.get(person).ids().isEmpty()) {
            return Optional.of(Unassigned.NO_CANDIDATE);
        }
        return Optional.of(reachable.get(person) ? Unassigned.OUTBID : Unassigned.UNREACHABLE);
    }

    public Summary summary() {
        Map<Unassigned, Integer> reasons = new EnumMap<>(Unassigned.class);
        for (int person = 0; person < matching.rows(); person++) {
            whyUnassigned(person).ifPresent(reason -> reasons.merge(reason, 1, Integer::sum));
        }
        return new Summary(matching.pairs(), reasons, matching.total() / 1000);
    }

    /** The figures of an assignment. {@code totalSeconds} is the sum of the pick-up times. */
    public record Summary(int assigned, Map<Unassigned, Integer> reasons, double totalSeconds) {
        public int unassigned() {
            return reasons.values().stream().mapToInt(Integer::intValue).sum();
        }

        /** 0 when nobody was assigned. */
        public double meanSeconds() {
            return assigned == 0 ? 0 : totalSeconds / assigned;
        }
    }

    /** Works out again what was considered for a person. */
    public Shortlist explain(int person) {
        int[] candidates = searches.isEmpty()
                ? IntStream.range(0, problem.vehicles().size()).toArray()
                : searches.get(person).ids().toIntArray();
        Arrivals arrivals = problem.router().to(problem.people().get(person), problem.vehicles(), candidates);
        List<Shortlist.Candidate> sorted = IntStream.range(0, arrivals.size())
                .filter(i -> arrivals.millis(i) < TravelTimes.NEVER)
                .mapToObj(i -> new Shortlist.Candidate(
                        arrivals.source(i), arrivals.millis(i), arrivals.source(i) == vehicleOf(person)))
                .sorted(Comparator.comparingInt(Shortlist.Candidate::millis)
                        .thenComparingInt(Shortlist.Candidate::vehicle))
                .limit(rule instanceof CandidateRule.Nearest nearest ? nearest.k() : Long.MAX_VALUE)
                .toList();
        List<Shortlist.Candidate> best = IntStream.range(0, sorted.size())
                .filter(i -> i < SHORTLIST || sorted.get(i).chosen())
                .mapToObj(sorted::get)
                .toList();
        return new Shortlist(
                searches.isEmpty() ? List.of() : searches.get(person).quadrants(), sorted.size(), best);
    }
}
