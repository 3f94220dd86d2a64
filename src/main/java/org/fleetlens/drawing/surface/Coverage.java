package org.fleetlens.drawing.surface;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.util.Arrays;

/**
 * How much of each pixel a small shape covers, and how much a rim along its outline does. Java2D would say the same, but
 * stroking a screenful of street names keeps it and the compiler busy for seconds.
 */
final class Coverage {
    /** How far, in pixels, the straight pieces may stray from a curve. */
    private static final double FLATNESS = 0.02;

    private final Rectangle bounds;
    private final double rimWidth;

    /** The share of each pixel inside the shape, signed by the outline's sense. At first, the change from the pixel before. */
    private final float[] inside;

    /** The squared distance from each pixel's centre to the outline, where that is near. */
    private final float[] squaredDistances;

    /** The bounds must leave two pixels round the rim, which lies {@code rimWidth} to each side of the outline. */
    Coverage(Shape shape, double rimWidth, Rectangle bounds) {
        this.bounds = bounds;
        this.rimWidth = rimWidth;
        inside = new float[bounds.width * bounds.height];
        squaredDistances = new float[inside.length];
        Arrays.fill(squaredDistances, Float.POSITIVE_INFINITY);
        trace(shape.getPathIterator(AffineTransform.getTranslateInstance(-bounds.x, -bounds.y), FLATNESS));
        for (int at = 1; at < inside.length; at++) {
            inside[at] += inside[at - 1];
        }
    }

    /** From 0 to 1, for a pixel counted row by row. */
    double ofShape(int at) {
        return Math.min(1, Math.abs(inside[at]));
    }

    double ofRim(int at) {
        return Math.max(0, Math.min(Math.min(1, 2 * rimWidth), rimWidth + 0.5 - Math.sqrt(squaredDistances[at])));
    }

    private void trace(PathIterator path) {
        double[] to = new double[6];
        double startX = 0;
        double startY = 0;
        double x = 0;
        double y = 0;
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(to);
            if (kind == PathIterator.SEG_LINETO) {
                edge(x, y, to[0], to[1]);
            } else {
                edge(x, y, startX, startY);
            }
            if (kind == PathIterator.SEG_MOVETO) {
                startX = to[0];
                startY = to[1];
            }
            x = kind == PathIterator.SEG_CLOSE ? startX : to[0];
            y = kind == PathIterator.SEG_CLOSE ? startY : to[1];
        }
        edge(x, y, startX, startY);
    }

    private void edge(double x0, double y0, double x1, double y1) {
        if (y0 != y1) {
            double slope = (x1 - x0) / (y1 - y0);
            double top = Math.min(y0, y1);
            double bottom = Math.max(y0, y1);
            for (int row = (int) top; row < bottom; row++) {
                double from = Math.max(top, row);
                double to = Math.min(bottom, row + 1);
                cross(row, x0 + slope * (from - y0), x0 + slope * (to - y0), y0 < y1 ? to - from : from - to);
            }
        }
        if (rimWidth > 0 && (x0 != x1 || y0 != y1)) {
            approach(x0, y0, x1 - x0, y1 - y0);
        }
    }

    /** The part of an edge in one row adds its height to all that lies to the right of it. */
    private void cross(int row, double xA, double xB, double height) {
        double left = Math.min(xA, xB);
        double right = Math.max(xA, xB);
        for (int column = (int) left; column <= (int) right; column++) {
            double from = Math.max(left, column);
            double to = Math.min(right, column + 1);
            double share = left == right ? height : height * (to - from) / (right - left);
            double beyond = (from + to) / 2 - column;
            inside[row * bounds.width + column] += (float) (share * (1 - beyond));
            inside[row * bounds.width + column + 1] += (float) (share * beyond);
        }
    }

    private void approach(double x, double y, double dx, double dy) {
        double perSquared = 1 / (dx * dx + dy * dy);
        int firstColumn = (int) (x + Math.min(0, dx) - rimWidth);
        int lastColumn = (int) (x + Math.max(0, dx) + rimWidth);
        int lastRow = (int) (y + Math.max(0, dy) + rimWidth);
        for (int row = (int) (y + Math.min(0, dy) - rimWidth); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double px = column + 0.5 - x;
                double py = row + 0.5 - y;
                double along = Math.max(0, Math.min(1, (px * dx + py * dy) * perSquared));
                float squared = (float) ((px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy));
                int at = row * bounds.width + column;
                squaredDistances[at] = Math.min(squaredDistances[at], squared);
            }
        }
    }
}
