package org.fleetlens.index;

/**
 * An index that can fetch ahead the memory that some moves will need. In a large index a move mostly waits for memory,
 * and the processor can wait for many places at once only if it is told of them together. It changes nothing, and counts
 * nothing.
 */
public interface Lookahead {
    /** So many of these objects, all present, are about to move to these places. It may overwrite the arrays. */
    void expect(int[] ids, double[] xs, double[] ys, int count);
}
