/** Indexes of past movement on roads: the MON-tree in its two models and two forms, and the FNR-tree. */
@Internal
@NullMarked
package org.fleetlens.index.history;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
