/**
 * The session file: a map, a seed, settings and timed commands, and the replay that turns them back into a world.
 */
@Internal
@NullMarked
package org.fleetlens.session;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
