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
    /** In the skeleton, until it is merged away. */
    final int place;

    private final Skeleton skeleton;

    private final Box square;
    private final Box reach;
    private final Box range;

    Quadrant(
            String kind,
            int number,
            Skeleton skeleton,
            int place,
            @Nullable Quadrant parent,
            Box square,
            Box reach,
            double margin) {
        super(kind, number);
        this.parent = parent;
        this.square = square;
        this.reach = reach;
        range = margin == 0 ? reach : reach.grownBy(margin);
        depth = parent == null ? 0 : parent.depth + 1;
        this.skeleton = skeleton;
        this.place = place;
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

    /** The number of objects at or below this node. */
    public int population() {
        return skeleton.population(place);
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

    Quadrant makeChild(int number, int firstPlace, int corner, double margin) {
        boolean east = corner % 2 == 1;
        boolean north = corner >= 2;
        Point middle = square.centre();
        return new Quadrant(
                id().kind(),
                number,
                skeleton,
                firstPlace + corner,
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
