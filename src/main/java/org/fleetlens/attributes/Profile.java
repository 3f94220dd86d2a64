package org.fleetlens.attributes;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** One object's attribute values. Immutable. */
public final class Profile {
    private final Schema schema;
    /** By the attribute's place in the schema; NaN where the object has no value. */
    private final double[] values;

    Profile(Schema schema, double[] values) {
        this.schema = schema;
        this.values = values;
    }

    int length() {
        return values.length;
    }

    double value(int attribute) {
        return attribute < values.length ? values[attribute] : Double.NaN;
    }

    /** With each number in one of so many bins. */
    public BitVector bits(int bins) {
        int[] ones = new int[values.length];
        Arrays.setAll(
                ones,
                place -> Double.isNaN(values[place])
                        ? BitVector.ABSENT
                        : schema.attribute(place).bin(values[place], bins));
        return new BitVector(schema, IntList.of(ones), bins);
    }

    public Map<String, String> pairs() {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int place = 0; place < values.length; place++) {
            if (!Double.isNaN(values[place])) {
                pairs.put(
                        schema.attribute(place).name(), schema.attribute(place).spell(values[place]));
            }
        }
        return pairs;
    }
}
