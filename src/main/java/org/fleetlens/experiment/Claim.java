package org.fleetlens.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.Words;
import org.fleetlens.study.Report;

/**
 * Something that a paper says, beside what was measured. One rule serves all claims: a claim names a figure and the
 * range in which that agrees with the paper, and the verdict counts the cases that lie in the range.
 */
public final class Claim {
    static final String RULE =
            "Each claim names a figure, and the range in which that figure agrees with the paper. It holds if every case measured lies in the range, holds in part if some do, and does not hold if none does.";

    public enum Verdict {
        HOLDS("holds"),
        IN_PART("holds in part"),
        FAILS("does not hold"),
        UNTESTED("not tested");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** The values that agree with the paper. */
    record Range(String words, DoublePredicate holds) {
        static Range between(double low, double high) {
            return new Range(
                    "from " + Words.plain(low) + " to " + Words.plain(high), value -> value >= low && value <= high);
        }

        static Range below(double limit) {
            return new Range("below " + Words.plain(limit), value -> value < limit);
        }

        static Range above(double limit) {
            return new Range("above " + Words.plain(limit), value -> value > limit);
        }
    }

    private final String says;
    private final String figure;
    private final Range range;
    private final List<Rows.Case> cases;

    /** A case with no value, such as 0 of 0, is left out. */
    Claim(String says, String figure, Range range, List<Rows.Case> cases) {
        this.says = says;
        this.figure = figure;
        this.range = range;
        this.cases = cases.stream().filter(each -> !Double.isNaN(each.value())).toList();
    }

    public String says() {
        return says;
    }

    public String rule() {
        return figure + " is " + range.words;
    }

    public Verdict verdict() {
        return cases.isEmpty()
                ? Verdict.UNTESTED
                : agreeing() == cases.size() ? Verdict.HOLDS : agreeing() > 0 ? Verdict.IN_PART : Verdict.FAILS;
    }

    /** The least and the greatest figure, and how many cases agree. */
    public String measured() {
        if (cases.isEmpty()) {
            return "no point of this run bears on it";
        }
        DoubleSummaryStatistics values =
                cases.stream().mapToDouble(Rows.Case::value).summaryStatistics();
        return Stream.of(values.getMin(), values.getMax())
                        .map(Claim::spell)
                        .distinct()
                        .collect(Collectors.joining(" to "))
                + ", with " + agreeing() + " of " + Words.count(cases.size(), "case", "cases") + " in the range";
    }

    /** The claim, the case, its figure, and whether that agrees. */
    Stream<List<String>> table() {
        return cases.stream()
                .map(each -> List.of(
                        says,
                        rule(),
                        each.where(),
                        Report.cell(each.value()),
                        range.holds.test(each.value()) ? "yes" : "no"));
    }

    private long agreeing() {
        return cases.stream().mapToDouble(Rows.Case::value).filter(range.holds).count();
    }

    private static String spell(double value) {
        return Double.isInfinite(value) ? "∞" : Words.significant(value, 3);
    }
}
