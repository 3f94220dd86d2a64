package org.fleetlens.simulation;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.Counters;

/**
 * The answer to a range or nearest query, as it was when it was asked.
 *
 * @param box the range; for a nearest query, the point
 * @param found where the vehicles were
 * @param costs what each counter rose by, for those that rose
 */
public record Answer(
        long seconds, boolean nearest, Box box, IntList ids, List<Point> found, List<Counters.Reading> costs) {}
