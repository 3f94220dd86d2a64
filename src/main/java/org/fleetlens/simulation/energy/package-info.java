/** Electric vehicles: who has a battery, how far it lasts, where chargers stand, and when and where a vehicle charges. */
@Internal
@NullMarked
package org.fleetlens.simulation.energy;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
