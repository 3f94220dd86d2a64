package org.fleetlens.index.qplusr;

import org.fleetlens.geometry.Box;
import org.jspecify.annotations.Nullable;

/** The server's record of one vehicle: which leaf holds it, and the box that it has promised to stay in. */
final class Tracked {
    final int id;
    final Device device;

    @Nullable
    Bucket bucket;
    /** The record's place in its bucket. */
    int slot;

    Box safeBox = Box.EVERYWHERE;

    Tracked(int id, Device device) {
        this.id = id;
        this.device = device;
    }

    /** Sends the vehicle the box to stay in. */
    void confineTo(Box box) {
        safeBox = box;
        device.inform(box, bucket instanceof Region);
    }
}
