/**
 * What every layer needs: the error that users see, named settings, progress and cancellation.
 */
@Internal
@NullMarked
package org.fleetlens.common;

import org.jspecify.annotations.NullMarked;
