/**
 * What an index of positions, of standing queries or of history must offer: its operations, its counters and its
 * description of itself. Each structure has a sub-package. The rest of FleetLens knows indexes only through this package.
 */
@Internal
@NullMarked
package org.fleetlens.index;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
