package org.fleetlens.simulation.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.Policies;
import org.fleetlens.dispatch.PolicyProvider;
import org.fleetlens.index.Indexes;
import org.fleetlens.routing.JunctionSettings;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.config.WorldSettings;

/** Finds the settings that would have no effect on a run, because what they belong to is never switched on. */
public final class IgnoredSettings {
    private IgnoredSettings() {}

    /** Refuses a key that all of these scenarios would ignore. */
    public static void refuse(Collection<String> keys, List<Scenario> scenarios, boolean freeSpace) {
        for (String key : keys) {
            List<String> reasons = scenarios.stream()
                    .flatMap(scenario -> reason(key, scenario, freeSpace).stream())
                    .toList();
            if (reasons.size() == scenarios.size()) {
                throw refusal(key, reasons.get(0));
            }
        }
    }

    /** The reason ends with a full stop. */
    public static InputException refusal(String key, String reason) {
        return new InputException("The setting " + key + " would change nothing: " + reason);
    }

    private static Optional<String> reason(String key, Scenario scenario, boolean freeSpace) {
        if (freeSpace
                ? key.matches(
                        "snap|(traffic|junctions|roads|demand|dispatch|battery|charging|chargers|cost|fare|co2)\\..*")
                : key.startsWith("free.")) {
            return Optional.of(
                    freeSpace
                            ? "free space has no roads and no requests."
                            : "it is for free space, and this is a road map.");
        }
        if (holds(JunctionSettings.OF_DELAYS, key)
                && values(scenario, JunctionSettings.JUNCTIONS).noneMatch("typical"::equals)) {
            return Optional.of("junctions take no time. Add --set traffic.junctions=typical.");
        }
        if ((key.startsWith("charging.") || key.equals(EnergySettings.COUNT.key())) && !hasBatteries(scenario)) {
            return Optional.of("no vehicle has a battery. Set battery.kwh above 0.");
        }
        if (key.equals(EnergySettings.WHERE.key())
                && values(scenario, EnergySettings.COUNT).allMatch("0"::equals)) {
            return Optional.of("no chargers are planned. Set chargers.count above 0.");
        }
        List<String> policies = Policies.ALL.stream()
                .filter(policy -> holds(policy.parameters(), key))
                .map(PolicyProvider::name)
                .toList();
        boolean queried = holds(List.of(BatchPolicy.CANDIDATES, BatchPolicy.MATCHER), key)
                && scenario.commands().stream().anyMatch(timed -> timed.command() instanceof Command.Assign);
        if (!policies.isEmpty() && !queried && values(scenario, Policies.POLICY).noneMatch(policies::contains)) {
            return Optional.of("it belongs to a policy that is never in force. Add --set dispatch.policy="
                    + policies.get(0) + ".");
        }
        return Indexes.CHOICES.stream()
                .filter(choice -> holds(choice.parameters(), key))
                .filter(choice -> values(scenario, WorldSettings.INDEXES)
                        .noneMatch(names -> Indexes.parse(names).contains(choice)))
                .map(choice -> "it belongs to an index that is never on. Add --set indexes=" + choice.name() + ".")
                .findFirst();
    }

    public static boolean holds(List<? extends Parameter> parameters, String key) {
        return parameters.stream().anyMatch(parameter -> parameter.key().equals(key));
    }

    /** Every value that a setting takes in the course of a scenario. */
    private static Stream<String> values(Scenario scenario, Parameter parameter) {
        return Stream.concat(
                Stream.of(scenario.settings().text(parameter)),
                scenario.commands().stream()
                        .map(Scenario.Timed::command)
                        .flatMap(command -> command instanceof Command.Change change
                                        && change.key().equals(parameter.key())
                                ? Stream.of(parameter.accept(change.value()))
                                : Stream.empty()));
    }

    private static boolean hasBatteries(Scenario scenario) {
        return !values(scenario, EnergySettings.CAPACITY).allMatch("0"::equals)
                || scenario.commands().stream()
                        .anyMatch(timed -> timed.command() instanceof Command.PlaceVehicles placed
                                && !placed.batteries().isEmpty());
    }
}
