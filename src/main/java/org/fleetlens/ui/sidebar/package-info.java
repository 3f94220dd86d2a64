/** The control panel on the left, and the layer list under it. */
@Internal
@NullMarked
package org.fleetlens.ui.sidebar;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
