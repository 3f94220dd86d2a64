/** Chargers from a table or from OpenStreetMap, and the batteries in a table of vehicles. */
@Internal
@NullMarked
package org.fleetlens.formats.chargers;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
