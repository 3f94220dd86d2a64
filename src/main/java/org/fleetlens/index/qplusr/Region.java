package org.fleetlens.index.qplusr;

import org.fleetlens.geometry.Box;
import org.fleetlens.index.store.Bucket;
import org.fleetlens.index.store.Devices;

/** A topographic region: a leaf entry of the R*-tree, which holds any number of slow vehicles. */
final class Region extends Bucket {
    final Box mbr;
    final Box embr;
    /** Its key in the R*-tree. */
    Box key;
    /** The query that last visited the region; several quadrants may link to it. */
    long visitedBy;

    Region(int number, Box mbr, double margin) {
        super("region", number);
        this.mbr = mbr;
        embr = mbr.grownBy(margin);
        key = embr;
    }

    boolean isOlderThan(Region other) {
        return id().number() < other.id().number();
    }

    /** The least box in which all of its vehicles are sure to be: the EMBR, and each stray's own box. */
    Box searchBox(Devices devices) {
        return devices.coverSafeBoxes(this, embr);
    }
}
