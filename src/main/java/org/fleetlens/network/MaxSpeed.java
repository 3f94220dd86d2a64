package org.fleetlens.network;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a {@code maxspeed} tag as it is found in real files. */
final class MaxSpeed {
    private static final double LOWEST_KMH = 1;
    private static final double HIGHEST_KMH = 200;
    private static final double KMH_PER_MPH = 1.609344;
    private static final double KMH_PER_KNOT = 1.852;
    private static final double WALKING_KMH = 6;
    private static final Pattern NUMBER =
            Pattern.compile("(?:[a-z]{2}:zone:?)?(\\d+(?:\\.\\d+)?)\\s*(km/h|kmh|kph|mph|knots)?");
    private static final Pattern SEPARATOR = Pattern.compile("[;|,\\[\\]'\"]");

    /** Countries whose limit in towns is 50 km/h, for values such as {@code RO:urban}. */
    private static final Set<String> URBAN_50 = Set.of(
            "at", "bg", "ch", "cz", "de", "dk", "ee", "fi", "fr", "gr", "hr", "hu", "it", "lt", "lv", "nl", "no", "pl",
            "pt", "ro", "rs", "se", "si", "sk");

    private MaxSpeed() {}

    /** The speed in km/h, the lowest of a list; empty when no part of the value is a usable speed. */
    static OptionalDouble parse(String value) {
        String decimalPoints = value.toLowerCase(Locale.ROOT).replaceAll("(\\d),(\\d)(?!\\d)", "$1.$2");
        return SEPARATOR
                .splitAsStream(decimalPoints)
                .mapToDouble(part -> single(part.strip()))
                .filter(kmh -> kmh >= LOWEST_KMH && kmh <= HIGHEST_KMH)
                .min();
    }

    private static double single(String part) {
        var number = NUMBER.matcher(part);
        if (number.matches()) {
            double factor = part.endsWith("mph") ? KMH_PER_MPH : part.endsWith("knots") ? KMH_PER_KNOT : 1;
            return factor * Double.parseDouble(number.group(1));
        }
        if (part.equals("walk")) {
            return WALKING_KMH;
        }
        return part.endsWith(":urban") && URBAN_50.contains(part.replace(":urban", "")) ? 50 : Double.NaN;
    }
}
