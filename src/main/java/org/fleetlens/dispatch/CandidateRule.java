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
        int k = rule.matches("(nearest|straight):\\d{1,4}")
                ? Integer.parseInt(rule.substring(rule.indexOf(':') + 1))
                : 0;
        if (k < 1 || k > LARGEST_K) {
            throw new InputException("Candidates must be all, quadrant, nearest:K or straight:K, with K from 1 to "
                    + LARGEST_K + ", not " + Words.quote(text) + ".");
        }
        return rule.startsWith("nearest") ? new Nearest(k) : new Straight(k);
    }

    /** The rule's K, or the usual one if it has none. */
    default int k() {
        return USUAL_K;
    }

    /** Every free vehicle. */
    record All() implements CandidateRule {
        @Override
        public String toString() {
            return "all";
        }
    }

    /** The k free vehicles that would arrive soonest. */
    record Nearest(@Override int k) implements CandidateRule {
        @Override
        public String toString() {
            return "nearest:" + k;
        }
    }

    /** The k free vehicles that are nearest in a straight line, as any index of positions can find them. */
    record Straight(@Override int k) implements CandidateRule {
        @Override
        public String toString() {
            return "straight:" + k;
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
