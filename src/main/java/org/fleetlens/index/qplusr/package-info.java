/**
 * The Q+Rtree of "Assignment Query and its Implementation in Moving Object Databases": an R*-tree of regions for slow
 * vehicles, a quadtree for fast ones, and links from the quadtree's leaves into the R*-tree.
 */
@Internal
@NullMarked
package org.fleetlens.index.qplusr;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
