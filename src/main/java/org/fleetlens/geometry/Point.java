package org.fleetlens.geometry;

import org.fleetlens.common.Api;

/** A point of the plane, in metres. */
@Api
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        return distance(x, y, other.x, other.y);
    }

    /** Uses the exactly rounded square root, not {@code hypot}, so that runs agree across platforms. */
    public static double distance(double x1, double y1, double x2, double y2) {
        return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }
}
