package org.fleetlens.simulation.model;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.simulation.model.VehicleTask.DropOff;
import org.fleetlens.simulation.model.VehicleTask.PickUp;
import org.fleetlens.simulation.model.VehicleTask.Stop;
import org.jspecify.annotations.Nullable;

/** A vehicle's tasks in order, the one in hand first. It holds either stops, or one task that passes the time. */
public final class Schedule {
    private final List<VehicleTask> tasks = new ArrayList<>(0);

    Schedule() {}

    public @Nullable VehicleTask current() {
        return tasks.isEmpty() ? null : tasks.get(0);
    }

    public List<VehicleTask> tasks() {
        return List.copyOf(tasks);
    }

    public boolean hasStops() {
        return current() instanceof Stop;
    }

    public List<Stop> stops() {
        return hasStops() ? tasks.stream().map(Stop.class::cast).toList() : List.of();
    }

    /** Whether all that is left is to deliver one party. */
    public boolean isOnLastRide() {
        return tasks.size() == 1 && tasks.get(0) instanceof DropOff;
    }

    /** Whether its only work is one ride that has not begun. */
    public boolean isFetchingOnly() {
        return tasks.size() == 2 && tasks.get(0) instanceof PickUp;
    }

    /** Whether it has a booking whose set time is still to come. */
    public boolean hasBookingAhead(long now) {
        return stops().stream().anyMatch(stop -> stop.person().isAhead(now));
    }

    /** Whether anyone in it has been promised a longest ride, or waits for a promised pick-up. */
    public boolean hasPromises() {
        for (VehicleTask task : tasks) {
            if (task instanceof Stop stop
                    && (stop.person().hasPromise() || stop.person().awaitsPromisedPickUp())) {
                return true;
            }
        }
        return false;
    }

    /** Adds a ride. Both places count the stops that there were before. */
    public void insert(Person person, int pickUpAt, int dropOffAt) {
        if (!hasStops()) {
            tasks.clear();
        }
        tasks.add(dropOffAt, new DropOff(person));
        tasks.add(pickUpAt, new PickUp(person));
    }

    /** For a vehicle with no stops. */
    public void passTime(VehicleTask task) {
        tasks.clear();
        tasks.add(task);
    }

    void remove(Person person) {
        tasks.removeIf(task -> task instanceof Stop stop && stop.person() == person);
    }

    VehicleTask finishCurrent() {
        return tasks.remove(0);
    }

    void clear() {
        tasks.clear();
    }
}
