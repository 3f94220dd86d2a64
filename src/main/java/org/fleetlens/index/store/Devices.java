package org.fleetlens.index.store;

import org.fleetlens.geometry.Box;

/**
 * The far end of the radio link. Each object knows its true position, and stays silent while it is inside its
 * <em>safe box</em>. The server knows the box; an index that reads the position must count a message for it.
 */
public final class Devices extends Positions {
    private static final int STRIDE = 6;

    public Devices() {
        super(STRIDE);
    }

    public void confine(int id, Box box) {
        int at = STRIDE * id;
        values[at + 2] = box.minX();
        values[at + 3] = box.minY();
        values[at + 4] = box.maxX();
        values[at + 5] = box.maxY();
    }

    public boolean isSafe(int id) {
        return wouldBeSafe(id, values[STRIDE * id], values[STRIDE * id + 1]);
    }

    public boolean wouldBeSafe(int id, double x, double y) {
        int at = STRIDE * id;
        return x >= values[at + 2] && y >= values[at + 3] && x <= values[at + 4] && y <= values[at + 5];
    }

    /** The other box must be finite. */
    public boolean safeBoxMeets(int id, Box box) {
        return Boxes.meets(values, STRIDE * id + 2, box);
    }

    public Box safeBox(int id) {
        int at = STRIDE * id;
        return new Box(values[at + 2], values[at + 3], values[at + 4], values[at + 5]);
    }

    /** The least box round another and the safe boxes of a bucket's objects. */
    public Box coverSafeBoxes(Bucket bucket, Box least) {
        double minX = least.minX();
        double minY = least.minY();
        double maxX = least.maxX();
        double maxY = least.maxY();
        for (int slot = 0; slot < bucket.size; slot++) {
            int at = STRIDE * bucket.ids[slot];
            minX = Math.min(minX, values[at + 2]);
            minY = Math.min(minY, values[at + 3]);
            maxX = Math.max(maxX, values[at + 4]);
            maxY = Math.max(maxY, values[at + 5]);
        }
        return new Box(minX, minY, maxX, maxY);
    }
}
