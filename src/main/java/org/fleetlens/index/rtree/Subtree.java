package org.fleetlens.index.rtree;

/** The R*-tree's choice of the child that a new key goes down to. */
final class Subtree {
    private final Bounds bounds;
    private final int stride;
    private final double[] grown;
    private final double[] growth;

    Subtree(Bounds bounds, int capacity) {
        this.bounds = bounds;
        stride = bounds.stride();
        grown = new double[stride];
        growth = new double[capacity + 1];
    }

    /** Just above the leaves, the least growth of overlap wins; then, and elsewhere, of area; then the least area. */
    int choose(Entry.Node<?> node, double[] key, int keyAt) {
        int best = smallestContaining(node, key, keyAt);
        if (best >= 0) {
            return best;
        }
        best = 0;
        for (int slot = 0; slot < node.size(); slot++) {
            growth[slot] = bounds.area(grow(node, slot, key, keyAt), 0) - area(node, slot);
            best = growsLess(node, slot, best) ? slot : best;
        }
        // The child that grows least usually adds little overlap, which lets the others be given up early.
        double leastOverlap = node.level == 1 ? overlapGrowth(node, best, key, keyAt, Double.POSITIVE_INFINITY) : 0;
        for (int slot = 0, first = best; slot < node.size() && (leastOverlap > 0 || best != first); slot++) {
            double overlap =
                    slot == first ? Double.POSITIVE_INFINITY : overlapGrowth(node, slot, key, keyAt, leastOverlap);
            if (overlap < leastOverlap || (overlap == leastOverlap && growsLess(node, slot, best))) {
                best = slot;
                leastOverlap = overlap;
            }
        }
        return best;
    }

    /** A child that need not grow wins on every count. That is the usual case, and takes one pass. */
    private int smallestContaining(Entry.Node<?> node, double[] key, int keyAt) {
        int best = -1;
        for (int slot = 0, size = node.size(); slot < size; slot++) {
            if (bounds.contains(node.keys, slot * stride, key, keyAt)
                    && (best < 0 || area(node, slot) < area(node, best))) {
                best = slot;
            }
        }
        return best;
    }

    private boolean growsLess(Entry.Node<?> node, int slot, int other) {
        return growth[slot] < growth[other] || (growth[slot] == growth[other] && area(node, slot) < area(node, other));
    }

    /** Stops adding up once it is past {@code enough}. */
    double overlapGrowth(Entry.Node<?> node, int slot, double[] key, int keyAt, double enough) {
        grow(node, slot, key, keyAt);
        double sum = 0;
        for (int sibling = 0; sibling < node.size() && sum <= enough; sibling++) {
            double after = sibling == slot ? 0 : bounds.overlap(grown, 0, node.keys, sibling * stride);
            if (after > 0) {
                sum += after - bounds.overlap(node.keys, slot * stride, node.keys, sibling * stride);
            }
        }
        return sum;
    }

    double[] grow(Entry.Node<?> node, int slot, double[] key, int keyAt) {
        bounds.start(grown, node.keys, slot * stride);
        bounds.include(grown, key, keyAt);
        return grown;
    }

    double area(Entry.Node<?> node, int slot) {
        return bounds.area(node.keys, slot * stride);
    }
}
