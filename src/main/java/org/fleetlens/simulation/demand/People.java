package org.fleetlens.simulation.demand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.routing.TravelTimes;
import org.fleetlens.simulation.config.BookingSettings;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.RandomStreams;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.traffic.Roadworks;
import org.fleetlens.simulation.traffic.Traffic;

/** Everyone in the world, in order of appearance. */
public final class People {
    private final RoadMap map;
    private final Traffic traffic;
    private final RandomStreams streams;
    private final Clock clock;
    private final Events events;
    private final Map<Integer, Person> byId = new LinkedHashMap<>();
    private int requests;
    private boolean news;
    private boolean anyOffered;

    public People(RoadMap map, Traffic traffic, RandomStreams streams, Clock clock, Events events) {
        this.map = map;
        this.traffic = traffic;
        this.streams = streams;
        this.clock = clock;
        this.events = events;
    }

    public Collection<Person> all() {
        return byId.values();
    }

    public Optional<Person> find(int id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** How many there have been. */
    public int requests() {
        return requests;
    }

    /** Whether someone has begun to wait, or a vehicle has come free, since the dispatcher last looked. */
    public boolean hasNews() {
        return news;
    }

    public void setNews(boolean any) {
        news = any;
    }

    boolean isFull() {
        return byId.size() >= WorldSettings.MOST_OBJECTS;
    }

    /** A party of 0 gets its size from the settings. Their traits depend on {@code drawnAt}, so a booking changes nobody. */
    Request draw(RoadPosition from, RoadPosition to, double drawnAt, String label, int party) {
        return new Request(
                from,
                to,
                label,
                party > 0
                        ? party
                        : Integer.parseInt(clock.config().parties().pick(streams.of(drawnAt, from, to, 0), "1")),
                clock.config().needs().pick(streams.of(drawnAt, from, to, 1), ""),
                drawnAt,
                drawnAt);
    }

    /** False if the world is full. */
    public boolean admit(Request request) {
        boolean room = !isFull();
        if (room) {
            add(request);
        }
        return room;
    }

    void add(Request request) {
        Person person = new Person(
                ++requests,
                request.label(),
                request.from(),
                map.network().pointAt(request.from()),
                request.to(),
                request.time());
        person.setParty(request.party(), request.need());
        person.bookAt(request.askedAt());
        double promise = 60 * clock.config().settings().number(BookingSettings.PROMISE);
        if (promise > 0) {
            person.offerWait(promise);
            anyOffered = true;
        }
        byId.put(person.id(), person);
        letWait(person);
        events.ofRequest(listener -> listener.requested(person));
    }

    public void board(Person person, double when) {
        boolean again = !Double.isNaN(person.pickedUpAt());
        person.board(
                when,
                clock.config().boarding(),
                traffic.router().millis(person.position(), person.destination()) / 1000.0);
        events.ofRequest(listener -> listener.pickedUp(person, again));
    }

    /** The person has lost their vehicle. A passenger walks to the nearest kerb. */
    public void strand(Person person, Vehicle vehicle) {
        if (person.state() == Person.State.RIDING) {
            RoadPosition kerb = map.roadsFor(RoadMap.Traveller.PERSON)
                    .snap(vehicle.point(), Double.MAX_VALUE)
                    .orElseThrow();
            person.getOff(kerb, map.network().pointAt(kerb), (double) clock.now());
        }
        person.loseVehicle();
        letWait(person);
    }

    /** Looks again at who is cut off. */
    public void roadsChanged() {
        all().stream().filter(person -> person.vehicle() == null).forEach(this::letWait);
    }

    private void letWait(Person person) {
        person.letWait(canTravel(person));
        news = true;
    }

    /** A trip from which the vehicle could not come back is as impossible as one with no route. */
    public boolean canTravel(Person person) {
        Roadworks works = traffic.works();
        return !works.hasClosures()
                || (works.canBeReached(person.position().road())
                        && works.canBeLeft(person.destination().road())
                        && traffic.router().millis(person.position(), person.destination()) < TravelTimes.NEVER);
    }

    /** Turns away those whose longest wait has run out with no round of dispatch, or while they were cut off. */
    public void refuseOverdue() {
        if (anyOffered) {
            refuse(all().stream().filter(person -> clock.now() > person.offeredBy()));
        }
    }

    /** Turns away those of them who are at the kerb, and have not been promised their longest wait. */
    public void refuse(Stream<Person> asked) {
        asked.filter(person -> person.awaitsAnswer() && !person.isAhead(clock.now()))
                .toList()
                .forEach(person -> leave(person, unserved(person, TripRecord.Outcome.REFUSED), (double) clock.now()));
    }

    private static TripRecord.Outcome unserved(Person person, TripRecord.Outcome unlessCutOff) {
        return person.state() == Person.State.CUT_OFF ? TripRecord.Outcome.UNREACHABLE : unlessCutOff;
    }

    public void losePatience() {
        double patience = clock.config().patience();
        if (Double.isFinite(patience)) {
            List<Person> tired = new ArrayList<>();
            for (Person person : all()) {
                if (person.vehicle() == null && clock.now() - person.waitingSince() > patience) {
                    tired.add(person);
                }
            }
            tired.forEach(person -> leave(person, unserved(person, TripRecord.Outcome.GAVE_UP), (double) clock.now()));
        }
    }

    public void leave(Person person, TripRecord.Outcome outcome, double when) {
        byId.remove(person.id());
        news = true;
        events.ofRequest(listener -> listener.left(person, outcome, when));
    }
}
