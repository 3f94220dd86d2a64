package org.fleetlens.simulation.check;

import java.util.HashMap;
import java.util.Map;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.TurnRules;
import org.fleetlens.simulation.fleet.Fleet;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.results.Results;
import org.fleetlens.simulation.world.World;

/** The world's own invariants, checked after every step and command. It remembers where the vehicles were. */
final class WorldInvariants {
    private static final String WORLD = "the world";
    /** Travel times are rounded to a millisecond on each road. */
    private static final double ROUNDING_SECONDS = 1;

    private record Seen(int arc, double offset, double x, double y, double speed) {}

    private final Map<Integer, Seen> seen = new HashMap<>();
    private long seenAt = -1;

    void check(World world) {
        checkTurns(world);
        Results results = world.results();
        BrokenInvariant.require(
                results.requests()
                        == results.waiting()
                                + results.assigned()
                                + results.riding()
                                + results.delivered()
                                + results.gaveUp()
                                + results.unreachable()
                                + results.removed()
                                + results.refused(),
                WORLD,
                "the requests do not add up: %s",
                results);
        checkCensus(world.fleet());
        world.people().all().forEach(person -> check(person, world));
        boolean stepped = seenAt == world.clock().now() - 1;
        for (Vehicle vehicle : world.fleet().all()) {
            if (vehicle.isDriven()) {
                check(vehicle);
                Seen before = seen.put(
                        vehicle.id(),
                        new Seen(
                                vehicle.arc(),
                                vehicle.offset(),
                                vehicle.x(),
                                vehicle.y(),
                                world.traffic().speed(vehicle.arc())));
                if (before != null && stepped) {
                    checkMove(vehicle, before, world);
                }
            }
        }
        seenAt = world.clock().now();
    }

    @SuppressWarnings("EnumOrdinal") // an EnumMap would box each count
    private static void checkCensus(Fleet fleet) {
        int[] counts = new int[Vehicle.State.values().length];
        fleet.all().forEach(vehicle -> counts[vehicle.state().ordinal()]++);
        for (Vehicle.State state : Vehicle.State.values()) {
            BrokenInvariant.require(
                    fleet.count(state) == counts[state.ordinal()],
                    WORLD,
                    "counts %d vehicles as %s, but has %d",
                    fleet.count(state),
                    state,
                    counts[state.ordinal()]);
        }
    }

    /** A turn that was begun before the rules changed is not held against the new ones. */
    private static void checkTurns(World world) {
        TurnRules rules = world.traffic().works().turns();
        if (world.events().observer() instanceof TurnWatch watch && watch.follows(rules)) {
            watch.check();
        } else if (world.map().network().knowsTurns()) {
            world.events().setObserver(new TurnWatch(world.map().network(), rules));
        }
    }

    private static void check(Person person, World world) {
        Vehicle vehicle = person.vehicle();
        long calls = vehicle == null
                ? 0
                : vehicle.schedule().stops().stream()
                        .filter(stop -> stop.person() == person)
                        .count();
        String name = "person " + person.id();
        BrokenInvariant.require(
                calls == (person.state() == Person.State.ASSIGNED ? 2 : person.state() == Person.State.RIDING ? 1 : 0),
                name,
                "is %s, but has %d calls in a plan",
                person.state(),
                calls);
        BrokenInvariant.require(
                vehicle == null || world.fleet().find(vehicle.id()).isPresent(), name, "has a vehicle that has left");
        BrokenInvariant.require(
                person.state() != Person.State.RIDING
                        || world.clock().now() - person.setOffAt() <= person.longestRide() + ROUNDING_SECONDS,
                name,
                "has ridden longer than the promised %.0f s",
                person.longestRide());
        checkWait(person, name, world.clock().now());
    }

    private static void checkWait(Person person, String name, long now) {
        boolean pickedUp = !Double.isNaN(person.pickedUpAt());
        BrokenInvariant.require(
                !pickedUp || person.pickedUpAt() >= person.appearedAt(), name, "was picked up before the set time");
        BrokenInvariant.require(
                (pickedUp ? person.pickedUpAt() : (double) now) <= person.pickUpBy() + ROUNDING_SECONDS,
                name,
                "has waited longer than the promised %.0f s",
                person.pickUpBy() - person.appearedAt());
        BrokenInvariant.require(
                !person.awaitsPromisedPickUp() || person.vehicle() != null,
                name,
                "has been promised a pick-up, but has no vehicle");
    }

    private static void check(Vehicle vehicle) {
        String name = "vehicle " + vehicle.id();
        int aboard = vehicle.schedule().stops().stream()
                .filter(stop -> stop.person().state() == Person.State.RIDING)
                .mapToInt(stop -> stop.person().party())
                .sum();
        BrokenInvariant.require(
                aboard == vehicle.aboard() && aboard <= vehicle.seats(),
                name,
                "carries %d on %d seats, and counts %d",
                aboard,
                vehicle.seats(),
                vehicle.aboard());
        BrokenInvariant.require(
                vehicle.schedule().stops().stream()
                        .allMatch(stop -> stop.person().vehicle() == vehicle),
                name,
                "has a call for someone else's passenger");
        BrokenInvariant.require(
                !vehicle.schedule().hasStops()
                        == (vehicle.state() != Vehicle.State.FETCHING && vehicle.state() != Vehicle.State.CARRYING),
                name,
                "is %s with %d calls",
                vehicle.state(),
                vehicle.schedule().stops().size());
    }

    private static void checkMove(Vehicle vehicle, Seen before, World world) {
        RoadNetwork network = world.map().network();
        String name = "vehicle " + vehicle.id();
        int road = RoadNetwork.roadOf(vehicle.arc());
        boolean sameRoad = road == RoadNetwork.roadOf(before.arc);
        double limit = Math.max(before.speed, world.traffic().speed(vehicle.arc()));
        double metres = Point.distance(before.x, before.y, vehicle.x(), vehicle.y());
        BrokenInvariant.require(
                vehicle.arc() != before.arc
                        || metres <= limit + 1e-6
                        || metres <= world.traffic().speed(RoadNetwork.reverse(vehicle.arc())) + 1e-6,
                name,
                "drove %.1f m in a second on a road that allows %.1f",
                metres,
                limit);
        BrokenInvariant.require(
                sameRoad
                        || world.traffic().works().isOpen(vehicle.arc())
                        || vehicle.offset() == 0
                        || vehicle.offset() == network.length(road),
                name,
                "has entered a closed road");
    }
}
