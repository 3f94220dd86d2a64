package org.fleetlens.simulation.fleet;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.dispatch.DispatchState;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;

/** Describes people and vehicles as a policy sees them, with all times counted from now. */
final class DispatchEntries {
    private final Driver driver;
    private final Clock clock;

    DispatchEntries(Driver driver, Clock clock) {
        this.driver = driver;
        this.clock = clock;
    }

    /** With their stops, if rides are shared. */
    List<DispatchState.VehicleEntry> vehicles(List<Vehicle> able, List<Person> wanting, boolean shared) {
        boolean anyAhead = shared && wanting.stream().anyMatch(person -> person.isAhead(clock.now()));
        List<DispatchState.VehicleEntry> entries = new ArrayList<>(able.size());
        for (Vehicle vehicle : able) {
            entries.add(shared ? withStops(vehicle, anyAhead) : whenFree(vehicle));
        }
        return entries;
    }

    DispatchState.Request request(Person person) {
        return new DispatchState.Request(
                person.id(),
                person.position(),
                person.destination(),
                person.party(),
                Math.max(0, clock.now() - person.appearedAt()),
                person.vehicle() != null,
                untilSetTime(person),
                person.awaitsAnswer() || person.awaitsPromisedPickUp()
                        ? person.pickUpBy() - clock.now()
                        : Double.POSITIVE_INFINITY);
    }

    private double untilSetTime(Person person) {
        return Math.max(0, person.appearedAt() - clock.now());
    }

    /** A vehicle on its last ride counts from where that ends. */
    private DispatchState.VehicleEntry whenFree(Vehicle vehicle) {
        boolean riding = vehicle.schedule().isOnLastRide();
        return new DispatchState.VehicleEntry(
                vehicle.id(),
                riding ? vehicle.schedule().stops().get(0).at() : driver.start(vehicle),
                riding ? driver.secondsLeft(vehicle, Double.MAX_VALUE) : driver.lead(vehicle),
                vehicle.seats(),
                0,
                List.of());
    }

    private DispatchState.VehicleEntry withStops(Vehicle vehicle, boolean anyAhead) {
        double caution = anyAhead || vehicle.schedule().hasBookingAhead(clock.now())
                ? driver.promises().overestimate(vehicle)
                : 0;
        return new DispatchState.VehicleEntry(
                vehicle.id(),
                driver.start(vehicle),
                driver.lead(vehicle),
                vehicle.seats(),
                vehicle.aboard(),
                vehicle.schedule().stops().stream()
                        .map(stop -> waypoint(stop, caution))
                        .toList());
    }

    /** Someone who gets in sooner than reckoned may stand that much longer at a booked pick-up, so {@code caution} comes off their ride. */
    private DispatchState.Waypoint waypoint(VehicleTask.Stop stop, double caution) {
        Person person = stop.person();
        if (stop instanceof VehicleTask.PickUp) {
            return new DispatchState.Waypoint(
                    stop.at(),
                    person.id(),
                    person.party(),
                    Math.min(
                                    person.dueAt(),
                                    person.awaitsPromisedPickUp() ? person.pickUpBy() : Double.POSITIVE_INFINITY)
                            - clock.now(),
                    untilSetTime(person));
        }
        double ridden = person.state() == Person.State.RIDING ? clock.now() - person.setOffAt() : caution;
        return new DispatchState.Waypoint(stop.at(), person.id(), -person.party(), person.longestRide() - ridden);
    }
}
