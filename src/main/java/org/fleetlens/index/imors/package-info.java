/**
 * IMORS, from "Fast indexing and updating method for moving objects on road networks": a static R*-tree over the roads,
 * and blocks of the objects on each piece of road.
 */
@Internal
@NullMarked
package org.fleetlens.index.imors;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
