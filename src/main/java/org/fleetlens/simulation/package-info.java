/**
 * The world: its clock, vehicles, people and stands, and the commands that change it. A {@link
 * org.fleetlens.simulation.Scenario} always gives the same run, because nothing that happens in it depends on the wall
 * clock, the locale or another thread.
 */
@Internal
@NullMarked
package org.fleetlens.simulation;

import org.fleetlens.common.Internal;
import org.jspecify.annotations.NullMarked;
