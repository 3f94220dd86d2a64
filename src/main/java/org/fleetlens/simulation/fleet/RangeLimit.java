package org.fleetlens.simulation.fleet;

import java.util.List;
import org.fleetlens.dispatch.AssignmentConstraints;
import org.fleetlens.dispatch.DispatchState;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Vehicle;

/** What batteries let the {@link Dispatcher} ask of its vehicles. */
public interface RangeLimit {
    /** One round's limits. People and vehicles go by their places in its lists. */
    interface Round {
        AssignmentConstraints.Fit fit();

        /** The orders have been carried out. */
        default void end() {}
    }

    /** Whether the vehicle takes no new ride until it has charged. */
    boolean mustCharge(Vehicle vehicle);

    /** Narrows who may ride in what to the rides that the batteries last for. */
    Round round(
            List<Person> wanting,
            List<Vehicle> able,
            List<DispatchState.VehicleEntry> entries,
            AssignmentConstraints.Fit fit);
}
