/** The window's state and what can be done to it, with no controls. Everything here belongs to the JavaFX thread. */
@Internal
@NullMarked
package org.fleetlens.ui.model;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
