/** The live counters under the map. */
@Internal
@NullMarked
package org.fleetlens.ui.counters;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
