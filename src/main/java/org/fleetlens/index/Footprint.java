package org.fleetlens.index;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.common.Api;
import org.fleetlens.common.Procedure;
import org.fleetlens.geometry.Box;
import org.jspecify.annotations.Nullable;

/** The boxes that one query touched, which are also the steps of a query. Nothing is kept unless someone is looking. */
@Api
public final class Footprint {
    /** What the query had to do there. */
    public enum Kind {
        /** An inner node that it passed through. */
        PASSED,
        /** A node that lies wholly inside the query, whose objects needed no check. */
        INSIDE,
        /** A node whose objects had to be checked one by one. */
        CHECKED
    }

    public record Touch(Kind kind, Box box) {}

    private static final Procedure SEARCH = Procedure.of(
            "Search",
            "take the next node that the query can concern; for a nearest query, the nearest such node",
            "an inner node: go on to its children",
            "a node wholly inside the query: take all its objects",
            "any other: test its objects one by one");

    private final Tracer tracer;
    private @Nullable List<Touch> touches;

    Footprint(Tracer tracer) {
        this.tracer = tracer;
    }

    /** Worth asking only where making the box costs something. */
    public boolean isOn() {
        return touches != null || tracer.isDetailed();
    }

    public void note(Kind kind, Box box) {
        if (touches != null) {
            touches.add(new Touch(kind, box));
        }
        if (tracer.isDetailed()) {
            tell(kind, box);
        }
    }

    private void tell(Kind kind, Box box) {
        String node = "This node, " + Tracer.figure(box.width()) + " by " + Tracer.figure(box.height()) + " m, ";
        switch (kind) {
            case PASSED ->
                tracer.step(
                        SEARCH,
                        2,
                        node + "can hold answers, so the search goes on to its children.",
                        Step.Mark.of(Step.Tone.RIVAL, box, ""));
            case INSIDE ->
                tracer.step(
                        SEARCH,
                        3,
                        node + "lies wholly inside the query. Its objects are answers without a test.",
                        Step.Mark.of(Step.Tone.NEW, box, ""));
            case CHECKED ->
                tracer.step(
                        SEARCH,
                        4,
                        node + "may hold answers and others, so its entries are tested one by one.",
                        Step.Mark.of(Step.Tone.FOCUS, box, ""));
        }
    }

    /** Runs a query, and returns what it touched. */
    public List<Touch> of(Runnable query) {
        List<Touch> noted = new ArrayList<>();
        touches = noted;
        try {
            query.run();
        } finally {
            touches = null;
        }
        return noted;
    }
}
