/**
 * Weighted bipartite matching: a cost graph goes in and pairs come out. Nothing here knows of maps.
 */
@Internal
@NullMarked
package org.fleetlens.matching;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
