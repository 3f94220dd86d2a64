package org.fleetlens.index.rtree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fleetlens.geometry.Box;

/** The R*-tree's split: the axis with the least margins, then the distribution with the least overlap. */
final class Split {
    private Split() {}

    /** One way to split: the first {@code size} entries of {@code order} stay, and the rest go to a new node. */
    record Distribution<T>(List<Entry<T>> order, int size, Box first, Box second) {}

    static <T> Distribution<T> choose(List<Entry<T>> entries, int minimum) {
        return chooseSplitIndex(chooseSplitAxis(entries, minimum));
    }

    private static <T> List<Distribution<T>> chooseSplitAxis(List<Entry<T>> entries, int minimum) {
        List<Distribution<T>> alongX = distributions(entries, minimum, Box::minX, Box::maxX);
        List<Distribution<T>> alongY = distributions(entries, minimum, Box::minY, Box::maxY);
        return margins(alongX) <= margins(alongY) ? alongX : alongY;
    }

    private static <T> Distribution<T> chooseSplitIndex(List<Distribution<T>> distributions) {
        return Collections.min(
                distributions,
                Comparator.<Distribution<T>>comparingDouble(d -> d.first.overlap(d.second))
                        .thenComparingDouble(d -> d.first.area() + d.second.area()));
    }

    private static <T> double margins(List<Distribution<T>> distributions) {
        return distributions.stream()
                .mapToDouble(d -> d.first.margin() + d.second.margin())
                .sum();
    }

    /** Every legal cut of the entries sorted by their lower sides, and sorted by their upper sides. */
    private static <T> List<Distribution<T>> distributions(
            List<Entry<T>> entries, int minimum, ToDoubleFunction<Box> lower, ToDoubleFunction<Box> upper) {
        List<Distribution<T>> all = new ArrayList<>();
        for (Comparator<Box> bySide : List.of(
                Comparator.comparingDouble(lower).thenComparingDouble(upper),
                Comparator.comparingDouble(upper).thenComparingDouble(lower))) {
            List<Entry<T>> order = new ArrayList<>(entries);
            order.sort(Comparator.comparing(Entry::box, bySide));
            for (int size = minimum; size <= order.size() - minimum; size++) {
                all.add(new Distribution<>(
                        order,
                        size,
                        Entry.cover(order.subList(0, size)),
                        Entry.cover(order.subList(size, order.size()))));
            }
        }
        return all;
    }
}
