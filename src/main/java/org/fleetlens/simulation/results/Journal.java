package org.fleetlens.simulation.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Status;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.model.Vehicle;

/**
 * All that happens to each request and each vehicle. A world has one only if it is asked for. What changes between
 * two seconds it finds by looking, so that the rest of the world need not announce it.
 */
public final class Journal implements Events.RequestListener, Events.StepListener {
    /** An id of 0 stands for nobody. An entry with no person gives the state that its vehicle is in from then on. */
    public record Entry(double seconds, String event, int person, String personLabel, int vehicle, Point at) {}

    private static final int MOST = 3_000_000;

    private record Request(int vehicle, boolean riding, boolean cutOff) {}

    private record Known(Vehicle vehicle, Status status) {}

    private final Statistics.Sources world;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Request> requests = new HashMap<>();
    private final Map<Integer, Known> vehicles = new HashMap<>();

    public Journal(Statistics.Sources world) {
        this.world = world;
    }

    @Override
    public void requested(Person person) {
        add(person.bookedAt(), "requested", person, 0, person.point());
        requests.put(person.id(), new Request(0, false, false));
    }

    @Override
    public void pickedUp(Person person, boolean again) {
        add(person.aboardSince(), "picked up", person, vehicleOf(person), person.point());
        requests.put(person.id(), new Request(vehicleOf(person), true, false));
    }

    @Override
    public void left(Person person, TripRecord.Outcome outcome, double when) {
        add(
                when,
                outcome.word(),
                person,
                vehicleOf(person),
                outcome == TripRecord.Outcome.DELIVERED
                        ? world.network().pointAt(person.destination())
                        : person.point());
        requests.remove(person.id());
    }

    @Override
    public void arrived(Vehicle vehicle, Vehicle.State before, double when) {
        look(vehicle, when, world.network().pointAt(vehicle.position()));
    }

    @Override
    public void beforeDriving(long now) {
        world.people().all().forEach(person -> look(person, (double) now));
        world.fleet().all().forEach(vehicle -> look(vehicle, (double) now, vehicle.point()));
        if (vehicles.size() > world.fleet().all().size()) {
            for (int id : vehicles.keySet().stream()
                    .filter(each -> world.fleet().find(each).isEmpty())
                    .sorted()
                    .toList()) {
                add(new Entry(
                        (double) now,
                        "withdrawn",
                        0,
                        "",
                        id,
                        vehicles.remove(id).vehicle.point()));
            }
        }
    }

    private void look(Person person, double now) {
        Request is = new Request(
                vehicleOf(person), person.state() == Person.State.RIDING, person.state() == Person.State.CUT_OFF);
        Request was = requests.put(person.id(), is);
        if (was == null || was.equals(is)) {
            return;
        }
        if (was.vehicle != 0) {
            add(now, was.riding ? "set down" : "unassigned", person, was.vehicle, person.point());
        }
        if (was.cutOff != is.cutOff) {
            add(now, is.cutOff ? "cut off" : "reachable", person, 0, person.point());
        }
        if (is.vehicle != 0) {
            add(now, "assigned", person, is.vehicle, person.point());
        }
    }

    private void look(Vehicle vehicle, double when, Point at) {
        Status status = world.driver().status(vehicle);
        Known known = vehicles.get(vehicle.id());
        if (known == null || known.status != status) {
            vehicles.put(vehicle.id(), new Known(vehicle, status));
            add(new Entry(when, status.word(), 0, "", vehicle.id(), at));
        }
    }

    private static int vehicleOf(Person person) {
        Vehicle vehicle = person.vehicle();
        return vehicle == null ? 0 : vehicle.id();
    }

    private void add(double seconds, String event, Person person, int vehicle, Point at) {
        add(new Entry(seconds, event, person.id(), person.label(), vehicle, at));
    }

    private void add(Entry entry) {
        if (entries.size() <= MOST) {
            entries.add(entry);
        }
    }

    /** In order of time, up to this moment. */
    public List<Entry> entries() {
        beforeDriving(world.clock().now());
        if (entries.size() > MOST) {
            throw new InputException("The run has more than " + Words.count(MOST)
                    + " events, which is too many to export. Export a shorter run.");
        }
        return entries.stream()
                .sorted(Comparator.comparingDouble(Entry::seconds))
                .toList();
    }
}
