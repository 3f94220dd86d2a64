/** Small controls that several panels use. */
@Internal
@NullMarked
package org.fleetlens.ui.widgets;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
