package org.fleetlens.attributes;

import java.math.BigDecimal;
import java.math.RoundingMode;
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

    /** What a bin holds, as in "kind=van" or "4≤seats<6". The outer bins take whatever lies beyond the range. */
    String spellBin(int bin, int bins) {
        if (!numeric) {
            return name + "=" + categories.get(bin);
        }
        if (bins == 1 || max == min) {
            return name + "=any";
        }
        if (bin == bins - 1) {
            return name + "≥" + edge(bin, bins);
        }
        return (bin == 0 ? "" : edge(bin, bins) + "≤") + name + "<" + edge(bin + 1, bins);
    }

    /** To six digits of a bin's width, so that narrow bins far from zero are told apart. */
    private String edge(int bin, int bins) {
        int decimals = 5 - (int) Math.floor(Math.log10(max - min) - Math.log10(bins));
        return Words.plain(BigDecimal.valueOf(min + (max - min) * bin / bins)
                .setScale(Math.max(0, decimals), RoundingMode.HALF_EVEN)
                .doubleValue());
    }
}
