package org.fleetlens.simulation.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.scenario.ChargerCommand;
import org.fleetlens.simulation.scenario.JsonFields;
import org.fleetlens.simulation.world.World;

/** The commands that place, change and remove chargers. */
final class ChargerCommands {
    static final List<CommandHandler<?>> HANDLERS = List.of(
            CommandHandler.of(
                            "place-chargers",
                            ChargerCommand.Add.class,
                            in -> new ChargerCommand.Add(in.list("chargers", ChargerCommands::site)),
                            (c, out) -> {
                                ArrayNode list = out.putArray("chargers");
                                c.sites().forEach(site -> put(list.addObject(), site));
                            },
                            c -> "Place " + Words.count(c.sites().size(), "charger", "chargers"),
                            ChargerCommands::place)
                    .onRoads(),
            CommandHandler.of(
                    "set-charger",
                    ChargerCommand.Rate.class,
                    in -> new ChargerCommand.Rate(in.positive("id"), rating(in)),
                    (c, out) -> put(out.put("id", c.id()), c.rating()),
                    c -> "Give charger " + c.id() + " " + c.rating(),
                    (c, world) -> {
                        find(c.id(), world).rate(c.rating(), world.clock().now());
                        return "Charger " + c.id() + " has " + c.rating() + ".";
                    }),
            CommandHandler.of(
                    "remove-charger",
                    ChargerCommand.Remove.class,
                    in -> new ChargerCommand.Remove(in.positive("id")),
                    (c, out) -> out.put("id", c.id()),
                    c -> "Remove charger " + c.id(),
                    (c, world) -> {
                        world.charging().remove(find(c.id(), world));
                        return "Removed charger " + c.id() + ".";
                    }));

    private ChargerCommands() {}

    private static String place(ChargerCommand.Add add, World world) {
        List<Charger> added =
                world.charging().chargers().place(add.sites(), world.settings().number(RoadMap.SNAP));
        return added.size() == 1
                ? "Added charger " + added.get(0).id() + ", with "
                        + added.get(0).rating() + "."
                : "Added " + Words.count(added.size()) + " chargers.";
    }

    private static Charger find(int id, World world) {
        Charger charger = world.charging().chargers().find(id).orElseThrow(() -> CommandHandler.gone("charger", id));
        if (charger.isPlanned()) {
            throw new InputException(charger.name()
                    + " follows the settings. Change the number, the plugs or the power of the planned chargers.");
        }
        return charger;
    }

    private static ChargerCommand.Site site(JsonNode json, String path) {
        JsonFields in = new JsonFields(json, path);
        ChargerCommand.Site site =
                new ChargerCommand.Site(in.place("place"), rating(in), in.has("name") ? in.text("name") : "");
        in.requireNoOthers();
        return site;
    }

    private static ChargerCommand.Rating rating(JsonFields in) {
        return new ChargerCommand.Rating(in.positive("plugs"), in.number("kw"));
    }

    private static void put(ObjectNode out, ChargerCommand.Site site) {
        CommandJson.fill(out.putArray("place"), site.at());
        put(out, site.rating());
        if (!site.name().isEmpty()) {
            out.put("name", site.name());
        }
    }

    private static void put(ObjectNode out, ChargerCommand.Rating rating) {
        out.put("plugs", rating.plugs()).put("kw", rating.kw());
    }
}
