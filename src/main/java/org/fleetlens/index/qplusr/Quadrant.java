package org.fleetlens.index.qplusr;

import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.rtree.Entry;
import org.jspecify.annotations.Nullable;

/** A node of the quadtree. Only leaves hold vehicles and links. */
final class Quadrant extends Bucket {
    final @Nullable Quadrant parent;
    final int depth;
    /** The quadrant's share of the tree's square. */
    final Box square;
    /** The same, but open to infinity where it lies on the border, so that every point has a quadrant. */
    final Box reach;
    /** South-west, south-east, north-west, north-east; none for a leaf. */
    List<Quadrant> children = List.of();
    /** The number of vehicles at or below this node. */
    int population;

    List<Entry<Region>> links = List.of();
    /** The version of the R*-tree for which the links were made. */
    long linkedAt = -1;

    private final int number;

    Quadrant(int number, @Nullable Quadrant parent, Box square, Box reach) {
        this.number = number;
        this.parent = parent;
        this.square = square;
        this.reach = reach;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    @Override
    NodeId id() {
        return new NodeId("quadrant", number);
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    /** A point on a mid-line goes west and south. */
    Quadrant childAt(double x, double y) {
        Box southWest = children.get(0).square;
        return children.get((x > southWest.maxX() ? 1 : 0) + (y > southWest.maxY() ? 2 : 0));
    }

    Quadrant makeChild(int childNumber, int corner) {
        return new Quadrant(childNumber, this, quarter(square, corner), quarter(reach, corner));
    }

    private Box quarter(Box box, int corner) {
        Point middle = square.centre();
        boolean east = corner % 2 == 1;
        boolean north = corner >= 2;
        return new Box(
                east ? middle.x() : box.minX(),
                north ? middle.y() : box.minY(),
                east ? box.maxX() : middle.x(),
                north ? box.maxY() : middle.y());
    }
}
