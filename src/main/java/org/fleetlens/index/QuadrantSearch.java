package org.fleetlens.index;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntPredicate;
import org.fleetlens.geometry.Box;

/** An index that can look for a person's candidate vehicles quadrant by quadrant. */
public interface QuadrantSearch {
    /** The quadrants searched, the point's own first, and the eligible ids found in them. */
    record Found(List<Box> quadrants, IntList ids) {}

    Found candidates(double x, double y, IntPredicate eligible);
}
