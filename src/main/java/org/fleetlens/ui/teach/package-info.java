/** The Teach workspace: lessons, the whiteboard, and the stepper. */
@Internal
@NullMarked
package org.fleetlens.ui.teach;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
