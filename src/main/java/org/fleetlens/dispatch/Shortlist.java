package org.fleetlens.dispatch;

import java.util.List;
import org.fleetlens.geometry.Box;

/**
 * What was considered for one person.
 *
 * @param quadrants the quadrants searched, if the rule searches any
 * @param count the number of candidates
 * @param best the soonest few of them, and the one that was chosen
 */
public record Shortlist(List<Box> quadrants, int count, List<Candidate> best) {
    /** A vehicle, with its time to the person. */
    public record Candidate(int vehicle, int millis, boolean chosen) {}
}
