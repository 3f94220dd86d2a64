package org.fleetlens.network;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.Packer;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The polylines of all roads, end to end in flat arrays. Road r has the vertices from first(r) to last(r). */
@Immutable
public final class Shapes {
    private final int[] start;
    private final double[] x;
    private final double[] y;
    /** Metres from the start of its road to each vertex. */
    private final double[] offset;

    private final Box[] boxes;

    Shapes(int[] start, double[] x, double[] y) {
        this.start = start;
        this.x = x;
        this.y = y;
        offset = new double[x.length];
        boxes = new Box[start.length - 1];
        for (int road = 0; road < boxes.length; road++) {
            double minX = x[start[road]];
            double minY = y[start[road]];
            double maxX = minX;
            double maxY = minY;
            for (int v = start[road] + 1; v < start[road + 1]; v++) {
                offset[v] = offset[v - 1] + Point.distance(x[v - 1], y[v - 1], x[v], y[v]);
                minX = Math.min(minX, x[v]);
                minY = Math.min(minY, y[v]);
                maxX = Math.max(maxX, x[v]);
                maxY = Math.max(maxY, y[v]);
            }
            boxes[road] = new Box(minX, minY, maxX, maxY);
        }
    }

    /** What the constructor takes. */
    void pack(Packer out) {
        out.wholes(start).numbers(x).numbers(y);
    }

    public int first(int road) {
        return start[road];
    }

    public int last(int road) {
        return start[road + 1] - 1;
    }

    public double x(int vertex) {
        return x[vertex];
    }

    public double y(int vertex) {
        return y[vertex];
    }

    public double offset(int vertex) {
        return offset[vertex];
    }

    public double length(int road) {
        return offset[last(road)];
    }

    public Box box(int road) {
        return boxes[road];
    }

    /** The vertex that starts the straight piece on which this offset lies. */
    public int segmentAt(int road, double metres) {
        int found = Arrays.binarySearch(offset, first(road), last(road), metres);
        return found >= 0 ? found : Math.max(first(road), -found - 2);
    }

    public double xAt(int segment, double metres) {
        return x[segment] + share(segment, metres) * (x[segment + 1] - x[segment]);
    }

    public double yAt(int segment, double metres) {
        return y[segment] + share(segment, metres) * (y[segment + 1] - y[segment]);
    }

    public Point pointAt(RoadPosition position) {
        int segment = segmentAt(position.road(), position.offset());
        return new Point(xAt(segment, position.offset()), yAt(segment, position.offset()));
    }

    /** The position on this road that is nearest to a point. */
    public RoadPosition nearestOn(int road, Point point) {
        double bestDistance = Double.POSITIVE_INFINITY;
        double bestOffset = 0;
        for (int v = first(road); v < last(road); v++) {
            double dx = x[v + 1] - x[v];
            double dy = y[v + 1] - y[v];
            double share = ((point.x() - x[v]) * dx + (point.y() - y[v]) * dy) / (dx * dx + dy * dy);
            share = Math.max(0, Math.min(1, share));
            double distance = Point.distance(point.x(), point.y(), x[v] + share * dx, y[v] + share * dy);
            if (distance < bestDistance) {
                bestDistance = distance;
                bestOffset = share == 1
                        ? offset[v + 1]
                        : Math.min(offset[v + 1], offset[v] + share * (offset[v + 1] - offset[v]));
            }
        }
        return new RoadPosition(road, bestOffset);
    }

    /** Appends x and y of each point of the road from one offset to another, in that direction. */
    public void trace(int road, double from, double to, FloatArrayList out) {
        int fromSegment = segmentAt(road, from);
        int toSegment = segmentAt(road, to);
        out.add((float) xAt(fromSegment, from));
        out.add((float) yAt(fromSegment, from));
        for (int passed = 0; passed < Math.abs(toSegment - fromSegment); passed++) {
            int vertex = toSegment > fromSegment ? fromSegment + 1 + passed : fromSegment - passed;
            out.add((float) x[vertex]);
            out.add((float) y[vertex]);
        }
        out.add((float) xAt(toSegment, to));
        out.add((float) yAt(toSegment, to));
    }

    public boolean passesThrough(int road, Box box) {
        if (!boxes[road].meets(box)) {
            return false;
        }
        RectangleLineIntersector window =
                new RectangleLineIntersector(new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()));
        return IntStream.range(first(road), last(road))
                .anyMatch(v -> window.intersects(new Coordinate(x[v], y[v]), new Coordinate(x[v + 1], y[v + 1])));
    }

    private double share(int segment, double metres) {
        return (metres - offset[segment]) / (offset[segment + 1] - offset[segment]);
    }
}
