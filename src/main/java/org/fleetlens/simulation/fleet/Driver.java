package org.fleetlens.simulation.fleet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.Route;
import org.fleetlens.routing.TurnCosts;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.demand.People;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.RandomStreams;
import org.fleetlens.simulation.model.Schedule;
import org.fleetlens.simulation.model.Stand;
import org.fleetlens.simulation.model.Stands;
import org.fleetlens.simulation.model.Status;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;
import org.fleetlens.simulation.traffic.Traffic;

/** Carries out a vehicle's {@link Schedule}: drives it along the roads at their speeds, and takes up the next task on arriving. */
public final class Driver {
    private final RoadNetwork network;
    private final Traffic traffic;
    private final Stands stands;
    private final People people;
    private final RandomStreams streams;
    private final Clock clock;
    private final Events events;
    private final Navigator navigator;
    private final Promises promises;
    private final TraceDriver ofTraces;

    public Driver(
            RoadNetwork network,
            Traffic traffic,
            Stands stands,
            People people,
            RandomStreams streams,
            Clock clock,
            Events events) {
        this.events = events;
        navigator = new Navigator(network, traffic, streams, clock);
        promises = new Promises(traffic, navigator, clock);
        ofTraces = new TraceDriver(network, events);
        this.network = network;
        this.traffic = traffic;
        this.stands = stands;
        this.people = people;
        this.streams = streams;
        this.clock = clock;
    }

    Promises promises() {
        return promises;
    }

    TraceDriver ofTraces() {
        return ofTraces;
    }

    /** Drives for the second that ends now. Time left over at a junction or a stop is driven on. */
    void drive(Vehicle vehicle) {
        double seconds = 1;
        while (vehicle.state().isUnderWay() || setOff(vehicle)) {
            seconds = Math.min(seconds, clock.now() - vehicle.standsUntil());
            if (seconds < 0) {
                return;
            }
            if (!vehicle.isRolling() && !vehicle.hasBraked() && Navigator.hasWayToGo(vehicle)) {
                vehicle.setOff();
                if (waits(vehicle, traffic.turns().start(vehicle.arc()), seconds)) {
                    continue;
                }
            }
            double gap = vehicle.legEnd() - vehicle.offset();
            double speed = traffic.speed(vehicle.arc());
            Battery battery = vehicle.battery();
            if (battery != null
                    && !lasts(vehicle, battery, Math.min(Math.abs(gap), speed * seconds), clock.now() - seconds)) {
                return;
            }
            if (Math.abs(gap) > speed * seconds) {
                double metres = Math.copySign(speed * seconds, gap);
                events.drives(vehicle, metres, clock.now() - seconds, speed, false);
                vehicle.moveTo(vehicle.offset() + metres);
                return;
            }
            if (gap != 0) {
                events.drives(vehicle, gap, clock.now() - seconds, speed, true);
                seconds = Math.max(0, seconds - Math.abs(gap) / speed);
            }
            vehicle.moveTo(vehicle.legEnd());
            if (!goOn(vehicle, seconds)) {
                return;
            }
        }
    }

    /** Takes the energy for some metres of the leg. If there is too little, it drives as far as it can, and its people wait again. */
    private boolean lasts(Vehicle vehicle, Battery battery, double metres, double start) {
        double range = battery.range();
        battery.drive(Math.min(metres, range));
        if (metres <= range) {
            return true;
        }
        double last = Math.copySign(range, vehicle.legEnd() - vehicle.offset());
        if (last != 0) {
            events.drives(vehicle, last, start, traffic.speed(vehicle.arc()), false);
            vehicle.moveTo(vehicle.offset() + last);
        }
        vehicle.locate(network, 0);
        Vehicle.State before = vehicle.state();
        if (vehicle.schedule().current() instanceof VehicleTask.Charge task) {
            task.charger().forget(vehicle::equals);
        }
        releaseAll(vehicle);
        vehicle.runFlat();
        events.arrived(vehicle, before, (double) clock.now());
        return false;
    }

    /** At the end of a leg, with so much of the second left. False if it is shut in, or has come early to a booking. */
    private boolean goOn(Vehicle vehicle, double secondsLeft) {
        int from = vehicle.arc();
        boolean clearing = vehicle.leg() < 0;
        if (vehicle.route() == null) {
            int next = navigator.nextArc(vehicle);
            if (next < 0) {
                vehicle.park();
                return false;
            }
            vehicle.moveTo(network.along(next, 0));
            cruiseOn(vehicle, next);
            turn(vehicle, from, secondsLeft);
        } else if (vehicle.startNextLeg()) {
            if (!clearing) {
                turn(vehicle, from, secondsLeft);
            }
        } else if (!vehicle.hasBraked()
                && waits(
                        vehicle,
                        vehicle.isRolling()
                                ? traffic.turns().stop(from)
                                : traffic.turns().perTrip(),
                        secondsLeft)) {
            vehicle.brake();
        } else if (setTime(vehicle) > clock.now()) {
            vehicle.brake();
            vehicle.stop();
            return false;
        } else {
            arrive(vehicle, Math.max(clock.now() - secondsLeft, setTime(vehicle)));
        }
        return true;
    }

    /** The time before which the task in hand cannot be done. */
    private static double setTime(Vehicle vehicle) {
        return vehicle.schedule().current() instanceof VehicleTask.PickUp pickUp
                ? pickUp.person().appearedAt()
                : 0;
    }

    /** It has come onto its next arc, and waits there for as long as the router charged. */
    private void turn(Vehicle vehicle, int from, double secondsLeft) {
        TurnCosts turns = traffic.turns();
        vehicle.setTurnState(turns.rules().next(vehicle.turnState(), vehicle.arc()));
        waits(vehicle, turns.delay(from, vehicle.arc()), secondsLeft);
    }

    private boolean waits(Vehicle vehicle, int millis, double secondsLeft) {
        if (millis > 0) {
            vehicle.waitUntil(clock.now() - secondsLeft + millis / 1000.0);
        }
        return millis > 0;
    }

    /** How the map and the charts show it. */
    public Status status(Vehicle vehicle) {
        return switch (vehicle.state()) {
            case PARKED -> vehicle.isDriven() && isCutOff(vehicle) ? Status.TRAPPED : Status.PARKED;
            case CRUISING, RETURNING -> Status.FREE;
            case FETCHING -> Status.FETCHING;
            case CARRYING -> Status.CARRYING;
            case OFF_DUTY -> Status.OFF_DUTY;
            case TO_CHARGER, CHARGING -> Status.CHARGING;
            case FLAT -> Status.FLAT;
        };
    }

    /** The speed that it has at this moment. */
    double speed(Vehicle vehicle) {
        boolean early = !vehicle.isRolling() && setTime(vehicle) > clock.now();
        return vehicle.state().isUnderWay() && vehicle.standsUntil() <= clock.now() && !early
                ? traffic.speed(vehicle.arc())
                : 0;
    }

    /** Whether it is under way, or has a habit to follow. */
    boolean hasWork(Vehicle vehicle) {
        return vehicle.state().isUnderWay() || isRestless(vehicle);
    }

    private boolean isRestless(Vehicle vehicle) {
        if (vehicle.state() != Vehicle.State.PARKED || !vehicle.takesWork()) {
            return false;
        }
        IdleBehaviour habit = clock.config().habitOf(vehicle.habit());
        return habit == IdleBehaviour.CRUISE
                || (habit == IdleBehaviour.STAND && vehicle.stand() == null && !stands.isEmpty());
    }

    /** Starts a standing vehicle on its habit; false if it stays. */
    private boolean setOff(Vehicle vehicle) {
        if (!isRestless(vehicle)) {
            return false;
        }
        if (clock.config().habitOf(vehicle.habit()) == IdleBehaviour.CRUISE) {
            int arc = navigator.firstArc(vehicle);
            vehicle.setStand(null);
            vehicle.schedule().passTime(new VehicleTask.Cruise());
            vehicle.begin(null);
            cruiseOn(vehicle, arc);
        } else {
            Point here = network.pointAt(vehicle.position());
            Stand stand = stands.nearest(here);
            vehicle.setStand(stand);
            if (!stand.box().contains(here.x(), here.y())) {
                relocate(vehicle, stands.spot(stand, streams.next(vehicle)));
            }
        }
        return vehicle.state() != Vehicle.State.PARKED;
    }

    /** Sends a free vehicle to wait somewhere else. It stays if it could not get there, or not away again. */
    void relocate(Vehicle vehicle, RoadPosition goal) {
        vehicle.schedule().passTime(new VehicleTask.Relocate(goal));
        if (!traffic.works().canBeLeft(goal.road()) || !head(vehicle, goal)) {
            vehicle.park();
        }
    }

    /** For a vehicle with no stops, and a charger that it can reach. */
    public void sendToCharge(Vehicle vehicle, Charger charger) {
        vehicle.setStand(null);
        vehicle.schedule().passTime(new VehicleTask.Charge(charger));
        if (!head(vehicle, charger.position())) {
            vehicle.park();
        }
    }

    private void arrive(Vehicle vehicle, double when) {
        if (vehicle.schedule().current() instanceof VehicleTask.Charge task) {
            vehicle.pullIn();
            task.charger().arrive(vehicle, when);
            return;
        }
        Vehicle.State before = vehicle.state();
        VehicleTask done = vehicle.finishTask();
        if (done instanceof VehicleTask.PickUp pickUp) {
            people.board(pickUp.person(), when);
            vehicle.waitUntil(pickUp.person().setOffAt());
        } else if (done instanceof VehicleTask.DropOff dropOff) {
            people.leave(dropOff.person(), TripRecord.Outcome.DELIVERED, when);
        }
        followSchedule(vehicle);
        events.arrived(vehicle, before, when);
    }

    /** Heads for the first stop, or parks if there is none. Anyone whose stop cannot be reached waits again. */
    public void followSchedule(Vehicle vehicle) {
        while (vehicle.schedule().current() instanceof VehicleTask.Stop stop) {
            if (head(vehicle, stop.at())) {
                return;
            }
            release(vehicle, stop.person());
        }
        vehicle.park();
    }

    /** Takes a person off the schedule, and lets them wait again with no promise. The vehicle still has to be told where to go. */
    public void release(Vehicle vehicle, Person person) {
        vehicle.release(person);
        people.strand(person, vehicle);
        person.excuseUntil(Double.POSITIVE_INFINITY);
    }

    /** For a person whom the user removes. Without their calls the way may be longer, or end in standing for a booking. */
    public void cancel(Vehicle vehicle, Person person) {
        release(vehicle, person);
        followSchedule(vehicle);
        if (vehicle.schedule().hasBookingAhead(clock.now())
                || vehicle.schedule().stops().stream()
                        .anyMatch(stop -> stop.person().awaitsPromisedPickUp())) {
            promises.renew(vehicle, true);
        }
    }

    /** Releases everyone whom it has taken on, and returns them. */
    public List<Person> releaseAll(Vehicle vehicle) {
        List<Person> left = vehicle.schedule().stops().stream()
                .map(VehicleTask.Stop::person)
                .distinct()
                .toList();
        left.forEach(person -> release(vehicle, person));
        return left;
    }

    /** Finds the way again after the roads have changed. */
    public void reroute(Vehicle vehicle) {
        VehicleTask task = vehicle.schedule().current();
        if (task instanceof VehicleTask.Stop) {
            for (VehicleTask.Stop stop : vehicle.schedule().stops()) {
                if (stop instanceof VehicleTask.PickUp
                        ? !people.canTravel(stop.person())
                        : stop.person().state() == Person.State.RIDING
                                && !traffic.works().canBeLeft(stop.at().road())) {
                    release(vehicle, stop.person());
                }
            }
            followSchedule(vehicle);
            promises.renew(vehicle, true);
        } else if (task instanceof VehicleTask.Relocate relocation) {
            relocate(vehicle, relocation.at());
        } else if (task instanceof VehicleTask.Charge charge && vehicle.state().isUnderWay()) {
            sendToCharge(vehicle, charge.charger());
        } else if (task instanceof VehicleTask.Cruise
                && !network.knowsTurns()
                && !traffic.works().isOpen(vehicle.arc())) {
            vehicle.park();
        }
    }

    /** Begins the task in hand; false if there is no way to its goal. */
    private boolean head(Vehicle vehicle, RoadPosition goal) {
        Optional<Route> route = traffic.router().route(start(vehicle), goal);
        if (route.isPresent()) {
            Route last = vehicle.route();
            boolean stopping = vehicle.hasBraked() && last != null && goal.equals(last.goal());
            boolean caught = navigator.isCaught(vehicle);
            int out = navigator.wayOut(vehicle);
            if (!navigator.keepsDirection(vehicle)) {
                vehicle.stop();
            }
            vehicle.begin(route.get());
            if (caught) {
                cruiseOn(vehicle, out);
            } else {
                vehicle.startNextLeg();
            }
            if (stopping && !Navigator.hasWayToGo(vehicle)) {
                vehicle.brake();
            }
        }
        return route.isPresent();
    }

    public Origin start(Vehicle vehicle) {
        return navigator.start(vehicle);
    }

    /** The metres that it drives before it is at its {@link #start}. */
    public double leadMetres(Vehicle vehicle) {
        return navigator.isCaught(vehicle) ? Math.abs(start(vehicle).position().offset() - vehicle.offset()) : 0;
    }

    /** To the end of its route. */
    public double metresLeft(Vehicle vehicle) {
        Route route = Objects.requireNonNull(vehicle.route());
        double metres = Math.abs(vehicle.legEnd() - vehicle.offset());
        for (int leg = vehicle.leg() + 1; leg < route.legs(); leg++) {
            metres += Math.abs(route.endOffset(leg) - route.startOffset(leg));
        }
        return metres;
    }

    public double lead(Vehicle vehicle) {
        return navigator.lead(vehicle);
    }

    public double secondsLeft(Vehicle vehicle, double limit) {
        return navigator.secondsLeft(vehicle, limit);
    }

    public boolean isCutOff(Vehicle vehicle) {
        return navigator.isCutOff(vehicle);
    }

    private void cruiseOn(Vehicle vehicle, int arc) {
        vehicle.driveAlong(arc, vehicle.offset(), network.along(RoadNetwork.reverse(arc), 0));
    }
}
