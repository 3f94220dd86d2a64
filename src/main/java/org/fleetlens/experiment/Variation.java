package org.fleetlens.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A point of a design that varies one quantity at a time, and keeps the others at their usual values. */
record Variation(List<Varied> parts, List<Double> usual, List<Double> values) {
    /** The usual point is on every part's line, and is there once. */
    static List<Variation> around(List<Double> usual, List<Varied> parts, Conditions conditions) {
        return IntStream.range(0, parts.size())
                .boxed()
                .flatMap(part -> conditions.values(parts.get(part)).stream().map(value -> {
                    List<Double> values = new ArrayList<>(usual);
                    values.set(part, value);
                    return new Variation(parts, usual, values);
                }))
                .distinct()
                .toList();
    }

    double get(Varied part) {
        return values.get(parts.indexOf(part));
    }

    boolean isUsual() {
        return values.equals(usual);
    }

    /** A result, on each line that this point is on. */
    List<Row> place(Row row) {
        return parts.stream()
                .filter(part -> isUsual() || get(part) != usual.get(parts.indexOf(part)))
                .map(part -> row.under(part.key(), get(part)))
                .toList();
    }
}
