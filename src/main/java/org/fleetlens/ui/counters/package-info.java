/** The live counters: the tiles under the map, and the table of them all with its chart. */
@Internal
@NullMarked
package org.fleetlens.ui.counters;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
