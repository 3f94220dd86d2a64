package org.fleetlens.attributes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/**
 * The attributes of one world or script, which its server and its objects all know. It only grows, so what was encoded
 * earlier keeps its meaning.
 */
public final class Schema {
    public static final int MOST = 32;

    private final List<Attribute> attributes = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Map<String, Integer>> codes = new ArrayList<>();

    /** Adds those that are new. If one is refused, none is added. */
    public void declare(List<Attribute> wanted) {
        List<Attribute> fresh = new ArrayList<>();
        for (Attribute attribute : wanted) {
            Integer place = places.get(attribute.name());
            if (place == null) {
                fresh.add(attribute);
            } else if (attributes.get(place).numeric() && !attribute.numeric()) {
                throw new InputException(attribute.name() + " is a number, so it cannot take a word.");
            }
        }
        if (attributes.size() + fresh.size() > MOST) {
            throw new InputException("There can be at most " + MOST + " attributes.");
        }
        for (Attribute attribute : fresh) {
            places.put(attribute.name(), attributes.size());
            attributes.add(new Attribute(
                    attribute.name(), attribute.numeric(), attribute.min(), attribute.max(), new ArrayList<>()));
            codes.add(new HashMap<>());
            attribute.categories().forEach(category -> code(attributes.size() - 1, category));
        }
    }

    /** Declares the attributes that these objects have, each from all of its values. */
    public void learn(List<Map<String, String>> objects) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        objects.forEach(pairs -> pairs.forEach((name, value) ->
                values.computeIfAbsent(name, key -> new ArrayList<>()).add(value)));
        declare(values.entrySet().stream()
                .map(column -> Attribute.learned(column.getKey(), column.getValue()))
                .toList());
    }

    /** A copy that another thread may keep, with at most so many categories of each. */
    public List<Attribute> snapshot(int categories) {
        return attributes.stream()
                .map(each -> new Attribute(
                        each.name(),
                        each.numeric(),
                        each.min(),
                        each.max(),
                        each.categories().stream().limit(categories).toList()))
                .toList();
    }

    Attribute attribute(int place) {
        return attributes.get(place);
    }

    /** An object's values. Attributes that are new are learned from them. */
    public Profile profile(Map<String, String> values) {
        declare(values.entrySet().stream()
                .map(pair -> Attribute.learned(pair.getKey(), List.of(pair.getValue())))
                .toList());
        double[] encoded = new double
                [values.keySet().stream().mapToInt(this::placeOf).max().orElse(-1) + 1];
        Arrays.fill(encoded, Double.NaN);
        values.forEach((name, value) -> encoded[placeOf(name)] =
                attribute(placeOf(name)).numeric() ? Pairs.number(value) : code(placeOf(name), value));
        return new Profile(this, encoded);
    }

    /** A query's conditions: for each attribute a value, an interval, or "any". */
    public Filter filter(Map<String, String> conditions) {
        Map<String, String> real = new LinkedHashMap<>(conditions);
        real.keySet().forEach(this::placeOf);
        real.values().removeIf(value -> value.equals("*") || value.equalsIgnoreCase("any"));
        int[] on = real.keySet().stream().mapToInt(this::placeOf).toArray();
        double[] ends = new double[2 * on.length];
        for (int i = 0; i < on.length; i++) {
            Attribute attribute = attribute(on[i]);
            String text = real.getOrDefault(attribute.name(), "");
            if (attribute.numeric()) {
                System.arraycopy(Pairs.interval(attribute.name(), text), 0, ends, 2 * i, 2);
            } else if (text.contains(Pairs.TO) || text.contains("|")) {
                throw new InputException(
                        attribute.name() + " is a category, so it takes one value, not " + Words.quote(text) + ".");
            } else {
                Arrays.fill(ends, 2 * i, 2 * i + 2, code(on[i], text));
            }
        }
        return new Filter(this, on, ends, Pairs.spell(real));
    }

    boolean isNumber(String name) {
        return attribute(placeOf(name)).numeric();
    }

    private int placeOf(String name) {
        Integer place = places.get(name);
        if (place == null) {
            throw new InputException("There is no attribute " + Words.quote(name) + ". "
                    + (attributes.isEmpty()
                            ? "No object has any."
                            : "The attributes are: "
                                    + attributes.stream().map(Attribute::name).collect(Collectors.joining(", "))
                                    + "."));
        }
        return place;
    }

    private int code(int place, String category) {
        List<String> known = attributes.get(place).categories();
        return codes.get(place).computeIfAbsent(category, fresh -> {
            known.add(fresh);
            return known.size() - 1;
        });
    }
}
