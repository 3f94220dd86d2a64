package org.fleetlens.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlens.common.Immutable;
import org.fleetlens.geometry.Box;

/**
 * Finds the roads whose boxes meet a box: an R-tree packed along a Z-order curve, in flat arrays. Every start builds
 * one, and a library's takes several times as long in a Java that has just begun.
 */
@Immutable
final class RoadBoxes {
    private static final int FAN_OUT = 8;
    private static final int BITS = 15;

    private final int[] roads;

    /** From the roads' own boxes up to the root's children. Each box is minX, minY, maxX, maxY. */
    private final List<double[]> levels = new ArrayList<>();

    RoadBoxes(RoadNetwork network, int[] members) {
        long[] keyed = new long[members.length];
        for (int i = 0; i < keyed.length; i++) {
            keyed[i] = (zOrder(network.shapes().box(members[i]), network.bounds()) << Integer.SIZE) | members[i];
        }
        Arrays.sort(keyed);
        roads = new int[keyed.length];
        double[] level = new double[4 * roads.length];
        for (int i = 0; i < roads.length; i++) {
            roads[i] = (int) keyed[i];
            Box box = network.shapes().box(roads[i]);
            level[4 * i] = box.minX();
            level[4 * i + 1] = box.minY();
            level[4 * i + 2] = box.maxX();
            level[4 * i + 3] = box.maxY();
        }
        levels.add(level);
        while (level.length > 4 * FAN_OUT) {
            level = above(level);
            levels.add(level);
        }
    }

    private static long zOrder(Box box, Box whole) {
        double scale = ((1 << BITS) - 1) / Math.max(whole.maxX() - whole.minX(), whole.maxY() - whole.minY());
        return spread((int) ((box.minX() - whole.minX()) * scale)) << 1
                | spread((int) ((box.minY() - whole.minY()) * scale));
    }

    /** Puts a 0 before each bit. */
    private static long spread(int value) {
        long bits = (value | (long) value << 8) & 0x00FF00FF;
        bits = (bits | bits << 4) & 0x0F0F0F0F;
        bits = (bits | bits << 2) & 0x33333333;
        return (bits | bits << 1) & 0x55555555;
    }

    private static double[] above(double[] level) {
        double[] parents = new double[4 * ((level.length / 4 + FAN_OUT - 1) / FAN_OUT)];
        for (int child = 0; child < level.length / 4; child++) {
            for (int side = 0; side < 4; side++) {
                int at = 4 * (child / FAN_OUT) + side;
                double own = level[4 * child + side];
                if (child % FAN_OUT == 0 || (side < 2 ? own < parents[at] : own > parents[at])) {
                    parents[at] = own;
                }
            }
        }
        return parents;
    }

    /** In ascending order. */
    int[] meeting(Box box) {
        IntArrayList found = new IntArrayList();
        search(levels.size() - 1, 0, box, found);
        int[] sorted = found.toIntArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private void search(int height, int first, Box box, IntArrayList found) {
        double[] level = levels.get(height);
        for (int i = first; i < Math.min(first + FAN_OUT, level.length / 4); i++) {
            if (level[4 * i] <= box.maxX()
                    && level[4 * i + 1] <= box.maxY()
                    && level[4 * i + 2] >= box.minX()
                    && level[4 * i + 3] >= box.minY()) {
                if (height == 0) {
                    found.add(roads[i]);
                } else {
                    search(height - 1, i * FAN_OUT, box, found);
                }
            }
        }
    }
}
