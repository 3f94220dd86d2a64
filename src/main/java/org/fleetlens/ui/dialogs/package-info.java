/**
 * The windows that open over the main one.
 */
@Internal
@NullMarked
package org.fleetlens.ui.dialogs;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
