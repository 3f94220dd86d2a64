/**
 * What several indexes keep in the same way: the objects' own knowledge of where they are, and buckets of ids on pages.
 * Everything is in flat arrays by id, so that a move which changes nothing allocates nothing.
 */
@Internal
@NullMarked
package org.fleetlens.index.store;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
