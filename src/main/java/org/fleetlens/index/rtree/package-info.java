/**
 * The R*-tree that the other structures build on.
 */
@Internal
@NullMarked
package org.fleetlens.index.rtree;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
