/** What the map looks like. Layers draw a frame on a {@link org.fleetlens.drawing.Surface}, and know no JavaFX. */
@Internal
@NullMarked
package org.fleetlens.drawing;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
