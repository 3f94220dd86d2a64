package org.fleetlens.simulation;

/**
 * How the people have fared so far. Each request is waiting, assigned, riding, delivered or removed.
 *
 * @param meanWaitSeconds from request to pick-up, over those who have been picked up; 0 if nobody has
 */
public record Results(
        int vehicles,
        int freeVehicles,
        int requests,
        int waiting,
        int assigned,
        int riding,
        int delivered,
        int removed,
        int pickedUp,
        double meanWaitSeconds) {}
