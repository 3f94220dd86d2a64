package org.fleetlens.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.geometry.Window;

/** Roads end to end as one polyline, on which a position is the metres from its start. */
@Immutable
public final class Way {
    private final int number;
    private final String label;
    private final double[] x;
    private final double[] y;
    private final double[] at;
    private final Box box;

    Way(int number, String label, double[] x, double[] y, double[] at) {
        this.number = number;
        this.label = label;
        this.x = x;
        this.y = y;
        this.at = at;
        box = IntStream.range(0, segments())
                .mapToObj(this::box)
                .reduce(Box::union)
                .orElseThrow();
    }

    public int number() {
        return number;
    }

    /** Empty if its roads have no name. */
    public String label() {
        return label;
    }

    public Box box() {
        return box;
    }

    public double length() {
        return at[segments()];
    }

    /** Segment s runs from vertex s to vertex s + 1. */
    public int segments() {
        return at.length - 1;
    }

    public Point vertex(int vertex) {
        return new Point(x[vertex], y[vertex]);
    }

    public double positionOf(int vertex) {
        return at[vertex];
    }

    public Box box(int segment) {
        return Box.spanning(vertex(segment), vertex(segment + 1));
    }

    /** At a vertex, the segment that starts there. */
    public int segmentAt(double position) {
        int found = Arrays.binarySearch(at, 0, segments(), position);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    public Point pointAt(double position) {
        int s = segmentAt(position);
        double share = at[s + 1] > at[s] ? (position - at[s]) / (at[s + 1] - at[s]) : 0;
        return new Point(x[s] + share * (x[s + 1] - x[s]), y[s] + share * (y[s + 1] - y[s]));
    }

    /** The points from one position to another, in that direction. */
    public List<Point> trace(double from, double to) {
        int first = segmentAt(from);
        int last = segmentAt(to);
        List<Point> points = new ArrayList<>(List.of(pointAt(from)));
        for (int passed = 0; passed < Math.abs(last - first); passed++) {
            points.add(vertex(last > first ? first + 1 + passed : first - passed));
        }
        points.add(pointAt(to));
        return points;
    }

    /** The positions inside a window, as from, to, from, to, …: disjoint, in order, and closed. */
    public double[] intervalsIn(Window window) {
        if (window.holds(box)) {
            return new double[] {-Window.GRAIN, length() + Window.GRAIN};
        }
        DoubleArrayList intervals = new DoubleArrayList();
        double[] shares = new double[2];
        for (int s = 0; s < segments(); s++) {
            if (window.clip(x[s], y[s], x[s + 1], y[s + 1], shares)) {
                double from = at[s] + shares[0] * (at[s + 1] - at[s]) - Window.GRAIN;
                if (!intervals.isEmpty() && from <= intervals.topDouble()) {
                    intervals.popDouble();
                } else {
                    intervals.add(from);
                }
                intervals.add(at[s] + shares[1] * (at[s + 1] - at[s]) + Window.GRAIN);
            }
        }
        return intervals.toDoubleArray();
    }
}
