/** The JavaFX window. This package starts it and puts it together; each part has a sub-package. */
@Internal
@NullMarked
package org.fleetlens.ui;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
