/** What differs between Windows, macOS and Linux: JavaFX's native libraries, and how a double-clicked file arrives. */
@Internal
@NullMarked
package org.fleetlens.ui.desktop;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
