package org.fleetlens.attributes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fleetlens.common.Words;

/**
 * A kind of fact about objects: a number, or one of some categories.
 *
 * @param min with {@code max}, the range that a number's bins divide; a value may lie outside it
 * @param categories those seen so far; a category is stored as its place in this list
 */
public record Attribute(String name, boolean numeric, double min, double max, List<String> categories) {
    public static Attribute number(String name, double min, double max) {
        return new Attribute(name, true, min, max, List.of());
    }

    public static Attribute category(String name, String... categories) {
        return new Attribute(name, false, 0, 0, List.of(categories));
    }

    /** A number if every value is one. */
    public static Attribute learned(String name, Collection<String> values) {
        DoubleSummaryStatistics numbers =
                values.stream().mapToDouble(Pairs::number).summaryStatistics();
        return Double.isFinite(numbers.getSum()) ? number(name, numbers.getMin(), numbers.getMax()) : category(name);
    }

    /** The place of the 1 in this attribute's part of a bit-vector. */
    int bin(double value, int bins) {
        return !numeric
                ? (int) value
                : max == min
                        ? 0
                        : (int) Math.max(0, Math.min(bins - 1, Math.floor((value - min) / (max - min) * bins)));
    }

    String spell(double value) {
        return numeric ? Words.plain(value) : categories.get((int) value);
    }

    String spellBin(int bin, int bins) {
        return !numeric ? categories.get(bin) : edge(bin, bins) + ".." + edge(bin + 1, bins);
    }

    private String edge(int bin, int bins) {
        return Words.plain(new BigDecimal(min + (max - min) * bin / bins)
                .round(new MathContext(6))
                .doubleValue());
    }
}
