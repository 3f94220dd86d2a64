package org.fleetlens.attributes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A standing query's conditions. Each is a closed interval; a category's is one code wide. Immutable. */
public final class Filter {
    /** One condition as a query bit-vector has it: the bits from {@code first} to {@code last} are set. */
    public record Bits(int attribute, int first, int last) {}

    private final Schema schema;
    private final int[] attributes;
    private final double[] ends;
    private final String text;

    Filter(Schema schema, int[] attributes, double[] ends, String text) {
        this.schema = schema;
        this.attributes = attributes;
        this.ends = ends;
        this.text = text;
    }

    int conditions() {
        return attributes.length;
    }

    int attribute(int condition) {
        return attributes[condition];
    }

    double low(int condition) {
        return ends[2 * condition];
    }

    double high(int condition) {
        return ends[2 * condition + 1];
    }

    /** Exactly. An object that lacks an attribute meets no condition on it. */
    public boolean matches(Profile profile) {
        for (int i = 0; i < attributes.length; i++) {
            double value = profile.value(attributes[i]);
            if (!(value >= ends[2 * i] && value <= ends[2 * i + 1])) {
                return false;
            }
        }
        return true;
    }

    /** The attributes that are not here are all "*". A bin that an interval only cuts is set too. */
    public List<Bits> bits(int bins) {
        return IntStream.range(0, attributes.length)
                .mapToObj(i -> {
                    Attribute attribute = schema.attribute(attributes[i]);
                    return new Bits(
                            attributes[i], attribute.bin(ends[2 * i], bins), attribute.bin(ends[2 * i + 1], bins));
                })
                .toList();
    }

    /** The query bit-vector as a filter of {@link BitVector#asProfile bit-vectors}. */
    public Filter binned(int bins) {
        return new Filter(
                schema,
                attributes,
                bits(bins).stream()
                        .flatMapToDouble(bits -> DoubleStream.of(bits.first, bits.last))
                        .toArray(),
                text);
    }

    /** Empty for "any object". */
    public String text() {
        return text;
    }
}
