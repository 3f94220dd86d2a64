package org.fleetlens.simulation.results;

import java.util.List;
import org.fleetlens.common.Immutable;
import org.fleetlens.simulation.model.Status;

/**
 * The fleet at one moment, with the distances and the vehicles' seconds so far.
 *
 * @param vehicles how many there are of each of {@link #KINDS}
 * @param waiting the people at the kerb
 * @param freeSeconds on duty with no ride, charging included
 */
@Immutable
public record Sample(
        long seconds,
        List<Integer> vehicles,
        int waiting,
        double emptyMetres,
        double loadedMetres,
        double busySeconds,
        double freeSeconds) {
    public static final List<Status> KINDS = List.of(
            Status.CARRYING,
            Status.FETCHING,
            Status.FREE,
            Status.PARKED,
            Status.OFF_DUTY,
            Status.TRAPPED,
            Status.CHARGING,
            Status.FLAT);
}
