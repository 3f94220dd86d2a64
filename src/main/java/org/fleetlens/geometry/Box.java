package org.fleetlens.geometry;

import java.util.List;
import org.fleetlens.common.Api;
import org.fleetlens.common.InputException;

/** An axis-parallel rectangle, closed on all sides. A side may lie at infinity. */
@Api
public record Box(double minX, double minY, double maxX, double maxY) {
    public static final Box EVERYWHERE = new Box(
            Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Box {
        if (!(minX <= maxX && minY <= maxY)) {
            throw new InputException("A rectangle runs from its least to its greatest corner, not from %s,%s to %s,%s."
                    .formatted(minX, minY, maxX, maxY));
        }
    }

    /** The box with these two opposite corners, in any order. */
    public static Box spanning(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public static Box around(double x, double y, double reach) {
        return new Box(x - reach, y - reach, x + reach, y + reach);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public double area() {
        return width() * height();
    }

    /** Half the perimeter. */
    public double margin() {
        return width() + height();
    }

    public Point centre() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }

    /** Anticlockwise from the south-west. */
    public List<Point> corners() {
        return List.of(new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
    }

    public boolean contains(double x, double y) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY;
    }

    public boolean contains(Box other) {
        return other.minX >= minX && other.maxX <= maxX && other.minY >= minY && other.maxY <= maxY;
    }

    /** Whether the two share a point; touching counts. */
    public boolean meets(Box other) {
        return other.minX <= maxX && other.maxX >= minX && other.minY <= maxY && other.maxY >= minY;
    }

    /** The area that the two share. */
    public double overlap(Box other) {
        double width = Math.min(maxX, other.maxX) - Math.max(minX, other.minX);
        double height = Math.min(maxY, other.maxY) - Math.max(minY, other.minY);
        return width > 0 && height > 0 ? width * height : 0;
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    /** The part inside another box. If there is none, the nearest piece of that box's border. */
    public Box within(Box other) {
        return new Box(
                Math.min(other.maxX, Math.max(minX, other.minX)),
                Math.min(other.maxY, Math.max(minY, other.minY)),
                Math.max(other.minX, Math.min(maxX, other.maxX)),
                Math.max(other.minY, Math.min(maxY, other.maxY)));
    }

    public Box grownBy(double reach) {
        return new Box(minX - reach, minY - reach, maxX + reach, maxY + reach);
    }

    /** The squared distance from a point to the nearest point of the box; 0 inside. */
    public double distanceSquared(double x, double y) {
        double dx = Math.max(0, Math.max(minX - x, x - maxX));
        double dy = Math.max(0, Math.max(minY - y, y - maxY));
        return dx * dx + dy * dy;
    }
}
