package org.fleetlens.dispatch;

import java.util.List;

/** Narrows who may ride in what to the vehicles that would keep each person's longest wait, whatever the policy. */
public record PunctualFit(
        AssignmentConstraints.Fit others, List<DispatchState.Request> people, List<DispatchState.VehicleEntry> vehicles)
        implements AssignmentConstraints.Fit {
    @Override
    public boolean suits(int person, int vehicle) {
        return others.suits(person, vehicle);
    }

    @Override
    public boolean isChoosy(int person) {
        return others.isChoosy(person);
    }

    @Override
    public boolean reaches(int person, int vehicle, int millis) {
        return people.get(person).isInTime(vehicles.get(vehicle), millis) && others.reaches(person, vehicle, millis);
    }

    /** Calls carry their own limits. */
    @Override
    public boolean lasts(int person, int vehicle, List<DispatchState.Waypoint> waypoints, double seconds) {
        return others.lasts(person, vehicle, waypoints, seconds);
    }
}
