/**
 * Plays a run in real time on a thread of its own. It takes requests from a queue and publishes frames, and knows no
 * JavaFX.
 */
@Internal
@NullMarked
package org.fleetlens.engine;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
