package org.fleetlens.common;

import java.util.Locale;
import java.util.function.UnaryOperator;

/** A setting that users may change, described well enough to check a value and to build a form field. */
public sealed interface Parameter {
    /** The name in sessions and after {@code --set}. */
    String key();

    String label();

    String help();

    /** The default, in its canonical spelling. */
    String initial();

    /** The canonical spelling of {@code value}; throws an {@link InputException} that names the allowed values. */
    String accept(String value);

    /** A number in a closed range; {@code whole} bars fractions. */
    record Quantity(
            String key, String label, String unit, double standard, double min, double max, boolean whole, String help)
            implements Parameter {
        @Override
        public String initial() {
            return Words.plain(standard);
        }

        @Override
        public String accept(String value) {
            double number = Numbers.isAmbiguous(value.strip()) ? Double.NaN : Numbers.parse(value.strip());
            if (!(number >= min && number <= max) || (whole && number != Math.rint(number))) {
                throw new InputException("%s must be a %s from %s to %s, not %s."
                        .formatted(
                                label,
                                whole ? "whole number" : "number",
                                Words.plain(min),
                                (Words.plain(max) + " " + unit).strip(),
                                Words.quote(value)));
            }
            return Words.plain(number);
        }
    }

    /** A word or phrase, checked and normalised by {@code canonical}. */
    record Phrase(String key, String label, String initial, UnaryOperator<String> canonical, String help)
            implements Parameter {
        @Override
        public String accept(String value) {
            return canonical.apply(value.strip().toLowerCase(Locale.ROOT));
        }
    }
}
