/** The panel on the right: the selection, the last assignment and the last query. */
@Internal
@NullMarked
package org.fleetlens.ui.inspector;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
