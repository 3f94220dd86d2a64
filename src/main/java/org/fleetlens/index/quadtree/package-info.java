/**
 * The bucket quadtree that the Q+Rtree and quadtree hashing share, and the baseline that is nothing but that tree.
 */
@Internal
@NullMarked
package org.fleetlens.index.quadtree;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
