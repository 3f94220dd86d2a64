package org.fleetlens.index;

import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.geometry.Box;

/** The checks that every index makes before it changes anything, and the sizes that all give to arrays and spaces. */
public final class Operations {
    /** Squared distances between such points are far from overflowing. */
    public static final double LARGEST_COORDINATE = 1e12;

    public static final int LARGEST_ID = 20_000_000;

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

    public static void requireMotion(double x, double y, double vx, double vy) {
        requirePoint(x, y);
        requirePoint(vx, vy);
    }

    public static void requireRegions(List<Box> regions) {
        for (int i = 0; i < regions.size(); i++) {
            Box region = regions.get(i);
            requirePoint(region.minX(), region.minY());
            requirePoint(region.maxX(), region.maxY());
            if (regions.subList(0, i).stream().anyMatch(other -> other.overlap(region) > 0 || other.equals(region))) {
                throw new InputException(
                        "Regions must not overlap, but region " + (i + 1) + " overlaps an earlier one.");
            }
        }
    }

    public static void requireAllHeld(Object node, int held, int present) {
        BrokenInvariant.require(held == present, node, "leads to %d of %d vehicles", held, present);
    }

    /** The length to which an array by id grows when it must hold this one. */
    public static int roomFor(int id) {
        return id + id / 2 + 16;
    }

    /** The longer side of a space, or if that is too short to halve many times, one that is not. */
    public static double sideOf(Box space) {
        double side = Math.max(space.width(), space.height());
        double farthest = Math.abs(space.minX()) + Math.abs(space.minY()) + side;
        return Math.max(side == 0 ? 1 : Math.max(side, 1e-30), Math.ulp(farthest) * (1 << 24));
    }

    /** The space, made wider or taller if it is too narrow to divide. */
    public static Box widened(Box space) {
        double narrowest = sideOf(space) / 100;
        return new Box(
                space.minX(),
                space.minY(),
                Math.max(space.maxX(), space.minX() + narrowest),
                Math.max(space.maxY(), space.minY() + narrowest));
    }

    public static void requireCapability(int capability, int theta, String index) {
        if (capability < theta) {
            throw new InputException(
                    "A capability of %d is below %s's threshold θ of %d. Raise the capability, or lower θ."
                            .formatted(capability, index, theta));
        }
    }
}
