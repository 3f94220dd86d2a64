package org.fleetlens.index;

import java.util.List;
import java.util.function.Consumer;
import org.fleetlens.geometry.Point;
import org.fleetlens.geometry.Window;
import org.fleetlens.network.Way;

/** An object's movement at one speed along a way, which may be backwards or none, from one time to another. */
public record Stretch(int id, Way way, double from, double to, double start, double end) {
    /** Hands over the parts that lie in some {@linkplain Way#intervalsIn intervals} of the way and in a span of time. */
    public void clip(double[] intervals, double since, double until, Consumer<Stretch> parts) {
        double[] shares = new double[2];
        for (int i = firstReaching(intervals, Math.min(from, to));
                i < intervals.length && intervals[i] <= Math.max(from, to);
                i += 2) {
            shares[0] = 0;
            shares[1] = 1;
            if (Window.narrow(start, end, since, until, shares)
                    && Window.narrow(from, to, intervals[i], intervals[i + 1], shares)) {
                parts.accept(
                        shares[0] == 0 && shares[1] == 1
                                ? this
                                : new Stretch(
                                        id,
                                        way,
                                        from + shares[0] * (to - from),
                                        from + shares[1] * (to - from),
                                        Math.max(since, start + shares[0] * (end - start)),
                                        Math.min(until, start + shares[1] * (end - start))));
            }
        }
    }

    /** By binary search: the place of the first interval that ends at or after a position, or the array's length. */
    public static int firstReaching(double[] intervals, double position) {
        int low = 0;
        for (int high = intervals.length / 2; low < high; ) {
            int middle = (low + high) >>> 1;
            if (intervals[2 * middle + 1] < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 2 * low;
    }

    public List<Point> line() {
        return way.trace(from, to);
    }
}
