package org.fleetlens.geometry;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A closed rectangle, in metres or in a map's own coordinates. One in degrees is no rectangle in metres, so a line is
 * clipped in the coordinates that the rectangle was given in.
 *
 * @param bounds holds the window, in metres
 * @param projection null if {@code box} is in metres
 */
public record Window(Box bounds, Box box, @Nullable Projection projection) {
    /** Positions this close together, in metres, are the same: a window that only touches a road still meets it. */
    public static final double GRAIN = 1e-7;

    private static final int SAMPLES = 16;

    public static Window of(Box metres) {
        return new Window(metres, metres, null);
    }

    /** {@code map} holds, in metres, all that matters. The rectangle may reach far beyond it. */
    public static Window of(Box places, Projection projection, Box map) {
        if (projection instanceof Plane) {
            return of(places);
        }
        Box near = outline(map.grownBy(10 + map.margin() / 100))
                .map(projection::toPlace)
                .map(place -> Box.around(place.x(), place.y(), 0))
                .reduce(Box::union)
                .orElseThrow();
        Box bounds = outline(places.within(near))
                .flatMap(point -> projection.toMetres(new Place(point.x(), point.y())).stream())
                .map(point -> Box.around(point.x(), point.y(), 0))
                .reduce(Box::union)
                .orElse(map);
        return new Window(bounds.grownBy(1 + bounds.margin() / 1_000), places, projection);
    }

    private static Stream<Point> outline(Box box) {
        return IntStream.rangeClosed(0, SAMPLES).boxed().flatMap(step -> {
            double x = box.minX() + box.width() * step / SAMPLES;
            double y = box.minY() + box.height() * step / SAMPLES;
            return Stream.of(
                    new Point(x, box.minY()),
                    new Point(x, box.maxY()),
                    new Point(box.minX(), y),
                    new Point(box.maxX(), y));
        });
    }

    /** True only if a box in metres is surely inside. */
    public boolean holds(Box metres) {
        return projection == null && box.contains(metres);
    }

    /** Whether a segment meets the window. If so, {@code shares} gets how far along it that begins and ends, from 0 to 1. */
    public boolean clip(double x0, double y0, double x1, double y1, double[] shares) {
        if (Math.max(x0, x1) < bounds.minX()
                || Math.min(x0, x1) > bounds.maxX()
                || Math.max(y0, y1) < bounds.minY()
                || Math.min(y0, y1) > bounds.maxY()) {
            return false;
        }
        shares[0] = 0;
        shares[1] = 1;
        if (projection == null) {
            return narrow(x0, x1, box.minX(), box.maxX(), shares) && narrow(y0, y1, box.minY(), box.maxY(), shares);
        }
        Place from = projection.toPlace(new Point(x0, y0));
        Place to = projection.toPlace(new Point(x1, y1));
        return narrow(from.x(), to.x(), box.minX(), box.maxX(), shares)
                && narrow(from.y(), to.y(), box.minY(), box.maxY(), shares);
    }

    /** Liang and Barsky's step for one axis: narrows the shares to where a value that runs from one number to another lies in an interval. */
    public static boolean narrow(double from, double to, double low, double high, double[] shares) {
        if (from == to) {
            return from >= low && from <= high;
        }
        shares[0] = Math.max(shares[0], ((from < to ? low : high) - from) / (to - from));
        shares[1] = Math.min(shares[1], ((from < to ? high : low) - from) / (to - from));
        return shares[0] <= shares[1];
    }
}
