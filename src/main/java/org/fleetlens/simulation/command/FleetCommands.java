package org.fleetlens.simulation.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.energy.Batteries;
import org.fleetlens.simulation.fleet.Fleet;
import org.fleetlens.simulation.model.FreeSpaceMovement;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.PositionSampler;
import org.fleetlens.simulation.model.Shift;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.scenario.BatterySpec;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.simulation.scenario.JsonFields;
import org.fleetlens.simulation.scenario.Label;
import org.fleetlens.simulation.world.World;

/** The commands that add, change and remove vehicles, on roads or in free space. */
final class FleetCommands {
    static final List<CommandHandler<?>> HANDLERS = List.of(
            CommandHandler.of(
                    "place-vehicles",
                    Command.PlaceVehicles.class,
                    FleetCommands::readPlaces,
                    (c, out) -> {
                        CommandJson.put(out.put("idle", CommandJson.name(c.habit())), c.places());
                        if (!c.attributes().isEmpty()) {
                            c.attributes().forEach(out.putArray("attributes")::add);
                        }
                        c.labels().forEach(label -> put(out.withArray("labels").addObject(), label));
                        c.batteries()
                                .forEach(battery ->
                                        put(out.withArray("batteries").addObject(), battery));
                    },
                    c -> "Place " + vehicles(c.places().size()),
                    FleetCommands::place),
            CommandHandler.of(
                    "add-vehicles",
                    Command.AddVehicles.class,
                    in -> new Command.AddVehicles(in.positive("count"), CommandJson.brush(in), CommandJson.habit(in)),
                    (c, out) -> CommandJson.put(
                            out.put("count", c.count()).put("idle", CommandJson.name(c.habit())), c.brush()),
                    c -> "Add " + vehicles(c.count()),
                    FleetCommands::add),
            CommandHandler.of(
                            "add-shift",
                            Intervention.AddShift.class,
                            in -> new Intervention.AddShift(
                                    in.positive("count"),
                                    TimeOfDay.parse(in.text("from")),
                                    TimeOfDay.parse(in.text("until")),
                                    CommandJson.habit(in)),
                            (c, out) -> out.put("count", c.count())
                                    .put("from", TimeOfDay.spell(c.from()))
                                    .put("until", TimeOfDay.spell(c.until()))
                                    .put("idle", CommandJson.name(c.habit())),
                            c -> "Add a shift of " + vehicles(c.count()) + ", " + new Shift(c.from(), c.until()),
                            FleetCommands::addShift)
                    .onRoads(),
            CommandHandler.of(
                    "set-attributes",
                    Command.SetAttributes.class,
                    in -> new Command.SetAttributes(in.positive("id"), in.text("attributes")),
                    (c, out) -> out.put("id", c.id()).put("attributes", c.attributes()),
                    c -> "Give vehicle " + c.id() + " " + c.attributes(),
                    (c, world) -> {
                        world.fleet().setAttributes(find(c.id(), world), c.attributes(), world.settings());
                        return "Changed the attributes of vehicle " + c.id() + ".";
                    }),
            CommandHandler.of(
                    "remove-vehicle",
                    Command.RemoveVehicle.class,
                    in -> new Command.RemoveVehicle(in.positive("id")),
                    (c, out) -> out.put("id", c.id()),
                    c -> "Remove vehicle " + c.id(),
                    (c, world) -> remove(find(c.id(), world), world)),
            CommandHandler.of(
                    "withdraw",
                    Intervention.Withdraw.class,
                    in -> new Intervention.Withdraw(in.positive("count")),
                    (c, out) -> out.put("count", c.count()),
                    c -> "Withdraw " + vehicles(c.count()),
                    (c, world) -> withdraw(c.count(), world.fleet())));

    private FleetCommands() {}

    private static String place(Command.PlaceVehicles place, World world) {
        Fleet fleet = world.fleet();
        Settings settings = world.settings();
        place.batteries().forEach(spec -> Batteries.requireRange(spec, settings));
        if (world.map().isFreeSpace()) {
            sampler(world).requireRoom(place.places().size(), fleet.all().size());
            List<Point> points =
                    place.places().stream().map(world.map()::locate).toList();
            fleet.addRoaming(
                    points.stream(), FreeSpaceMovement.courses(settings), fleet.dealer(settings, place.attributes()));
        } else {
            List<RoadPosition> positions = sampler(world)
                    .at(
                            place.places(),
                            settings.number(RoadMap.SNAP),
                            fleet.all().size());
            fleet.add(positions.stream(), place.habit(), fleet.dealer(settings, place.attributes()));
        }
        fleet.labelNewest(place.labels());
        fleet.forNewest(place.batteries(), world.charging().batteries()::specify);
        return "Added " + vehicles(place.places().size()) + ".";
    }

    private static String add(Command.AddVehicles add, World world) {
        Fleet fleet = world.fleet();
        Settings settings = world.settings();
        Command.Brush brush = add.brush();
        if (world.map().isFreeSpace()) {
            sampler(world).requireRoom(add.count(), fleet.all().size());
            if (brush != null) {
                PositionSampler.requireSize(brush);
                world.map().locate(brush.centre());
            }
            Stream<Point> points =
                    Stream.generate(world.freeSpace().starts(settings, brush)).limit(add.count());
            fleet.addRoaming(points, FreeSpaceMovement.courses(settings), fleet.dealer(settings, List.of()));
        } else {
            Stream<RoadPosition> positions =
                    sampler(world).random(add.count(), brush, fleet.all().size());
            fleet.add(positions, add.habit(), fleet.dealer(settings, List.of()));
        }
        return "Added " + vehicles(add.count()) + ".";
    }

    private static String addShift(Intervention.AddShift add, World world) {
        Fleet fleet = world.fleet();
        Shift shift = new Shift(add.from(), add.until());
        Stream<RoadPosition> positions =
                sampler(world).random(add.count(), null, fleet.all().size());
        fleet.add(
                positions,
                add.habit(),
                fleet.dealer(world.settings(), List.of()).andThen(vehicle -> vehicle.setShift(shift)));
        fleet.changeShifts(world.clock().secondOfDay());
        return "Added " + vehicles(add.count()) + ", on duty from " + shift + ".";
    }

    private static String remove(Vehicle vehicle, World world) {
        List<Person> left = world.driver().releaseAll(vehicle);
        world.fleet().remove(vehicle);
        return "Removed vehicle " + vehicle.id()
                + (left.isEmpty()
                        ? "."
                        : left.size() == 1
                                ? ". Person " + left.get(0).id() + " is waiting again."
                                : ". " + left.size() + " people are waiting again.");
    }

    private static String withdraw(int count, Fleet fleet) {
        List<Vehicle> staying =
                fleet.all().stream().filter(vehicle -> !vehicle.isLeaving()).toList();
        if (count < 1 || count > staying.size()) {
            throw new InputException("There " + (staying.size() == 1 ? "is " : "are ") + vehicles(staying.size())
                    + ", so " + Words.count(count) + " cannot be withdrawn.");
        }
        List<Vehicle> chosen = staying.subList(staying.size() - count, staying.size());
        long busy =
                chosen.stream().filter(vehicle -> vehicle.schedule().hasStops()).count();
        fleet.withdraw(chosen);
        return "Withdrew " + vehicles(count)
                + (busy == 0 ? "." : "; " + Words.count(busy) + " will finish a ride first.");
    }

    private static Command.PlaceVehicles readPlaces(JsonFields in) {
        List<Place> places = in.list("places", JsonFields::place);
        return new Command.PlaceVehicles(
                places,
                CommandJson.habit(in),
                in.forEachPlace("attributes", places.size(), (value, path) -> value.asText()),
                in.forEachPlace("labels", places.size(), FleetCommands::label),
                in.forEachPlace("batteries", places.size(), FleetCommands::battery));
    }

    private static BatterySpec battery(JsonNode json, String path) {
        JsonFields in = new JsonFields(json, path);
        BatterySpec battery = new BatterySpec(
                in.has("kwh") ? in.number("kwh") : null,
                in.has("use") ? in.number("use") : null,
                in.has("start") ? in.number("start") : null);
        in.requireNoOthers();
        return battery;
    }

    private static void put(ObjectNode out, BatterySpec battery) {
        Optional.ofNullable(battery.kwh()).ifPresent(kwh -> out.put("kwh", kwh));
        Optional.ofNullable(battery.use()).ifPresent(use -> out.put("use", use));
        Optional.ofNullable(battery.start()).ifPresent(start -> out.put("start", start));
    }

    private static Label label(JsonNode json, String path) {
        JsonFields in = new JsonFields(json, path);
        Map<String, String> codes = new LinkedHashMap<>();
        if (in.has("codes")) {
            json.get("codes")
                    .properties()
                    .forEach(code -> codes.put(code.getKey(), code.getValue().asText()));
        }
        Label label = new Label(in.text("id"), codes);
        in.requireNoOthers();
        return label;
    }

    private static void put(ObjectNode out, Label label) {
        out.put("id", label.id());
        label.codes().forEach((name, code) -> out.withObjectProperty("codes").put(name, code));
    }

    private static Vehicle find(int id, World world) {
        return world.fleet().find(id).orElseThrow(() -> CommandHandler.gone("vehicle", id));
    }

    private static PositionSampler sampler(World world) {
        return new PositionSampler(
                world.map(), RoadMap.Traveller.VEHICLE, world.streams().placement(), world.settings());
    }

    private static String vehicles(int count) {
        return Words.count(count, "vehicle", "vehicles");
    }
}
