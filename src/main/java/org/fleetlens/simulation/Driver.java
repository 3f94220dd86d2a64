package org.fleetlens.simulation;

import java.util.function.Supplier;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Route;
import org.fleetlens.routing.Router;

/** Drives a vehicle along the roads at their speeds, and decides what it does on arriving. */
final class Driver {
    private final RoadNetwork network;
    private final Supplier<Router> router;
    private final Stands stands;
    private final People people;
    private final Chance chance;

    Driver(RoadNetwork network, Supplier<Router> router, Stands stands, People people, Chance chance) {
        this.network = network;
        this.router = router;
        this.stands = stands;
        this.people = people;
        this.chance = chance;
    }

    void sendTo(Vehicle vehicle, Person person) {
        vehicle.stand = null;
        vehicle.person = person;
        person.vehicle = vehicle;
        person.state = Person.State.ASSIGNED;
        head(vehicle, person.position, Vehicle.State.FETCHING);
    }

    /** Drives for the second that ends at {@code now}. Time left over at a junction or a pick-up is driven on. */
    void drive(Vehicle vehicle, long now) {
        double seconds = 1;
        while (vehicle.state != Vehicle.State.PARKED || setOff(vehicle)) {
            double gap = vehicle.legEnd - vehicle.offset;
            double speed = network.metresPerSecond(vehicle.arc);
            if (Math.abs(gap) > speed * seconds) {
                vehicle.offset += Math.copySign(speed * seconds, gap);
                return;
            }
            seconds = gap == 0 ? seconds : Math.max(0, seconds - Math.abs(gap) / speed);
            vehicle.offset = vehicle.legEnd;
            Route route = vehicle.route;
            if (route == null) {
                turn(vehicle);
            } else if (vehicle.leg + 1 < route.legs()) {
                vehicle.startLeg(route, vehicle.leg + 1);
            } else {
                arrive(vehicle, now - seconds);
            }
        }
    }

    /** Starts a parked vehicle on its habit; false if it stays. */
    private boolean setOff(Vehicle vehicle) {
        if (vehicle.habit == Habit.CRUISE) {
            int arc = chance.next(vehicle) < 0.5 ? vehicle.arc : RoadNetwork.reverse(vehicle.arc);
            vehicle.state = Vehicle.State.CRUISING;
            cruiseOn(vehicle, network.metresPerSecond(arc) > 0 ? arc : RoadNetwork.reverse(arc));
        } else if (vehicle.habit == Habit.STAND && vehicle.stand == null && !stands.isEmpty()) {
            Point here = network.pointAt(vehicle.position());
            Stand stand = stands.nearest(here);
            vehicle.stand = stand;
            if (!stand.box().contains(here.x(), here.y())) {
                head(vehicle, stands.spot(stand, chance.next(vehicle)), Vehicle.State.RETURNING);
            }
        }
        return vehicle.state != Vehicle.State.PARKED;
    }

    private void arrive(Vehicle vehicle, double when) {
        Person person = vehicle.person;
        if (person != null && vehicle.state == Vehicle.State.FETCHING) {
            people.board(person, when);
            head(vehicle, person.destination, Vehicle.State.CARRYING);
            return;
        }
        if (person != null) {
            people.deliver(person, when);
        }
        vehicle.park();
    }

    /** Both ends lie in the core, so there is always a route. */
    private void head(Vehicle vehicle, RoadPosition goal, Vehicle.State purpose) {
        vehicle.follow(router.get().route(vehicle.position(), goal).orElseThrow(), purpose);
    }

    /** A cruising vehicle takes a random way on, faster roads more often, and turns round only at a dead end. */
    private void turn(Vehicle vehicle) {
        int junction = network.head(vehicle.arc);
        int back = RoadNetwork.reverse(vehicle.arc);
        int chosen = back;
        double weights = 0;
        for (int slot = network.firstOut(junction); slot < network.firstOut(junction + 1); slot++) {
            int arc = network.outArc(slot);
            double weight = arc != back && network.inCore(RoadNetwork.roadOf(arc)) ? network.metresPerSecond(arc) : 0;
            weights += weight;
            if (weight > 0 && chance.next(vehicle) * weights < weight) {
                chosen = arc;
            }
        }
        vehicle.offset = network.along(chosen, 0);
        cruiseOn(vehicle, chosen);
    }

    private void cruiseOn(Vehicle vehicle, int arc) {
        vehicle.arc = arc;
        vehicle.legEnd = network.along(RoadNetwork.reverse(arc), 0);
    }
}
