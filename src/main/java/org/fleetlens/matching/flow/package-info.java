/**
 * The optimum with no cost matrix. Where costs are shortest paths in a graph, the best pairs are a flow of least cost
 * in that graph, and memory grows with the graph and the objects, never with their product. {@link
 * org.fleetlens.matching.flow.Transport} is the way in.
 */
@Internal
@NullMarked
package org.fleetlens.matching.flow;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
