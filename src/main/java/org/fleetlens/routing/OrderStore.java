package org.fleetlens.routing;

import java.util.function.Supplier;

/** Where the order of contraction, which is most of a router's preparation, can be kept between runs of the program. */
public interface OrderStore {
    OrderStore NONE = (graph, work) -> work.get();

    /** The ranks that were kept for a graph with this fingerprint, or else those that the work gives. */
    int[] ranks(String graph, Supplier<int[]> work);
}
