package org.fleetlens.simulation.fleet;

import java.util.HashMap;
import java.util.Map;
import org.fleetlens.network.Origin;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;
import org.fleetlens.simulation.traffic.Traffic;

/** Works out, from a vehicle's schedule, the times that its people are promised. */
final class Promises {
    /** A shared ride may put off a pick-up by this much, to fit someone else in. */
    private static final double SLACK_SECONDS = 120;

    private final Traffic traffic;
    private final Navigator navigator;
    private final Clock clock;

    Promises(Traffic traffic, Navigator navigator, Clock clock) {
        this.traffic = traffic;
        this.navigator = navigator;
        this.clock = clock;
    }

    /** Tells newcomers when their pick-up is due. A promise is about detours, so it grows by whatever delay the roads have added. */
    void renew(Vehicle vehicle, boolean delayed) {
        if (vehicle.schedule().hasPromises()) {
            Map<Person, Double> setOff = new HashMap<>();
            Origin at = navigator.start(vehicle);
            double time = clock.now()
                    + navigator.lead(vehicle)
                    - (vehicle.schedule().hasBookingAhead(clock.now()) ? overestimate(vehicle) : 0);
            for (VehicleTask.Stop stop : vehicle.schedule().stops()) {
                Person person = stop.person();
                time += traffic.router().millis(at, stop.at()) / 1000.0;
                at = stop.at();
                if (stop instanceof VehicleTask.PickUp) {
                    double slack = time < person.appearedAt() && person.isAhead(clock.now()) ? 0 : SLACK_SECONDS;
                    time = Math.max(time, person.appearedAt());
                    person.promisePickUp(
                            Double.isInfinite(person.dueAt()) ? time + slack : Math.max(person.dueAt(), time));
                    if (delayed) {
                        person.excuseUntil(time);
                    }
                    time += clock.config().boarding();
                    setOff.put(person, time);
                } else if (delayed) {
                    person.promiseRide(
                            Math.max(person.longestRide(), time - setOff.getOrDefault(person, person.setOffAt())));
                }
            }
        }
    }

    /** The seconds that the router counts for coming to a stop which the vehicle has already slowed down for. */
    double overestimate(Vehicle vehicle) {
        return vehicle.hasBraked() && vehicle.schedule().current() instanceof VehicleTask.Stop stop
                ? traffic.router().millis(navigator.start(vehicle), stop.at()) / 1000.0
                : 0;
    }
}
