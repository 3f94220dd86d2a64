package org.fleetlens.simulation;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.RoadSet;
import org.jspecify.annotations.Nullable;

/** Everyone in the world, in order of appearance, with the steady flow of newcomers and the record of those served. */
final class People {
    /** A request that is still to come. */
    record Booking(
            long seconds, RoadPosition from, @Nullable RoadPosition to) {}

    /** Older journeys are forgotten, so that a run can go on for ever. */
    static final int MOST_JOURNEYS = 500_000;

    final Deque<Journey> journeys = new ArrayDeque<>();
    private final Deque<Booking> bookings = new ArrayDeque<>();
    private final RoadMap map;
    private final RoadSet kerbs;
    private final Chance chance;
    private final Map<Integer, Person> byId = new LinkedHashMap<>();
    private int requests;
    private int delivered;
    private int pickedUp;
    private double secondsWaited;
    /** How many requests' worth of flow must pass before the next one: a Poisson process at any changing rate. */
    private double untilNext;

    People(RoadMap map, Chance chance) {
        this.map = map;
        this.chance = chance;
        kerbs = map.roadsFor(RoadMap.Traveller.PERSON);
        untilNext = exponential();
    }

    Collection<Person> all() {
        return byId.values();
    }

    Optional<Person> find(int id) {
        return Optional.ofNullable(byId.get(id));
    }

    void add(List<RoadPosition> positions, double now) {
        positions.forEach(position -> add(position, kerbs.random(chance.crowds), now));
    }

    void book(List<Booking> more, long now) {
        List<Booking> all = Stream.concat(bookings.stream(), more.stream())
                .sorted(Comparator.comparingLong(Booking::seconds))
                .toList();
        bookings.clear();
        bookings.addAll(all);
        admit(now);
    }

    /** Lets in the booked requests whose time has come. They queue while the world is full. */
    void admit(long now) {
        while (!bookings.isEmpty() && bookings.getFirst().seconds <= now && byId.size() < Sites.MOST) {
            Booking due = bookings.removeFirst();
            add(due.from, due.to != null ? due.to : kerbs.random(chance.crowds), (double) due.seconds);
        }
    }

    /** Every request so far that has not been forgotten, in order of id. */
    List<Journey> everyJourney() {
        return Stream.concat(
                        journeys.stream(),
                        all().stream()
                                .map(person -> person.journey(
                                        map.network(), person.state.name().toLowerCase(Locale.ROOT), Double.NaN)))
                .sorted(Comparator.comparingInt(Journey::id))
                .toList();
    }

    private void leave(Person person, String outcome, double now) {
        byId.remove(person.id);
        if (journeys.size() == MOST_JOURNEYS) {
            journeys.removeFirst();
        }
        journeys.add(person.journey(map.network(), outcome, now));
    }

    /** Lets one second of the flow pass. It pauses while the world is full. */
    void flow(double perMinute, double now) {
        untilNext -= kerbs.isEmpty() || byId.size() >= Sites.MOST ? 0 : perMinute / 60;
        while (untilNext < 0 && byId.size() < Sites.MOST) {
            add(kerbs.random(chance.flow), kerbs.random(chance.flow), now);
            untilNext += exponential();
        }
    }

    void board(Person person, double now) {
        person.state = Person.State.RIDING;
        if (person.pickedUpAt < 0) {
            person.pickedUpAt = now;
            pickedUp++;
            secondsWaited += now - person.appearedAt;
        }
    }

    void deliver(Person person, double now) {
        delivered++;
        leave(person, "delivered", now);
    }

    /** The person's vehicle has gone. A passenger walks to the nearest kerb. */
    void strand(Person person, Vehicle vehicle) {
        if (person.state == Person.State.RIDING) {
            person.position = kerbs.snap(new Point(vehicle.x, vehicle.y), Double.MAX_VALUE)
                    .orElseThrow();
            person.point = map.network().pointAt(person.position);
        }
        person.state = Person.State.WAITING;
        person.vehicle = null;
        person.round = null;
    }

    void remove(Person person, double now) {
        leave(person, "removed", now);
    }

    Results results(int vehicles) {
        int waiting = count(Person.State.WAITING);
        int riding = count(Person.State.RIDING);
        int assigned = byId.size() - waiting - riding;
        return new Results(
                vehicles,
                vehicles - assigned - riding,
                requests,
                waiting,
                assigned,
                riding,
                delivered,
                requests - delivered - byId.size(),
                pickedUp,
                pickedUp == 0 ? 0 : secondsWaited / pickedUp);
    }

    private int count(Person.State state) {
        return (int) all().stream().filter(person -> person.state == state).count();
    }

    private void add(RoadPosition position, RoadPosition destination, double now) {
        requests++;
        byId.put(requests, new Person(requests, position, map.network().pointAt(position), destination, now));
    }

    private double exponential() {
        return -StrictMath.log(1 - chance.flow.nextDouble());
    }
}
