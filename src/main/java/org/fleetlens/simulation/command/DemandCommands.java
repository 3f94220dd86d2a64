package org.fleetlens.simulation.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Place;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.demand.Demand;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.PositionSampler;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.simulation.scenario.JsonFields;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.simulation.world.World;
import org.jspecify.annotations.Nullable;

/** The commands that add and remove people, now or over time. */
final class DemandCommands {
    static final List<CommandHandler<?>> HANDLERS = List.of(
            CommandHandler.of(
                            "place-people",
                            Command.PlacePeople.class,
                            DemandCommands::readPlaces,
                            (c, out) -> {
                                CommandJson.put(out, c.places());
                                c.ids().forEach(id -> out.withArray("ids").add(id));
                                c.parties()
                                        .forEach(party ->
                                                out.withArray("parties").add(party));
                            },
                            c -> "Place " + people(c.places().size()),
                            (c, world) -> add(
                                    sampler(world)
                                            .at(
                                                    c.places(),
                                                    snap(world),
                                                    world.people().all().size()),
                                    c.ids(),
                                    c.parties(),
                                    world))
                    .onRoads(),
            CommandHandler.of(
                            "add-people",
                            Command.AddPeople.class,
                            in -> new Command.AddPeople(in.positive("count"), CommandJson.brush(in)),
                            (c, out) -> CommandJson.put(out.put("count", c.count()), c.brush()),
                            c -> "Add " + people(c.count()),
                            (c, world) -> add(
                                    sampler(world)
                                            .random(
                                                    c.count(),
                                                    c.brush(),
                                                    world.people().all().size())
                                            .toList(),
                                    List.of(),
                                    List.of(),
                                    world))
                    .onRoads(),
            CommandHandler.of(
                            "add-trips",
                            Command.AddTrips.class,
                            in -> new Command.AddTrips(in.list("trips", DemandCommands::trip)),
                            (c, out) -> c.trips()
                                    .forEach(trip -> put(out.withArray("trips").addObject(), trip)),
                            c -> "Replay " + Words.count(c.trips().size(), "trip", "trips"),
                            DemandCommands::book)
                    .onRoads(),
            CommandHandler.of(
                    "remove-person",
                    Command.RemovePerson.class,
                    in -> new Command.RemovePerson(in.positive("id")),
                    (c, out) -> out.put("id", c.id()),
                    c -> "Remove person " + c.id(),
                    DemandCommands::remove),
            CommandHandler.of(
                            "surge",
                            Intervention.Surge.class,
                            in -> new Intervention.Surge(
                                    in.positive("count"),
                                    new Command.Brush(in.place("around"), in.number("radius")),
                                    in.whole("over", 0, Scenario.LONGEST_SECONDS)),
                            (c, out) ->
                                    CommandJson.put(out.put("count", c.count()).put("over", c.seconds()), c.from()),
                            c -> "A surge of " + people(c.count()) + " within " + Words.duration((double) c.seconds()),
                            (c, world) -> {
                                world.demand().surge(c);
                                return people(c.count()) + " will appear within " + Words.duration((double) c.seconds())
                                        + ".";
                            })
                    .onRoads(),
            CommandHandler.of(
                            "add-flow",
                            Intervention.AddFlow.class,
                            in -> new Intervention.AddFlow(in.number("per-hour"), zone(in, "from"), zone(in, "to")),
                            (c, out) -> {
                                out.put("per-hour", c.perHour());
                                Optional.ofNullable(c.from())
                                        .ifPresent(zone -> CommandJson.put(out.putObject("from"), zone));
                                Optional.ofNullable(c.to())
                                        .ifPresent(zone -> CommandJson.put(out.putObject("to"), zone));
                            },
                            c -> (c.from() != null && c.to() != null ? "A flow between two zones, " : "A hot spot, ")
                                    + Words.plain(c.perHour()) + " people an hour",
                            (c, world) -> "Added flow " + world.demand().addFlow(c) + ".")
                    .onRoads(),
            CommandHandler.of(
                            "remove-flow",
                            Intervention.RemoveFlow.class,
                            in -> new Intervention.RemoveFlow(in.positive("id")),
                            (c, out) -> out.put("id", c.id()),
                            c -> "Remove flow " + c.id(),
                            (c, world) -> {
                                world.demand().removeFlow(c.id());
                                return "Removed flow " + c.id() + ".";
                            })
                    .onRoads());

    private DemandCommands() {}

    private static Command.PlacePeople readPlaces(JsonFields in) {
        List<Place> places = in.list("places", JsonFields::place);
        List<Integer> parties = in.forEachPlace("parties", places.size(), (value, path) -> value.asInt(-1));
        if (parties.stream().anyMatch(party -> party < 0 || party > Person.LARGEST_PARTY)) {
            throw in.invalid("parties", "whole numbers from 0 to " + Person.LARGEST_PARTY);
        }
        return new Command.PlacePeople(
                places, in.forEachPlace("ids", places.size(), (value, path) -> value.asText()), parties);
    }

    private static String add(List<RoadPosition> positions, List<String> ids, List<Integer> parties, World world) {
        for (int i = 0; i < positions.size(); i++) {
            world.demand()
                    .addNow(positions.get(i), ids.isEmpty() ? "" : ids.get(i), parties.isEmpty() ? 0 : parties.get(i));
        }
        return "Added " + people(positions.size()) + ".";
    }

    private static String book(Command.AddTrips add, World world) {
        if (add.trips().stream().anyMatch(trip -> trip.after() > Scenario.LONGEST_SECONDS)) {
            throw new InputException(
                    "The trips last more than a year, which is longer than a run can. Choose a time window (--table from=… --table until=…).");
        }
        double snap = snap(world);
        world.demand()
                .bookDrawn(random -> add.trips().stream()
                        .map(trip -> new Demand.Booking(
                                world.clock().now() + trip.after(),
                                end(trip.from(), trip.fromZone(), world, snap, random),
                                trip.to() == null && trip.toZone().isEmpty()
                                        ? null
                                        : end(trip.to(), trip.toZone(), world, snap, random),
                                trip.id(),
                                trip.party(),
                                trip.ahead()))
                        .toList());
        return "Added " + Words.count(add.trips().size(), "trip", "trips") + ".";
    }

    private static RoadPosition end(@Nullable Place place, String zone, World world, double snap, Random random) {
        return place != null
                ? world.map().snap(place, RoadMap.Traveller.PERSON, snap)
                : world.demand().zones().require(zone).random(random);
    }

    private static String remove(Command.RemovePerson remove, World world) {
        Person person = world.people().find(remove.id()).orElseThrow(() -> CommandHandler.gone("person", remove.id()));
        Vehicle vehicle = person.vehicle();
        if (vehicle != null) {
            world.driver().cancel(vehicle, person);
        }
        world.people().leave(person, TripRecord.Outcome.REMOVED, (double)
                world.clock().now());
        return "Removed person " + person.id() + ".";
    }

    private static PositionSampler sampler(World world) {
        return new PositionSampler(
                world.map(), RoadMap.Traveller.PERSON, world.streams().crowds(), world.settings());
    }

    private static double snap(World world) {
        return world.settings().number(RoadMap.SNAP);
    }

    private static Command.Trip trip(JsonNode json, String path) {
        JsonFields in = new JsonFields(json, path);
        boolean fromZone = !in.has("from") && json.has("from-zone");
        boolean toZone = !in.has("to") && in.has("to-zone");
        Command.Trip trip = new Command.Trip(
                in.whole("after", 0, Scenario.LONGEST_SECONDS),
                fromZone ? null : in.place("from"),
                in.has("to") ? in.place("to") : null,
                in.has("id") ? in.text("id") : "",
                in.has("party") ? (int) in.whole("party", 1, Person.LARGEST_PARTY) : 0,
                fromZone ? in.text("from-zone") : "",
                toZone ? in.text("to-zone") : "",
                in.has("ahead") ? in.whole("ahead", 0, Scenario.LONGEST_SECONDS) : 0);
        in.requireNoOthers();
        return trip;
    }

    private static void put(ObjectNode out, Command.Trip trip) {
        out.put("after", trip.after());
        Optional.ofNullable(trip.from())
                .ifPresentOrElse(
                        from -> CommandJson.fill(out.putArray("from"), from),
                        () -> out.put("from-zone", trip.fromZone()));
        if (!trip.toZone().isEmpty()) {
            out.put("to-zone", trip.toZone());
        }
        Optional.ofNullable(trip.to()).ifPresent(to -> CommandJson.fill(out.putArray("to"), to));
        if (!trip.id().isEmpty()) {
            out.put("id", trip.id());
        }
        if (trip.party() > 0) {
            out.put("party", trip.party());
        }
        if (trip.ahead() > 0) {
            out.put("ahead", trip.ahead());
        }
    }

    private static Command.@Nullable Brush zone(JsonFields in, String name) {
        if (!in.has(name)) {
            return null;
        }
        JsonFields zone = in.object(name);
        Command.Brush brush = new Command.Brush(zone.place("around"), zone.number("radius"));
        zone.requireNoOthers();
        return brush;
    }

    private static String people(int count) {
        return Words.count(count, "person", "people");
    }
}
