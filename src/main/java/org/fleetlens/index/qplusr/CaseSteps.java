package org.fleetlens.index.qplusr;

import org.fleetlens.common.Procedure;
import org.fleetlens.index.Step.Mark;
import org.fleetlens.index.Step.Tone;
import org.fleetlens.index.Tracer;

/** Tells which of the six cases a move is, and where a vehicle is filed. */
record CaseSteps(Tracer tracer, Radio radio) {
    private static final Procedure MOVE = Procedure.of(
            "Q+Rtree: move",
            "in a region, and still inside its EMBR: nothing (1a)",
            "out of its EMBR, and slow: file it in a region again (1b)",
            "out of its EMBR, and fast: file it in the quadtree (2)",
            "in the quadtree, and now slow: file it in a region (3)",
            "in the quadtree, and in the same quadrant: nothing (4a)",
            "in the quadtree, and in another quadrant: file it there (4b)");
    private static final Procedure FILE = Procedure.of(
            "Q+Rtree: file",
            "the vehicle reports that it joins or leaves",
            "a slow one goes to the nearest region, and is sent its EMBR",
            "a fast one goes to its quadrant, and is sent that");

    void moved(int id, boolean silent, boolean regionsExist) {
        boolean inRegion = radio.isInRegion(id);
        boolean slow = radio.isSlow(id) && regionsExist;
        Mark box = Mark.of(
                silent ? Tone.FOCUS : Tone.OLD, radio.devices.safeBox(id), inRegion ? "its EMBR" : "its quadrant");
        String name = tracer.name(id);
        if (silent) {
            tracer.step(
                    MOVE,
                    inRegion ? 1 : 5,
                    "Case "
                            + (inRegion
                                    ? "1a: " + name + " is still inside its EMBR"
                                    : "4a: " + name + " is still in its quadrant")
                            + ", so it sends nothing.",
                    box);
        } else if (inRegion) {
            tracer.cause(
                    MOVE,
                    slow ? 2 : 3,
                    "Case " + (slow ? "1b: " : "2: ") + name + " is " + beyond(id) + " outside its EMBR, and "
                            + (slow ? "slow" : "fast") + ". It reports.",
                    box);
        } else {
            tracer.cause(
                    MOVE,
                    slow ? 4 : 6,
                    "Case "
                            + (slow
                                    ? "3: " + name + " has slowed down, and belongs in a region"
                                    : "4b: " + name + " is " + beyond(id) + " outside its quadrant")
                            + ". It reports.",
                    box);
        }
    }

    private String beyond(int id) {
        return Tracer.figure(
                        Math.sqrt(radio.devices.safeBox(id).distanceSquared(radio.devices.x(id), radio.devices.y(id))))
                + " m";
    }

    void announces(int id, String what) {
        tracer.cause(FILE, 1, tracer.name(id) + " reports that it " + what + ".");
    }

    void filed(int id) {
        tracer.step(
                FILE,
                radio.isInRegion(id) ? 2 : 3,
                tracer.name(id) + " is filed in " + (radio.isInRegion(id) ? "the R*-tree" : "the quadtree")
                        + ", and is sent the box in which it may stay silent.",
                Mark.of(Tone.NEW, radio.devices.safeBox(id), ""));
    }
}
