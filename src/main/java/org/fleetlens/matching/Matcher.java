package org.fleetlens.matching;

import org.fleetlens.common.Api;
import org.fleetlens.common.Progress;

/** Chooses pairs. The goal is the most pairs, then the least total cost; only an exact matcher always meets it. */
@Api
public interface Matcher {
    /** The name that users type. */
    String name();

    /** The same graph always gives the same pairs. */
    Matching match(CostGraph graph, Progress progress);
}
