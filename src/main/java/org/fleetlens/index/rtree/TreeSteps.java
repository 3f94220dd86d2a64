package org.fleetlens.index.rtree;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Procedure;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Step.Mark;
import org.fleetlens.index.Step.Tone;
import org.fleetlens.index.Tracer;
import org.fleetlens.index.rtree.Entry.Node;

/** Tells of an R*-tree's steps. The figures are worked out again here, so that the algorithms need not keep them. */
final class TreeSteps {
    private static final Procedure INSERT = Procedure.of(
            "R*-tree: insert",
            "start at the root",
            "go down to the child that suits the key best:",
            "    above the leaves, the least growth of overlap; else of area",
            "add the entry, and widen the boxes above it",
            "if the node overflows for the first time at this level:",
            "    take out its outermost entries, and insert them again",
            "else if it overflows: split it");
    private static final Procedure SPLIT = Procedure.of(
            "R*-tree: split",
            "sort the entries along each axis, and list the legal cuts",
            "choose the axis whose cuts have the least sum of margins",
            "on it, choose the cut with the least overlap, then area",
            "move the second group to a new node",
            "add that to the parent; above the root, make a new root");
    private static final Procedure DELETE = Procedure.of(
            "R*-tree: delete",
            "take the entry out of its leaf",
            "dissolve each node above it that is now too empty",
            "tighten the boxes, and insert the orphans again");

    private final Tracer tracer;
    private final Bounds bounds;
    private final Subtree subtree;

    TreeSteps(Tracer tracer, Bounds bounds, Subtree subtree) {
        this.tracer = tracer;
        this.bounds = bounds;
        this.subtree = subtree;
    }

    void chose(Node<?> node, int slot, double[] keys, int at) {
        double[] overlap = IntStream.range(0, node.size())
                .mapToDouble(each ->
                        node.level == 1 ? subtree.overlapGrowth(node, each, keys, at, Double.POSITIVE_INFINITY) : 0)
                .toArray();
        double[] area = IntStream.range(0, node.size())
                .mapToDouble(each -> bounds.area(subtree.grow(node, each, keys, at), 0) - subtree.area(node, each))
                .toArray();
        int rival = IntStream.range(0, node.size())
                .filter(each -> each != slot)
                .boxed()
                .min(Comparator.<Integer>comparingDouble(each -> overlap[each]).thenComparingDouble(each -> area[each]))
                .orElse(slot);
        String other = node.child(rival).id().toString();
        String why = rival == slot
                ? "it is the only child"
                : overlap[slot] != overlap[rival]
                        ? growth("overlap", overlap[slot], other, overlap[rival])
                        : area[slot] != area[rival]
                                ? (node.level == 1 ? "overlap does not decide, and " : "")
                                        + growth("area", area[slot], other, area[rival])
                                : "it grows no more than " + other + ", and is no larger: "
                                        + Tracer.figure(subtree.area(node, slot)) + " against "
                                        + Tracer.figure(subtree.area(node, rival)) + " m²";
        tracer.step(
                INSERT,
                node.level == 1 ? 3 : 2,
                node.child(slot).id() + " wins: " + why + ".",
                Mark.of(Tone.RIVAL, node.box(rival).union(bounds.box(keys, at)), other),
                Mark.of(
                        Tone.FOCUS,
                        node.box(slot).union(bounds.box(keys, at)),
                        node.child(slot).id()),
                Mark.of(Tone.NEW, bounds.box(keys, at), ""));
    }

    private static String growth(String what, double own, String other, double others) {
        return "its " + what + " grows by " + Tracer.figure(own) + ", that of " + other + " by " + Tracer.figure(others)
                + " m²";
    }

    void added(Node<?> node, int capacity) {
        tracer.step(
                INSERT,
                4,
                node.id() + " takes the entry, and has " + node.size()
                        + (node.size() > capacity ? ": one more than fits." : " of at most " + capacity + "."),
                Mark.of(node.size() > capacity ? Tone.OLD : Tone.NEW, node.box(), node.id()));
    }

    void reinserting(Node<?> node, double[] keys, IntList slots) {
        tracer.step(
                INSERT,
                6,
                "This is the first overflow at this level, so " + node.id() + " does not split. It gives up the "
                        + Words.count(slots.size(), "entry", "entries")
                        + " farthest from its centre, to be inserted again from the root.",
                Stream.concat(
                                Stream.of(Mark.of(Tone.FOCUS, node.box(), node.id())),
                                slots.intStream()
                                        .mapToObj(slot ->
                                                Mark.of(Tone.OLD, bounds.box(keys, slot * bounds.stride()), "")))
                        .toArray(Mark[]::new));
    }

    void splitting(Node<?> node, int minimum, Split.Distribution chosen) {
        tracer.step(
                INSERT,
                7,
                node.id() + " must split: "
                        + (node.parent == null ? "the root never reinserts." : "its level has had its reinsertion."),
                Mark.of(Tone.OLD, node.box(), node.id()));
        Split split = new Split(bounds, node.keys, node.size(), minimum);
        List<List<Split.Distribution>> axes =
                IntStream.range(0, bounds.axes()).mapToObj(split::distributions).toList();
        int axis = IntStream.range(0, axes.size())
                .boxed()
                .min(Comparator.comparingDouble(each -> margins(axes.get(each))))
                .orElseThrow();
        List<String> names = List.of("x", "y", "x speed", "y speed");
        for (int each = 0; each < axes.size(); each++) {
            tracer.step(
                    SPLIT,
                    1,
                    "Along " + names.get(each) + " there are " + axes.get(each).size() + " cuts that leave at least "
                            + minimum + " on each side. Their margins add up to "
                            + Tracer.figure(margins(axes.get(each))) + " m. This is the best of them.",
                    halves(node, Split.chooseSplitIndex(axes.get(each)), Tone.RIVAL));
        }
        tracer.step(
                SPLIT,
                2,
                "The " + names.get(axis) + " axis wins, with margins of " + Tracer.figure(margins(axes.get(axis)))
                        + " m. Small margins mean squarish boxes.",
                halves(node, chosen, Tone.FOCUS));
        tracer.step(
                SPLIT,
                3,
                "The cut into " + chosen.size() + " and " + (node.size() - chosen.size()) + " wins: an overlap of "
                        + Tracer.figure(chosen.overlap()) + " m², and an area of " + Tracer.figure(chosen.area())
                        + " m²"
                        + axes.get(axis).stream()
                                .filter(other -> other.overlap() != chosen.overlap() || other.area() != chosen.area())
                                .min(Comparator.comparingDouble(Split.Distribution::overlap)
                                        .thenComparingDouble(Split.Distribution::area))
                                .map(next -> ", against " + Tracer.figure(next.overlap()) + " and "
                                        + Tracer.figure(next.area()) + " m² for the next best.")
                                .orElse("."),
                halves(node, chosen, Tone.FOCUS));
    }

    private static double margins(List<Split.Distribution> cuts) {
        return cuts.stream().mapToDouble(Split.Distribution::margin).sum();
    }

    private static Mark[] halves(Node<?> node, Split.Distribution cut, Tone tone) {
        return Stream.of(cut.order().subList(0, cut.size()), cut.order().subList(cut.size(), node.size()))
                .map(slots -> Mark.of(
                        tone,
                        slots.intStream().mapToObj(node::box).reduce(Box::union).orElseThrow(),
                        ""))
                .toArray(Mark[]::new);
    }

    void split(Node<?> node, Node<?> sibling, Node<?> parent) {
        tracer.step(
                SPLIT,
                5,
                sibling.id() + " takes " + sibling.size() + " entries and " + node.id() + " keeps " + node.size()
                        + ". Their parent, " + parent.id() + ", has " + parent.size() + " children.",
                Mark.of(Tone.NEW, node.box(), node.id()),
                Mark.of(Tone.NEW, sibling.box(), sibling.id()));
    }

    void deleting(Node<?> leaf, int slot) {
        tracer.step(
                DELETE,
                1,
                "The entry leaves " + leaf.id() + ", which keeps " + (leaf.size() - 1) + ".",
                Mark.of(Tone.FOCUS, leaf.box(), leaf.id()),
                Mark.of(Tone.OLD, leaf.box(slot), ""));
    }

    void dissolving(Node<?> node, int minimum) {
        tracer.step(
                DELETE,
                2,
                node.id() + " has " + node.size() + ", below the minimum of " + minimum
                        + ". It is dissolved, and its entries are inserted again.",
                Mark.of(Tone.OLD, node.box(), node.id()));
    }
}
