/**
 * The four methods of Song and Roussopoulos, "Hashing Moving Objects". They are two partitions, a fixed grid (SP) and a
 * quadtree (QH), each with or without a margin round its buckets (ASP, EQH).
 */
@Internal
@NullMarked
package org.fleetlens.index.hashing;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
