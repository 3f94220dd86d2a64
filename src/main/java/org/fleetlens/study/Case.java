package org.fleetlens.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.CandidateRule;
import org.fleetlens.index.Indexes;
import org.fleetlens.routing.JunctionSettings;
import org.fleetlens.session.OpenSession;
import org.fleetlens.simulation.command.CommandHandlers;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.config.PriceSettings;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.config.VehicleSettings;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Scenario;

/** One scenario on its map, to be run from its start to one end, with any seed. */
public record Case(String name, OpenSession session, Scenario scenario, long end) {
    /** The label of that row of the {@link #assumptions}. */
    static final String SPEEDS = "Speeds";

    private static final Map<Parameter, String> ZERO_MEANS = Map.of(
            PlanSettings.TYPICAL_SPEED,
            "not set",
            BatchPolicy.REPEAT,
            "never",
            PlanSettings.LOAD,
            "does not slow the roads",
            PlanSettings.PATIENCE,
            "nobody gives up",
            PlanSettings.LONGEST,
            "no limit",
            BatchPolicy.SOON,
            "only vehicles that are free");

    public Case {
        if (end <= 0) {
            throw new InputException(name + " has no length. Say how long to run it (--until).");
        }
        if (end <= 60 * scenario.settings().number(PlanSettings.WARM_UP)) {
            throw new InputException(
                    name + " would end within its warm-up, so nothing would be counted. Run it for longer.");
        }
    }

    Case with(Map<String, String> values) {
        return new Case(name, session, scenario.overriding(values), end);
    }

    /** Indexes change no result, unless the dispatch takes its candidates from them. Without them a run is quicker. */
    Case withoutIndexes() {
        boolean needed = Stream.concat(
                        Stream.of(scenario.settings().text(BatchPolicy.CANDIDATES)),
                        scenario.commands().stream()
                                .map(Scenario.Timed::command)
                                .flatMap(command -> command instanceof Command.Change change
                                                && change.key().equals(BatchPolicy.CANDIDATES.key())
                                        ? Stream.of(change.value())
                                        : Stream.empty()))
                .map(CandidateRule::parse)
                .anyMatch(rule -> rule instanceof CandidateRule.ByQuadrant || rule instanceof CandidateRule.Straight);
        boolean queried = scenario.commands().stream()
                .anyMatch(timed -> timed.command() instanceof Command.RangeQuery
                        || timed.command() instanceof Command.NearestQuery);
        if (needed || queried) {
            return this;
        }
        List<Scenario.Timed> kept = scenario.commands().stream()
                .filter(timed -> !(timed.command() instanceof Command.HistoryQuery
                        || timed.command() instanceof Command.Trajectory))
                .toList();
        return new Case(
                        name,
                        session,
                        new Scenario(scenario.seed(), scenario.duration(), scenario.settings(), kept),
                        end)
                .with(Map.of(WorldSettings.INDEXES.key(), Indexes.spell(List.of())));
    }

    /** The commands that come before the end. */
    List<Scenario.Timed> played() {
        return scenario.commands().stream()
                .filter(timed -> timed.seconds() < end)
                .toList();
    }

    /** Safe for any thread. */
    Run play(long seed, Progress progress) {
        Run run = session.fresh(scenario.withSeed(seed));
        Progress overall = (phase, share) -> progress.report(phase, run.now() / (double) end);
        while (run.now() < end) {
            overall.report("", 0);
            run.advanceTo(Math.min(end, run.now() + 10), overall);
        }
        return run;
    }

    /** Whether they were calibrated, and how well. */
    public String speeds() {
        return session.speeds(scenario.settings());
    }

    /** What a report should say of the set-up. */
    List<List<String>> assumptions() {
        List<List<String>> rows = new ArrayList<>();
        long start = TimeOfDay.start(scenario.settings());
        rows.add(List.of(
                "Map",
                Path.of(session.map().source().name()).getFileName() + ", "
                        + Words.distance(session.map().map().network().totalLength()) + " of road. "
                        + session.map().map().credit()));
        rows.add(List.of(SPEEDS, speeds()));
        rows.add(List.of("Period", TimeOfDay.spell(start) + " to " + TimeOfDay.spell(start + end)));
        Stream.concat(
                        Stream.of(
                                WorldSettings.FLOW,
                                BatchPolicy.REPEAT,
                                BatchPolicy.CANDIDATES,
                                BatchPolicy.MATCHER,
                                VehicleSettings.ATTRIBUTES,
                                JunctionSettings.JUNCTIONS),
                        PlanSettings.ALL.stream().filter(each -> !each.equals(PlanSettings.START)))
                .forEach(parameter -> rows.add(List.of(parameter.label(), spell(parameter))));
        Set<String> changed = scenario.settings().changed().keySet();
        boolean electric = EnergySettings.ALL.stream().anyMatch(each -> changed.contains(each.key()));
        Stream.concat(
                        EnergySettings.ALL.stream().filter(any -> electric),
                        PriceSettings.ALL.stream().filter(each -> changed.contains(each.key())))
                .forEach(parameter -> rows.add(List.of(parameter.label(), spell(parameter))));
        scenario.commands().stream()
                .collect(Collectors.groupingBy(
                        timed -> List.of(
                                "At " + TimeOfDay.spell(start + timed.seconds()),
                                CommandHandlers.describe(timed.command())),
                        LinkedHashMap::new,
                        Collectors.counting()))
                .forEach((row, count) ->
                        rows.add(List.of(row.get(0), row.get(1) + (count > 1 ? ", " + count + " times" : ""))));
        return rows;
    }

    /** Its value once the commands of the first moment are done. */
    private String spell(Parameter parameter) {
        String value = scenario.commands().stream()
                .flatMap(timed -> timed.seconds() == 0
                                && timed.command() instanceof Command.Change change
                                && change.key().equals(parameter.key())
                        ? Stream.of(parameter.accept(change.value()))
                        : Stream.empty())
                .reduce(scenario.settings().text(parameter), (earlier, later) -> later);
        return value.equals("0") && ZERO_MEANS.containsKey(parameter)
                ? ZERO_MEANS.get(parameter)
                : (value + " " + parameter.unit()).strip();
    }
}
