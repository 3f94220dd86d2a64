package org.fleetlens.dispatch;

import java.util.Locale;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** Which vehicles are considered for a person. Its {@code toString} is what users type. */
public sealed interface CandidateRule {
    int USUAL_K = 10;
    int LARGEST_K = 1000;

    static CandidateRule parse(String text) {
        String rule = text.strip().toLowerCase(Locale.ROOT);
        if (rule.equals("all")) {
            return new All();
        }
        if (rule.equals("quadrant")) {
            return new ByQuadrant();
        }
        int k = rule.matches("nearest:\\d{1,4}") ? Integer.parseInt(rule.substring("nearest:".length())) : 0;
        if (k < 1 || k > LARGEST_K) {
            throw new InputException("Candidates must be all, quadrant, or nearest:K with K from 1 to " + LARGEST_K
                    + ", not " + Words.quote(text) + ".");
        }
        return new Nearest(k);
    }

    /** Every free vehicle. */
    record All() implements CandidateRule {
        @Override
        public String toString() {
            return "all";
        }
    }

    /** The k free vehicles that would arrive soonest. */
    record Nearest(int k) implements CandidateRule {
        @Override
        public String toString() {
            return "nearest:" + k;
        }
    }

    /** The thesis's rule: the person's quadrant and its linked regions, else the neighbouring quadrants. */
    record ByQuadrant() implements CandidateRule {
        @Override
        public String toString() {
            return "quadrant";
        }
    }
}
