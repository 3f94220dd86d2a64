/** Loads users' own indexes and matchers from a jar that they name. */
@Internal
@NullMarked
package org.fleetlens.plugin;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
