package org.fleetlens.simulation.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.mapmatching.Fix;
import org.fleetlens.mapmatching.MapMatcher;
import org.fleetlens.mapmatching.MatchedTrace;
import org.fleetlens.mapmatching.Tolerances;
import org.fleetlens.mapmatching.Trace;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.fleet.Replays;
import org.fleetlens.simulation.model.PositionSampler;
import org.fleetlens.simulation.model.Stint;
import org.fleetlens.simulation.scenario.AddTraces;
import org.fleetlens.simulation.scenario.JsonFields;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.simulation.world.World;

/** The command that replays GPS traces. A session holds their fixes, and matches them again when it is played. */
final class TraceCommands {
    static final List<CommandHandler<?>> HANDLERS = List.of(new CommandHandler<>(
            "add-traces",
            AddTraces.class,
            TraceCommands::read,
            TraceCommands::write,
            c -> "Replay " + Words.count(c.traces().size(), "trace", "traces") + (c.raw() ? ", raw" : ""),
            TraceCommands::add));

    private TraceCommands() {}

    private static String add(AddTraces add, World world, Progress progress) {
        long now = world.clock().now();
        List<MatchedTrace> matches = new MapMatcher(world.map(), add.tolerances()).matchAll(add.traces(), progress);
        List<List<Stint>> vehicles = Replays.byVehicle(
                Stint.ofAll(matches, add.raw(), add.tolerances().gap(), now));
        new PositionSampler(
                        world.map(), RoadMap.Traveller.VEHICLE, world.streams().placement(), world.settings())
                .requireRoom(vehicles.size(), world.fleet().all().size());
        world.replays().add(vehicles, world.fleet().dealer(world.settings(), List.of()), now);
        return "Replaying " + Words.count(vehicles.size(), "recorded vehicle", "recorded vehicles") + ".";
    }

    private static AddTraces read(JsonFields in) {
        if (!List.of("matched", "raw").contains(in.text("replay"))) {
            throw in.invalid("replay", "matched or raw");
        }
        return new AddTraces(
                in.list("traces", TraceCommands::trace),
                in.text("replay").equals("raw"),
                Tolerances.parse(in.text("noise"), in.text("gap")));
    }

    private static Trace trace(JsonNode json, String path) {
        JsonFields in = new JsonFields(json, path);
        List<Fix> fixes = in.list("points", (point, where) -> {
            if (point.size() != 3
                    || !point.path(0).canConvertToExactIntegral()
                    || !(point.path(0).doubleValue() >= 0 && point.path(0).doubleValue() <= Scenario.LONGEST_SECONDS)
                    || !IntStream.of(1, 2)
                            .allMatch(i -> point.path(i).isNumber()
                                    && Double.isFinite(point.path(i).doubleValue()))) {
                throw in.invalid("points", "a list of [seconds, longitude, latitude]");
            }
            return new Fix(
                    point.path(0).longValue(),
                    point.path(1).doubleValue(),
                    point.path(2).doubleValue());
        });
        if (IntStream.range(1, fixes.size())
                .anyMatch(i -> fixes.get(i).seconds() <= fixes.get(i - 1).seconds())) {
            throw in.invalid("points", "in order of time");
        }
        Trace trace = new Trace(in.text("id"), in.text("vehicle"), fixes);
        in.requireNoOthers();
        return trace;
    }

    private static void write(AddTraces add, ObjectNode out) {
        out.put("replay", add.raw() ? "raw" : "matched")
                .put("noise", add.tolerances().noise())
                .put("gap", add.tolerances().gap());
        ArrayNode traces = out.putArray("traces");
        for (Trace trace : add.traces()) {
            ArrayNode points = traces.addObject()
                    .put("id", trace.id())
                    .put("vehicle", trace.vehicle())
                    .putArray("points");
            trace.fixes()
                    .forEach(fix ->
                            points.addArray().add(fix.seconds()).add(fix.x()).add(fix.y()));
        }
    }
}
