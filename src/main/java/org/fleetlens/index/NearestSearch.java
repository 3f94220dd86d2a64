package org.fleetlens.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.fleetlens.common.Api;
import org.fleetlens.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search for the objects nearest to a point. An index offers it nodes, each with what to do when it is
 * the nearest one left, and the objects that it finds in them.
 */
@Api
public final class NearestSearch {
    /** {@code id} is -1 for a node. At equal distance nodes come first, so that no tie is missed. */
    private record Lead(double distance, int id, @Nullable Runnable open) {}

    private final double x;
    private final double y;
    private final IntPredicate eligible;
    private final PriorityQueue<Lead> leads =
            new PriorityQueue<>(Comparator.comparingDouble(Lead::distance).thenComparingInt(Lead::id));

    public NearestSearch(double x, double y, IntPredicate eligible) {
        Operations.requirePoint(x, y);
        this.x = x;
        this.y = y;
        this.eligible = eligible;
    }

    public boolean wants(int id) {
        return eligible.test(id);
    }

    /** Whatever {@code open} offers in its turn must lie inside the box. */
    public void offer(Box box, Runnable open) {
        leads.add(new Lead(box.distanceSquared(x, y), -1, open));
    }

    public void offer(int id, double atX, double atY) {
        if (wants(id)) {
            leads.add(new Lead((atX - x) * (atX - x) + (atY - y) * (atY - y), id, null));
        }
    }

    /** Nearest first, ties by id. */
    public int[] find(int k) {
        IntArrayList found = new IntArrayList();
        while (found.size() < k && !leads.isEmpty()) {
            Lead lead = leads.remove();
            if (lead.open == null) {
                found.add(lead.id);
            } else {
                lead.open.run();
            }
        }
        return found.toIntArray();
    }
}
