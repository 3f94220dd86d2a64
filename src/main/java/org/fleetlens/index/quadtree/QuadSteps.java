package org.fleetlens.index.quadtree;

import java.util.stream.Collectors;
import org.fleetlens.common.Procedure;
import org.fleetlens.common.Words;
import org.fleetlens.index.Step.Mark;
import org.fleetlens.index.Step.Tone;
import org.fleetlens.index.Tracer;

/** Tells of a quadtree's steps. */
record QuadSteps(Tracer tracer, QuadTree.Rules rules) {
    private static final Procedure INSERT = Procedure.of(
            "Quadtree: insert",
            "put the object in the leaf that holds its position",
            "if the leaf is now over its capacity:",
            "    cut it into four, and share its objects out",
            "    do the same to each quarter that is still too full");
    private static final Procedure DELETE = Procedure.of(
            "Quadtree: delete",
            "take the object out of its leaf",
            "while the leaf and its siblings hold few enough:",
            "    merge the four into their parent");

    void inserted(int id, Quadrant leaf) {
        tracer.step(
                INSERT,
                1,
                tracer.name(id) + " goes into " + leaf.id() + ", which now holds " + leaf.population() + ".",
                mark(Tone.FOCUS, leaf));
    }

    void overflows(Quadrant leaf) {
        tracer.cause(
                INSERT,
                2,
                Words.capitalised(leaf.id().toString()) + " holds " + leaf.population() + ", more than its capacity of "
                        + rules.capacity() + ", so it splits. That needs its objects' positions.",
                mark(Tone.OLD, leaf));
    }

    void split(Quadrant quadrant) {
        tracer.step(
                INSERT,
                quadrant.children.stream().allMatch(Quadrant::isLeaf) ? 3 : 4,
                "The quarters of " + quadrant.id() + " hold "
                        + quadrant.children.stream()
                                .map(child -> Integer.toString(child.population()))
                                .collect(Collectors.joining(", "))
                        + ", from south-west to north-east."
                        + (quadrant.children.stream().allMatch(Quadrant::isLeaf)
                                ? ""
                                : " One was still too full, and has been cut again."),
                quadrant.children.stream().map(child -> mark(Tone.NEW, child)).toArray(Mark[]::new));
    }

    void removed(int id, Quadrant leaf) {
        tracer.step(
                DELETE,
                1,
                tracer.name(id) + " leaves " + leaf.id() + ", which keeps " + leaf.population() + ".",
                mark(Tone.OLD, leaf));
    }

    void merging(Quadrant top) {
        tracer.cause(
                DELETE,
                3,
                "The quarters of " + top.id() + " hold " + top.population() + " together, fewer than "
                        + Tracer.figure(rules.mergeParentBelow()) + ", so they merge.",
                mark(Tone.NEW, top));
    }

    private static Mark mark(Tone tone, Quadrant quadrant) {
        return Mark.of(tone, quadrant.square(), quadrant.id());
    }
}
