package org.fleetlens.attributes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.common.Zipf;

/**
 * How attributes are drawn at random. A value is a list to pick from ({@code taxi|taxi|van}), an interval
 * ({@code 4..8}), or {@code zipf:32} for the categories v1 to v32 with a skewed distribution.
 */
public final class Recipe {
    private static final String ZIPF = "zipf:";
    private static final int MOST_CATEGORIES = 10_000;

    /** {@code condition} draws what a query might ask of the attribute. */
    private record Ingredient(
            Attribute attribute, Function<Random, String> value, Function<Random, String> condition) {}

    private final List<Ingredient> ingredients = new ArrayList<>();

    public Recipe(String text, double skew) {
        Pairs.parse(text).forEach((name, value) -> ingredients.add(ingredient(name, value, skew)));
    }

    private static Ingredient ingredient(String name, String text, double skew) {
        if (text.startsWith(ZIPF)) {
            double size = Pairs.number(text.substring(ZIPF.length()));
            if (!(size >= 1 && size <= MOST_CATEGORIES) || size != Math.rint(size)) {
                throw new InputException(name + "=zipf:N takes a whole number from 1 to " + MOST_CATEGORIES + ".");
            }
            Zipf zipf = new Zipf((int) size, skew);
            Function<Random, String> value = random -> "v" + (zipf.rank(random) + 1);
            return new Ingredient(Attribute.category(name), value, value);
        }
        if (text.contains(Pairs.TO)) {
            return interval(name, text);
        }
        List<String> options = List.of(text.split("\\|", -1));
        if (options.contains("")) {
            throw new InputException(name + "=" + text + " has an empty choice.");
        }
        Function<Random, String> value = random -> options.get(random.nextInt(options.size()));
        return new Ingredient(Attribute.learned(name, options), value, value);
    }

    /** Whole ends give whole numbers. */
    private static Ingredient interval(String name, String text) {
        double[] ends = Pairs.interval(name, text);
        if (Double.isInfinite(ends[1] - ends[0])) {
            throw new InputException(name + "=" + text + " needs both ends, as in 4..8.");
        }
        boolean whole = ends[0] == Math.rint(ends[0]) && ends[1] == Math.rint(ends[1]);
        ToDoubleFunction<Random> draw = random -> whole
                ? ends[0] + Math.floor(random.nextDouble() * (ends[1] - ends[0] + 1))
                : ends[0] + random.nextDouble() * (ends[1] - ends[0]);
        return new Ingredient(
                Attribute.number(name, ends[0], ends[1]), random -> Words.plain(draw.applyAsDouble(random)), random -> {
                    double a = draw.applyAsDouble(random);
                    double b = draw.applyAsDouble(random);
                    return Words.plain(Math.min(a, b)) + Pairs.TO + Words.plain(Math.max(a, b));
                });
    }

    public List<Attribute> attributes() {
        return ingredients.stream().map(Ingredient::attribute).toList();
    }

    public Map<String, String> draw(Random random) {
        Map<String, String> values = new LinkedHashMap<>();
        ingredients.forEach(ingredient -> values.put(ingredient.attribute.name(), ingredient.value.apply(random)));
        return values;
    }

    /** Conditions on a random subset of the attributes, never the empty one, with values that follow the objects'. */
    private Map<String, String> drawConditions(Random random) {
        Map<String, String> conditions = new LinkedHashMap<>();
        while (conditions.isEmpty() && !ingredients.isEmpty()) {
            for (Ingredient ingredient : ingredients) {
                if (random.nextBoolean()) {
                    conditions.put(ingredient.attribute.name(), ingredient.condition.apply(random));
                }
            }
        }
        return conditions;
    }

    /** The same for a schema. A category that is drawn from an interval holds numbers as words, and takes only one. */
    public Filter drawFilter(Schema schema, Random random) {
        Map<String, String> conditions = drawConditions(random);
        conditions.replaceAll((name, text) ->
                text.contains(Pairs.TO) && !schema.isNumber(name) ? text.substring(0, text.indexOf(Pairs.TO)) : text);
        return schema.filter(conditions);
    }
}
