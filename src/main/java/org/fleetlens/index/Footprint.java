package org.fleetlens.index;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.geometry.Box;
import org.jspecify.annotations.Nullable;

/** The boxes that one query touched. Nothing is kept unless someone is looking. */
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

    private @Nullable List<Touch> touches;

    /** Worth asking only where making the box costs something. */
    public boolean isOn() {
        return touches != null;
    }

    public void note(Kind kind, Box box) {
        if (touches != null) {
            touches.add(new Touch(kind, box));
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
