package org.fleetlens.index.quadtree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.fleetlens.geometry.Point;

/**
 * A quadtree's shape and populations in one array, so that the way down to a leaf and up again reads no other node's
 * object. In a large tree those reads were most of the time of an update. Four siblings share a block of eight numbers,
 * the size of a cache line: their parent's mid-lines and place, and a number for each. A node's place is that of its number.
 */
final class Skeleton {
    static final int ROOT = 4;

    /** Above the root. */
    static final int NONE = 0;

    private static final int BLOCK = 8;
    private static final int MID_X = 0;
    private static final int MID_Y = 1;
    private static final int PARENT = 2;
    private static final int NODES = 4;

    /** A node's number has the start of its children's block in its upper half, or 0, and its population in the lower. */
    private long[] numbers = new long[BLOCK];

    private Quadrant[] quadrants = new Quadrant[BLOCK];
    private final IntArrayList freeBlocks = new IntArrayList();
    private int end = BLOCK;

    void put(Quadrant quadrant) {
        quadrants[quadrant.place] = quadrant;
    }

    Quadrant quadrant(int place) {
        return quadrants[place];
    }

    /** Gives a leaf four empty children. Returns the place of the first, which the others follow. */
    int split(int place, Point middle) {
        if (freeBlocks.isEmpty()) {
            freeBlocks.push(end);
            end += BLOCK;
            if (end > numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * numbers.length);
                quadrants = Arrays.copyOf(quadrants, numbers.length);
            }
        }
        int block = freeBlocks.popInt();
        // Adding zero turns a negative zero into a positive one, whose differences have the right sign.
        numbers[block + MID_X] = Double.doubleToRawLongBits(middle.x() + 0.0);
        numbers[block + MID_Y] = Double.doubleToRawLongBits(middle.y() + 0.0);
        numbers[block + PARENT] = place;
        numbers[place] |= (long) block << Integer.SIZE;
        return block + NODES;
    }

    /** Takes away a node's children, which must be leaves. */
    void merge(int place) {
        int block = childBlock(place);
        Arrays.fill(numbers, block, block + BLOCK, 0);
        Arrays.fill(quadrants, block, block + BLOCK, null);
        freeBlocks.push(block);
        numbers[place] = population(place);
    }

    private int childBlock(int place) {
        return (int) (numbers[place] >>> Integer.SIZE);
    }

    int parent(int place) {
        return (int) numbers[(place & -BLOCK) + PARENT];
    }

    int population(int place) {
        return (int) numbers[place];
    }

    /** For a new leaf, whose objects its ancestors count already. */
    void setPopulation(int place, int population) {
        numbers[place] = population;
    }

    /** Changes the population of a node and of all above it. */
    void add(int place, int change) {
        for (int node = place; node != NONE; node = parent(node)) {
            numbers[node] += change;
        }
    }

    /** A point on a mid-line goes west and south. Sign bits take the place of branches that the processor could not guess. */
    int childAt(int place, double x, double y) {
        int block = childBlock(place);
        long east = Double.doubleToRawLongBits(Double.longBitsToDouble(numbers[block + MID_X]) - x) >>> 63;
        long north = Double.doubleToRawLongBits(Double.longBitsToDouble(numbers[block + MID_Y]) - y) >>> 63;
        return block + NODES + (int) (east + 2 * north);
    }

    int leafAt(double x, double y) {
        int place = ROOT;
        while (childBlock(place) != 0) {
            place = childAt(place, x, y);
        }
        return place;
    }

    /** The same for so many points. All go down a level at a time, so that no read waits for the one before. */
    int[] leavesAt(double[] xs, double[] ys, int count) {
        int[] places = new int[count];
        Arrays.fill(places, ROOT);
        for (int inner = childBlock(ROOT); inner != 0; ) {
            inner = 0;
            for (int i = 0; i < count; i++) {
                int goesOn = -childBlock(places[i]) >> 31;
                places[i] = (childAt(places[i], xs[i], ys[i]) & goesOn) | (places[i] & ~goesOn);
                inner |= goesOn;
            }
        }
        return places;
    }
}
