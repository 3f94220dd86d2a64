package org.fleetlens.index;

import java.util.function.IntPredicate;
import org.fleetlens.common.Api;
import org.fleetlens.geometry.Box;

/** An index of where objects are now. */
@Api
public interface PositionIndex extends Index {
    void insert(int id, double x, double y, double vx, double vy);

    /** The ids inside a box, in any order. */
    int[] range(Box box);

    /** The k nearest eligible ids in a straight line, nearest first, ties by id. */
    int[] nearest(double x, double y, int k, IntPredicate eligible);
}
