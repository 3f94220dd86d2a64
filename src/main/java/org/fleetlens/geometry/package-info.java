/**
 * Points, boxes and planar arithmetic, in metres, with x to the east and y to the north.
 */
@Internal
@NullMarked
package org.fleetlens.geometry;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
