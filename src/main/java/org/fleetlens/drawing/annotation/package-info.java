/** What panels draw over the map for as long as the user looks at it: a route, a comparison, a change or a fault. */
@Internal
@NullMarked
package org.fleetlens.drawing.annotation;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
