package org.fleetlens.common;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Immutable, checked values for a set of {@link Parameter}s. */
@Immutable
@Api
public final class Settings {
    private final Map<String, Parameter> parameters;
    private final Map<String, String> values;

    private final Function<String, Optional<Parameter>> others;

    /** A world asks for some in every second. */
    private final Map<String, Double> numbers = new ConcurrentHashMap<>();

    private Settings(
            Map<String, Parameter> parameters,
            Map<String, String> values,
            Function<String, Optional<Parameter>> others) {
        this.others = others;
        this.parameters = parameters;
        this.values = values;
    }

    /** Every parameter at its default. */
    public static Settings of(List<? extends Parameter> parameters) {
        Map<String, Parameter> byKey = new LinkedHashMap<>();
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            byKey.put(parameter.key(), parameter);
            values.put(parameter.key(), parameter.initial());
        }
        return new Settings(byKey, values, key -> Optional.empty());
    }

    /** The same, but also taking values for parameters that come to be known later. */
    public Settings orElse(Function<String, Optional<Parameter>> later) {
        return new Settings(parameters, values, later);
    }

    public Settings with(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(key, parameter(key).accept(value));
        return new Settings(parameters, changed, others);
    }

    public Settings with(Map<String, String> changes) {
        Settings result = this;
        for (Map.Entry<String, String> change : changes.entrySet()) {
            result = result.with(change.getKey(), change.getValue());
        }
        return result;
    }

    public Parameter parameter(String key) {
        Parameter parameter = parameters.containsKey(key)
                ? parameters.get(key)
                : others.apply(key).orElse(null);
        if (parameter == null) {
            String group = key.substring(0, key.indexOf('.') + 1);
            List<String> near = parameters.keySet().stream()
                    .filter(other -> !group.isEmpty() && other.startsWith(group))
                    .toList();
            throw new InputException("There is no setting " + Words.quote(key) + ". "
                    + (near.isEmpty()
                            ? "'fleetlens list' names them all."
                            : "Those like it are: " + String.join(", ", near) + "."));
        }
        return parameter;
    }

    public String text(Parameter parameter) {
        return values.containsKey(parameter.key())
                ? values.get(parameter.key())
                : parameter(parameter.key()).initial();
    }

    public double number(Parameter.Quantity parameter) {
        Double number = numbers.get(parameter.key());
        if (number == null) {
            number = Double.valueOf(text(parameter));
            // A plug-in's default may change when it is loaded again.
            if (values.containsKey(parameter.key())) {
                numbers.put(parameter.key(), number);
            }
        }
        return number;
    }

    public int whole(Parameter.Quantity parameter) {
        return (int) number(parameter);
    }

    public int whole(Parameter.Amount parameter, int forKeyword) {
        return text(parameter).equals(parameter.keyword()) ? forKeyword : Integer.parseInt(text(parameter));
    }

    /** Every value by its key, in the order of the parameters. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** The values that are not their parameter's default. */
    public Map<String, String> changed() {
        Map<String, String> changed = new LinkedHashMap<>(values);
        parameters.forEach((key, parameter) -> changed.remove(key, parameter.initial()));
        return changed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
