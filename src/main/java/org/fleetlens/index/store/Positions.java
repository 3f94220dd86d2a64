package org.fleetlens.index.store;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Operations;

/** A position for each id that is present. Every operation of an index is checked here before anything changes. */
public class Positions {
    private final int stride;
    /** For each id x and y, then a subclass's own values. An absent id has NaN for x. */
    protected double[] values = new double[0];

    private int size;

    public Positions() {
        this(2);
    }

    protected Positions(int stride) {
        this.stride = stride;
    }

    public final void add(int id, double x, double y, double vx, double vy) {
        Operations.requireNew(id, has(id));
        Operations.requireMotion(x, y, vx, vy);
        if (stride * id >= values.length) {
            int old = values.length;
            values = Arrays.copyOf(values, stride * Operations.roomFor(id));
            Arrays.fill(values, old, values.length, Double.NaN);
        }
        size++;
        values[stride * id] = x;
        values[stride * id + 1] = y;
    }

    public final void move(int id, double x, double y, double vx, double vy) {
        require(id);
        Operations.requireMotion(x, y, vx, vy);
        values[stride * id] = x;
        values[stride * id + 1] = y;
    }

    public final void remove(int id) {
        require(id);
        size--;
        values[stride * id] = Double.NaN;
    }

    public final boolean has(int id) {
        return id >= 0 && (long) stride * id < values.length && !Double.isNaN(values[stride * id]);
    }

    public final double x(int id) {
        return values[stride * id];
    }

    public final double y(int id) {
        return values[stride * id + 1];
    }

    public final boolean isIn(int id, Box box) {
        return countIn(id, box) == 1;
    }

    /** 1 inside the box and 0 outside, from a sign bit. The processor could not guess a branch here. */
    final int countIn(int id, Box box) {
        double room = Math.min(
                Math.min(x(id) - box.minX(), box.maxX() - x(id)), Math.min(y(id) - box.minY(), box.maxY() - y(id)));
        return (int) (~Double.doubleToRawLongBits(room + 0.0) >>> 63);
    }

    public final int size() {
        return size;
    }

    public final IntStream ids() {
        return IntStream.range(0, values.length / stride).filter(this::has);
    }

    private void require(int id) {
        if (!has(id)) {
            throw Operations.unknown(id);
        }
    }
}
