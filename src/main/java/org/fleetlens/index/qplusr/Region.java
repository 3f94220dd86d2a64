package org.fleetlens.index.qplusr;

import org.fleetlens.geometry.Box;
import org.fleetlens.index.NodeId;

/** A topographic region: a leaf entry of the R*-tree, which holds any number of slow vehicles. */
final class Region extends Bucket {
    final Box mbr;
    final Box embr;
    /** The query that last visited the region; several quadrants may link to it. */
    long visitedBy;

    private final int number;

    Region(int number, Box mbr, double margin) {
        this.number = number;
        this.mbr = mbr;
        embr = mbr.grownBy(margin);
    }

    @Override
    NodeId id() {
        return new NodeId("region", number);
    }

    boolean isStray(Tracked vehicle) {
        return !vehicle.safeBox.equals(embr);
    }

    /** The least box in which all of its vehicles are sure to be: the EMBR, and each stray's own box. */
    Box searchBox() {
        Box box = embr;
        for (Tracked vehicle : vehicles) {
            box = box.contains(vehicle.safeBox) ? box : box.union(vehicle.safeBox);
        }
        return box;
    }
}
