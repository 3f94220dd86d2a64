/**
 * The assignment query: find candidate vehicles for each person, cost them by road, and match them. The
 * policies that give vehicles to people as a run goes on are here too.
 */
@Internal
@NullMarked
package org.fleetlens.dispatch;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
