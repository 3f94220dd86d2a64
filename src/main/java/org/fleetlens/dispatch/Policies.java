package org.fleetlens.dispatch;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;

/** The built-in dispatch policies, of which the first is the default, and those of the plug-ins that are loaded. */
public final class Policies {
    private static final List<PolicyProvider> BUILT_IN =
            List.of(BatchPolicy.PROVIDER, NearestPolicy.PROVIDER, InsertionPolicy.PROVIDER, PooledPolicy.PROVIDER);
    private static final List<PolicyProvider> OFFERED = new CopyOnWriteArrayList<>(BUILT_IN);
    public static final List<PolicyProvider> ALL = Collections.unmodifiableList(OFFERED);
    /** Takes the place of a plug-in's policy that has failed. */
    public static final PolicyProvider STAND_IN = NearestPolicy.PROVIDER;

    public static final Parameter POLICY = new Parameter.Phrase(
            "dispatch.policy",
            "Policy",
            BUILT_IN.get(0).name(),
            name -> choice().accept(name),
            "How people get their vehicles.");

    private Policies() {}

    /** {@link #POLICY}, with the policies that there are now. */
    public static Parameter.Choice choice() {
        return new Parameter.Choice(
                "dispatch.policy",
                "Policy",
                ALL.stream().map(PolicyProvider::name).toList(),
                ALL.stream()
                        .map(each -> each.name() + " " + each.summary() + ".")
                        .collect(Collectors.joining(" ")));
    }

    public static PolicyProvider named(String name) {
        String wanted = POLICY.accept(name);
        return ALL.stream()
                .filter(each -> each.name().equals(wanted))
                .findFirst()
                .orElseThrow();
    }

    /** Takes the place of a plug-in's policy of the same name. */
    public static void add(PolicyProvider plugin) {
        if (BUILT_IN.stream().anyMatch(other -> other.name().equals(plugin.name()))) {
            throw new InputException("the name " + plugin.name() + " belongs to a built-in policy.");
        }
        OFFERED.removeIf(other -> other.name().equals(plugin.name()));
        OFFERED.add(plugin);
    }

    public static void remove(PolicyProvider plugin) {
        OFFERED.remove(plugin);
    }

    /** A plug-in's parameter, by its key. */
    public static Optional<Parameter> pluginParameter(String key) {
        return ALL.stream()
                .filter(Policies::isPlugin)
                .flatMap(each -> each.parameters().stream())
                .filter(parameter -> parameter.key().equals(key))
                .findFirst();
    }

    public static PolicyProvider chosen(Settings settings) {
        return named(settings.text(POLICY));
    }

    /** Those of the built-in policies, less some. It goes by keys, since a record's first equals slows a start. */
    public static Stream<Parameter> parameters(Stream<Parameter> except) {
        Map<String, Parameter> byKey = new LinkedHashMap<>();
        BUILT_IN.forEach(each -> each.parameters().forEach(parameter -> byKey.put(parameter.key(), parameter)));
        except.map(Parameter::key).forEach(byKey::remove);
        return byKey.values().stream();
    }

    public static boolean isPlugin(PolicyProvider policy) {
        return !BUILT_IN.contains(policy);
    }
}
