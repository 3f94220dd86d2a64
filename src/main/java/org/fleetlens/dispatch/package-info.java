/**
 * The assignment query: find candidate vehicles for each person, cost them by road, and match them.
 */
@Internal
@NullMarked
package org.fleetlens.dispatch;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
