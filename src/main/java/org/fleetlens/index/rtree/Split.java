package org.fleetlens.index.rtree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The R*-tree's split: the axis with the least margins, then the distribution with the least overlap. */
final class Split {
    /** One way to split: the first {@code size} slots of {@code order} stay, and the rest go to a new node. */
    record Distribution(IntList order, int size, double margin, double overlap, double area) {}

    private final Bounds bounds;
    private final double[] keys;
    private final int count;
    private final int minimum;

    Split(Bounds bounds, double[] keys, int count, int minimum) {
        this.bounds = bounds;
        this.keys = keys;
        this.count = count;
        this.minimum = minimum;
    }

    static Distribution choose(Bounds bounds, double[] keys, int count, int minimum) {
        return chooseSplitIndex(new Split(bounds, keys, count, minimum).chooseSplitAxis());
    }

    private List<Distribution> chooseSplitAxis() {
        return Collections.min(
                IntStream.range(0, bounds.axes()).mapToObj(this::distributions).toList(),
                Comparator.comparingDouble(
                        all -> all.stream().mapToDouble(Distribution::margin).sum()));
    }

    static Distribution chooseSplitIndex(List<Distribution> distributions) {
        return Collections.min(
                distributions,
                Comparator.comparingDouble(Distribution::overlap).thenComparingDouble(Distribution::area));
    }

    /** Every legal cut of the entries sorted by their lower sides, and sorted by their upper sides. */
    List<Distribution> distributions(int axis) {
        List<Distribution> all = new ArrayList<>();
        for (boolean upper : List.of(false, true)) {
            IntArrayList order = IntArrayList.toList(IntStream.range(0, count));
            order.sort((a, b) -> {
                int byOwnSide = Double.compare(side(a, axis, upper), side(b, axis, upper));
                return byOwnSide != 0 ? byOwnSide : Double.compare(side(a, axis, !upper), side(b, axis, !upper));
            });
            double[] heads = runningCovers(order::getInt);
            double[] tails = runningCovers(i -> order.getInt(count - 1 - i));
            for (int size = minimum; size <= count - minimum; size++) {
                int head = (size - 1) * bounds.stride();
                int tail = (count - size - 1) * bounds.stride();
                all.add(new Distribution(
                        order,
                        size,
                        bounds.margin(heads, head) + bounds.margin(tails, tail),
                        bounds.overlap(heads, head, tails, tail),
                        bounds.area(heads, head) + bounds.area(tails, tail)));
            }
        }
        return all;
    }

    /** Key i covers the first i + 1 slots of an order. */
    private double[] runningCovers(IntUnaryOperator slotAt) {
        int stride = bounds.stride();
        double[] covers = new double[count * stride];
        double[] cover = new double[stride];
        bounds.start(cover, keys, slotAt.applyAsInt(0) * stride);
        for (int i = 0; i < count; i++) {
            bounds.include(cover, keys, slotAt.applyAsInt(i) * stride);
            System.arraycopy(cover, 0, covers, i * stride, stride);
        }
        return covers;
    }

    private double side(int slot, int axis, boolean upper) {
        return bounds.side(keys, slot * bounds.stride(), axis, upper);
    }
}
