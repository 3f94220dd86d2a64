package org.fleetlens.common;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** A setting that users may change, described well enough to check a value and to build a form field. */
@Api
public sealed interface Parameter {
    /** The name in sessions and after {@code --set}. */
    String key();

    String label();

    String help();

    /** Empty if it has none. */
    default String unit() {
        return "";
    }

    /** The same parameter under another key. */
    Parameter renamed(String newKey);

    /** The default, in its canonical spelling. */
    String initial();

    /** The canonical spelling of {@code value}; throws an {@link InputException} that names the allowed values. */
    String accept(String value);

    /** A number in a closed range; {@code whole} bars fractions. */
    record Quantity(
            String key, String label, String unit, double standard, double min, double max, boolean whole, String help)
            implements Parameter {
        @Override
        public Parameter renamed(String newKey) {
            return new Quantity(newKey, label, unit, standard, min, max, whole, help);
        }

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
        public Parameter renamed(String newKey) {
            return new Phrase(newKey, label, initial, canonical, help);
        }

        @Override
        public String accept(String value) {
            return canonical.apply(value.strip().toLowerCase(Locale.ROOT));
        }
    }

    /** Any text, with its letter case kept. */
    record Text(String key, String label, String initial, String help) implements Parameter {
        @Override
        public Parameter renamed(String newKey) {
            return new Text(newKey, label, initial, help);
        }

        @Override
        public String accept(String value) {
            return value.strip();
        }
    }

    /** A whole number in a closed range, or a {@code keyword} that leaves it to be worked out. */
    record Amount(String key, String label, String unit, String initial, int min, int max, String keyword, String help)
            implements Parameter {
        @Override
        public Parameter renamed(String newKey) {
            return new Amount(newKey, label, unit, initial, min, max, keyword, help);
        }

        @Override
        public String accept(String value) {
            if (value.strip().equalsIgnoreCase(keyword)) {
                return keyword;
            }
            try {
                return new Quantity(key, label, unit, min, min, max, true, help).accept(value);
            } catch (InputException refused) {
                throw new InputException(refused.getMessage() + " It may also be '" + keyword + "'.", refused);
            }
        }
    }

    /** One of a few words. The first is the default. */
    record Choice(String key, String label, List<String> options, String help) implements Parameter {
        @Override
        public Parameter renamed(String newKey) {
            return new Choice(newKey, label, options, help);
        }

        @Override
        public String initial() {
            return options.get(0);
        }

        @Override
        public String accept(String value) {
            String word = value.strip().toLowerCase(Locale.ROOT);
            if (!options.contains(word)) {
                throw new InputException(
                        label + " must be one of " + String.join(", ", options) + ", not " + Words.quote(value) + ".");
            }
            return word;
        }
    }
}
