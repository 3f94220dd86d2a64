package org.fleetlens.index.rtree;

import org.fleetlens.geometry.Box;
import org.fleetlens.index.Pages;

/** Keys that are plain rectangles. */
public final class Rectangles implements Bounds {
    private final int entryBytes;
    private final int stride;

    public Rectangles() {
        this(Pages.BOX_BYTES, 0);
    }

    /** An item's key may have {@code extras} more numbers, which the tree only carries along. */
    public Rectangles(int entryBytes, int extras) {
        stride = 4 + extras;
        this.entryBytes = entryBytes;
    }

    public static double[] key(Box box) {
        return new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()};
    }

    @Override
    public int stride() {
        return stride;
    }

    @Override
    public int entryBytes() {
        return entryBytes;
    }

    @Override
    public void start(double[] cover, double[] keys, int at) {
        cover[0] = keys[at];
        cover[1] = keys[at + 1];
        cover[2] = keys[at + 2];
        cover[3] = keys[at + 3];
    }

    @Override
    public void include(double[] cover, double[] keys, int at) {
        cover[0] = Math.min(cover[0], keys[at]);
        cover[1] = Math.min(cover[1], keys[at + 1]);
        cover[2] = Math.max(cover[2], keys[at + 2]);
        cover[3] = Math.max(cover[3], keys[at + 3]);
    }

    @Override
    public boolean contains(double[] outer, int outerAt, double[] inner, int innerAt) {
        // One branch instead of four, which the processor could not guess.
        return Math.min(
                        Math.min(inner[innerAt] - outer[outerAt], inner[innerAt + 1] - outer[outerAt + 1]),
                        Math.min(outer[outerAt + 2] - inner[innerAt + 2], outer[outerAt + 3] - inner[innerAt + 3]))
                >= 0;
    }

    @Override
    public double area(double[] keys, int at) {
        return (keys[at + 2] - keys[at]) * (keys[at + 3] - keys[at + 1]);
    }

    @Override
    public double margin(double[] keys, int at) {
        return keys[at + 2] - keys[at] + keys[at + 3] - keys[at + 1];
    }

    @Override
    public double overlap(double[] a, int aAt, double[] b, int bAt) {
        double width = Math.min(a[aAt + 2], b[bAt + 2]) - Math.max(a[aAt], b[bAt]);
        double height = Math.min(a[aAt + 3], b[bAt + 3]) - Math.max(a[aAt + 1], b[bAt + 1]);
        return Math.min(width, height) > 0 ? width * height : 0;
    }

    @Override
    public double distance(double[] a, int aAt, double[] b, int bAt) {
        double dx = a[aAt] + a[aAt + 2] - b[bAt] - b[bAt + 2];
        double dy = a[aAt + 1] + a[aAt + 3] - b[bAt + 1] - b[bAt + 3];
        return dx * dx + dy * dy;
    }

    @Override
    public int axes() {
        return 2;
    }

    @Override
    public double side(double[] keys, int at, int axis, boolean upper) {
        return keys[at + axis + (upper ? 2 : 0)];
    }

    @Override
    public Box box(double[] keys, int at) {
        return new Box(keys[at], keys[at + 1], keys[at + 2], keys[at + 3]);
    }

    @Override
    public boolean suits(double[] keys, int at, double[] cover) {
        return contains(keys, at, cover, 0) && contains(cover, 0, keys, at);
    }
}
