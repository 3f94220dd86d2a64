package org.fleetlens.index.quadtree;

import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.store.Bucket;
import org.jspecify.annotations.Nullable;

/** A node of a {@link QuadTree}. Only leaves hold objects. */
public final class Quadrant extends Bucket {
    final @Nullable Quadrant parent;
    final int depth;
    /** South-west, south-east, north-west, north-east; none for a leaf. */
    List<Quadrant> children = List.of();
    /** The number of objects at or below this node. */
    int population;

    private final Box square;
    private final Box reach;
    private final Box range;
    private final double midX;
    private final double midY;

    Quadrant(String kind, int number, @Nullable Quadrant parent, Box square, Box reach, double margin) {
        super(kind, number);
        this.parent = parent;
        this.square = square;
        this.reach = reach;
        range = margin == 0 ? reach : reach.grownBy(margin);
        depth = parent == null ? 0 : parent.depth + 1;
        midX = square.centre().x();
        midY = square.centre().y();
    }

    /** The quadrant's share of the tree's square. */
    public Box square() {
        return square;
    }

    /** The points that it owns: not its western and southern sides, but everything beyond the tree's border. */
    public Box reach() {
        return reach;
    }

    /** Where its objects may be: the reach, and the tree's margin round it. */
    public Box range() {
        return range;
    }

    public int depth() {
        return depth;
    }

    public int population() {
        return population;
    }

    public boolean isLeaf() {
        return children.isEmpty();
    }

    public List<Quadrant> children() {
        return children;
    }

    public @Nullable Quadrant parent() {
        return parent;
    }

    public @Nullable NodeId parentId() {
        return parent == null ? null : parent.id();
    }

    /** A point on a mid-line goes west and south. */
    Quadrant childAt(double x, double y) {
        return children.get((x > midX ? 1 : 0) + (y > midY ? 2 : 0));
    }

    Quadrant makeChild(int number, int corner, double margin) {
        boolean east = corner % 2 == 1;
        boolean north = corner >= 2;
        Point middle = square.centre();
        return new Quadrant(
                id().kind(),
                number,
                this,
                quarter(square, middle, east, north, false),
                quarter(reach, middle, east, north, true),
                margin);
    }

    /** An {@code owned} quarter leaves the mid-lines to its western and southern neighbours. */
    static Box quarter(Box box, Point middle, boolean east, boolean north, boolean owned) {
        return new Box(
                !east ? box.minX() : owned ? Math.nextUp(middle.x()) : middle.x(),
                !north ? box.minY() : owned ? Math.nextUp(middle.y()) : middle.y(),
                east ? box.maxX() : middle.x(),
                north ? box.maxY() : middle.y());
    }
}
