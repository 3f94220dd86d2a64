/**
 * The road graph in flat arrays, the rules that turn tagged lines into roads, and positions on those roads.
 */
@Internal
@NullMarked
package org.fleetlens.network;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
