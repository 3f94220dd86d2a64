package org.fleetlens.index;

import org.fleetlens.common.InputException;

/** The checks that every index makes before it changes anything. */
public final class Operations {
    /** Squared distances between such points are far from overflowing. */
    public static final double LARGEST_COORDINATE = 1e12;

    public static final int LARGEST_ID = 50_000_000;

    private Operations() {}

    public static void requirePoint(double x, double y) {
        if (!(Math.abs(x) <= LARGEST_COORDINATE && Math.abs(y) <= LARGEST_COORDINATE)) {
            throw new InputException("Coordinates must be numbers between -1e12 and 1e12, not " + x + "," + y + ".");
        }
    }

    public static void requireNew(int id, boolean present) {
        if (present || id < 0 || id > LARGEST_ID) {
            throw new InputException(
                    present
                            ? "Object " + id + " is already in the index."
                            : "An id must lie between 0 and " + LARGEST_ID + ", not " + id + ".");
        }
    }

    public static InputException unknown(int id) {
        return new InputException("Object " + id + " is not in the index.");
    }
}
