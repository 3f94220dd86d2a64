package org.fleetlens.formats.chargers;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.fleetlens.common.Numbers;
import org.fleetlens.simulation.config.EnergySettings;

/** Reads a plug's power as people write it. */
final class Power {
    private static final Pattern WRITTEN = Pattern.compile("(?i)(.*?)\\h*(kw|kva|w|mw)?", Pattern.DOTALL);

    private Power() {}

    /** In kW; NaN if it is no power that a plug can have, or if its comma leaves two. A number with no unit counts {@code bare} kW. */
    static double kw(String text, double bare) {
        double[] readings = readings(text, bare);
        return readings.length == 0 || (readings.length > 1 && text.contains(",")) ? Double.NaN : readings[0];
    }

    /** Whether a plug could have either power: with the sign as a decimal one, or as one that groups thousands. */
    static boolean isAmbiguous(String text, double bare) {
        return readings(text, bare).length > 1;
    }

    /** Those that a plug can have, the decimal one first. */
    private static double[] readings(String text, double bare) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches()) {
            return new double[0];
        }
        double unit = switch (Objects.toString(parts.group(2), "").toLowerCase(Locale.ROOT)) {
            case "" -> bare;
            case "w" -> 0.001;
            case "mw" -> 1_000;
            default -> 1;
        };
        String number = parts.group(1);
        return DoubleStream.of(
                        Numbers.parse(number),
                        number.matches("[1-9]\\d{0,2}[.,'\\h]\\d{3}")
                                ? Numbers.parse(number.replaceAll("\\D", ""))
                                : Double.NaN)
                .map(value -> unit * value)
                .filter(kw -> kw >= EnergySettings.POWER.min() && kw <= EnergySettings.POWER.max())
                .map(kw -> Math.rint(1_000 * kw) / 1_000)
                .toArray();
    }
}
