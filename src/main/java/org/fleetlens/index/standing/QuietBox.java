package org.fleetlens.index.standing;

import java.util.Objects;
import org.fleetlens.geometry.Box;

/** Finds a rectangle round a point in which the point crosses no border of some other rectangles. */
final class QuietBox {
    private QuietBox() {}

    /** The part of a box that is on the point's side of a query. Of the cuts that would do, the one that keeps most. */
    static Box narrowed(Box box, Box query, double x, double y) {
        if (!box.meets(query)) {
            return box;
        }
        if (query.contains(x, y)) {
            return box.within(query);
        }
        Box level = x < query.minX()
                ? new Box(box.minX(), box.minY(), Math.nextDown(query.minX()), box.maxY())
                : x > query.maxX() ? new Box(Math.nextUp(query.maxX()), box.minY(), box.maxX(), box.maxY()) : null;
        Box upright = y < query.minY()
                ? new Box(box.minX(), box.minY(), box.maxX(), Math.nextDown(query.minY()))
                : y > query.maxY() ? new Box(box.minX(), Math.nextUp(query.maxY()), box.maxX(), box.maxY()) : null;
        // An endless box has no area to compare, so there the farther side is cut.
        boolean levelIsBetter = level != null
                && (upright == null
                        || (Double.isFinite(box.area())
                                ? level.area() >= upright.area()
                                : Math.max(query.minX() - x, x - query.maxX())
                                        >= Math.max(query.minY() - y, y - query.maxY())));
        return Objects.requireNonNull(levelIsBetter ? level : upright);
    }
}
