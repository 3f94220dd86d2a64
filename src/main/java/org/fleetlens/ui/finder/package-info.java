/** Finds a command or a control by a few words. */
@Internal
@NullMarked
package org.fleetlens.ui.finder;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
