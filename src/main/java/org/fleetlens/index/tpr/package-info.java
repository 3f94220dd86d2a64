/**
 * The time-parameterised R-tree of Šaltenis, Jensen, Leutenegger and Lopez, "Indexing the Positions of Continuously
 * Moving Objects": the R*-tree's rules, on boxes whose sides move.
 */
@Internal
@NullMarked
package org.fleetlens.index.tpr;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
