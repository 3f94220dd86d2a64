/** The map: its picture, and what the pointer does on it. */
@Internal
@NullMarked
package org.fleetlens.ui.map;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
