package org.fleetlens.simulation.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.Progress;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.JsonFields;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.simulation.world.World;

/** Finds the {@link CommandHandler} of any command. */
public final class CommandHandlers {
    static final List<CommandHandler<?>> ALL = Stream.of(
                    DemandCommands.HANDLERS,
                    ZoneCommands.HANDLERS,
                    FleetCommands.HANDLERS,
                    TraceCommands.HANDLERS,
                    StandCommands.HANDLERS,
                    ChargerCommands.HANDLERS,
                    RoadCommands.HANDLERS,
                    TurnCommands.HANDLERS,
                    ControlCommands.HANDLERS,
                    QueryCommands.HANDLERS,
                    StandingQueryCommands.HANDLERS)
            .flatMap(List::stream)
            .toList();

    private static final Map<Class<?>, CommandHandler<?>> BY_TYPE =
            ALL.stream().collect(Collectors.toUnmodifiableMap(CommandHandler::type, each -> each));

    private CommandHandlers() {}

    /** Carries out a command and says what it did. A command that throws has changed nothing. */
    public static String apply(Command command, World world, Progress progress) {
        String outcome = of(command).apply(command, world, progress);
        world.settle();
        return outcome;
    }

    /** What a command does, in a planner's words. */
    public static String describe(Command command) {
        return of(command).describe(command);
    }

    public static Scenario.Timed read(JsonNode json, String path) {
        JsonFields in = new JsonFields(json, path);
        String name = in.text("do");
        CommandHandler<?> handler = ALL.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> in.invalid(
                        "do", "one of " + ALL.stream().map(CommandHandler::name).collect(Collectors.joining(", "))));
        Scenario.Timed timed = new Scenario.Timed(
                in.whole("at", 0, Scenario.LONGEST_SECONDS), handler.reader().apply(in));
        in.requireNoOthers();
        return timed;
    }

    public static ObjectNode write(Scenario.Timed timed) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("at", timed.seconds());
        of(timed.command()).write(timed.command(), json);
        return json;
    }

    private static CommandHandler<?> of(Command command) {
        return Objects.requireNonNull(BY_TYPE.get(command.getClass()), "a command has no handler");
    }
}
