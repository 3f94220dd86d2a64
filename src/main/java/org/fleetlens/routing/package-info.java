/**
 * Travel times and paths between positions on roads. Times are whole milliseconds, so that sums are exact and every
 * method agrees on them.
 */
@Internal
@NullMarked
package org.fleetlens.routing;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
