/** The panel on the right, with a page for the selection, for each kind of answer, and for the results, events and trees. */
@Internal
@NullMarked
package org.fleetlens.ui.inspector;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
