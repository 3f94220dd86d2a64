package org.fleetlens.simulation.results;

/**
 * How the people have fared since the very start. Each request is in one of the counts from waiting to refused.
 * {@code Summary} has the planner's figures, which leave the warm-up out.
 *
 * @param meanWaitSeconds from request to pick-up, over those who have been picked up; 0 if nobody has. The digest and one JSON key hold it; people are shown the other.
 * @param countedMeanWait the figure {@link TripStatistics#MEAN_WAIT}, or NaN
 */
public record Results(
        int vehicles,
        int freeVehicles,
        int requests,
        int waiting,
        int assigned,
        int riding,
        int delivered,
        int gaveUp,
        int unreachable,
        int removed,
        int refused,
        int pickedUp,
        double meanWaitSeconds,
        double countedMeanWait) {}
