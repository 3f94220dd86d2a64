package org.fleetlens.index.imors;

import org.fleetlens.common.Procedure;
import org.fleetlens.common.Words;
import org.fleetlens.index.Step.Mark;
import org.fleetlens.index.Step.Tone;
import org.fleetlens.index.Tracer;
import org.fleetlens.index.rtree.Entry.Node;
import org.fleetlens.index.store.Bucket;
import org.jspecify.annotations.Nullable;

/** Tells of an IMORS update. */
record SectorSteps(Tracer tracer) {
    private static final Procedure UPDATE = Procedure.of(
            "IMORS: update",
            "write the position to the object's data block, which points to its sector",
            "if it is still on that sector: rewrite its entry there, and stop",
            "else take it out of that sector's block",
            "search the R*-tree of sectors for the position",
            "enter it in the sector that it is on");

    void stayed(int id, Sector sector) {
        tracer.step(
                UPDATE,
                2,
                tracer.name(id) + " is still on " + sector.id()
                        + ". Two blocks are written, and the tree is not touched.",
                Mark.of(Tone.FOCUS, sector.box, sector.id()));
    }

    void left(int id, Bucket block) {
        tracer.step(
                UPDATE,
                3,
                tracer.name(id) + " is taken out of " + block.id() + ".",
                block instanceof Sector sector ? new Mark[] {Mark.of(Tone.OLD, sector.box, sector.id())} : new Mark[0]);
    }

    void searching(Node<Sector> node) {
        tracer.step(
                UPDATE,
                4,
                "The search reads " + node.id() + ", with " + node.size()
                        + (node.level() == 0 ? " sectors." : " children."),
                Mark.of(Tone.RIVAL, node.box(), node.id()));
    }

    void registered(int id, @Nullable Sector sector) {
        tracer.step(
                UPDATE,
                5,
                tracer.name(id)
                        + (sector == null
                                ? " is on no road, and goes to the block that every query reads."
                                : " is on " + sector.id() + ", whose block now has "
                                        + Words.count(sector.size(), "entry", "entries") + "."),
                sector == null ? new Mark[0] : new Mark[] {Mark.of(Tone.NEW, sector.box, sector.id())});
    }
}
