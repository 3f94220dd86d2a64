package org.fleetlens.index.rtree;

import org.fleetlens.geometry.Box;

/**
 * The arithmetic of a tree's keys. A key is {@link #stride()} doubles at some place in an array, and begins with minX,
 * minY, maxX and maxY. The R*-tree's rules use nothing else, so with integrals over time they make a TPR-tree.
 */
public interface Bounds {
    int stride();

    /** The size of an entry on a page. */
    int entryBytes();

    /** Starts a cover with one key. */
    void start(double[] cover, double[] keys, int at);

    /** Widens a cover to hold another key. */
    void include(double[] cover, double[] keys, int at);

    boolean contains(double[] outer, int outerAt, double[] inner, int innerAt);

    double area(double[] keys, int at);

    double margin(double[] keys, int at);

    double overlap(double[] a, int aAt, double[] b, int bAt);

    /** Any measure that grows with the distance between the centres. */
    double distance(double[] a, int aAt, double[] b, int bAt);

    /** How many ways a split may sort the entries. */
    int axes();

    /** A key's lower or upper side on an axis. */
    double side(double[] keys, int at, int axis, boolean upper);

    /** Where the key is now. */
    Box box(double[] keys, int at);

    /** Whether a node's stored key is right, given the tightest cover of its entries. */
    boolean suits(double[] keys, int at, double[] cover);
}
