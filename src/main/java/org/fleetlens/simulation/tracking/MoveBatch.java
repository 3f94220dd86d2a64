package org.fleetlens.simulation.tracking;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntFunction;
import org.fleetlens.index.Lookahead;
import org.fleetlens.simulation.model.Vehicle;

/** Tells a {@link Lookahead} of the next few moves. */
final class MoveBatch {
    /** What so many moves need fits the processor's cache. */
    static final int SIZE = 256;

    /** With fewer moves in a second, the whole index does. */
    static final int WORTH_IT_FROM = 20_000;

    private final int[] ids = new int[SIZE];
    private final double[] xs = new double[SIZE];
    private final double[] ys = new double[SIZE];

    void announce(Lookahead index, IntList moved, int first, IntFunction<Vehicle> vehicles) {
        int count = Math.min(SIZE, moved.size() - first);
        for (int i = 0; i < count; i++) {
            Vehicle vehicle = vehicles.apply(moved.getInt(first + i));
            ids[i] = vehicle.id();
            xs[i] = vehicle.x();
            ys[i] = vehicle.y();
        }
        index.expect(ids, xs, ys, count);
    }
}
