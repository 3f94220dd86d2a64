package org.fleetlens.formats.chargers;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlens.common.Numbers;
import org.fleetlens.simulation.config.EnergySettings;

/** Reads a plug's power as people write it. */
final class Power {
    private static final Pattern WRITTEN = Pattern.compile("(?i)(.*?)[\\s\\h]*(kw|kva|w|mw)?");

    private Power() {}

    /** In kW; NaN if it is no power that a plug can have. A number with no unit counts {@code bare} kW. */
    static double kw(String text, double bare) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches() || Numbers.isAmbiguous(parts.group(1))) {
            return Double.NaN;
        }
        double kw = Numbers.parse(parts.group(1))
                * switch (Objects.toString(parts.group(2), "").toLowerCase(Locale.ROOT)) {
                    case "" -> bare;
                    case "w" -> 0.001;
                    case "mw" -> 1_000;
                    default -> 1;
                };
        return kw >= EnergySettings.POWER.min() && kw <= EnergySettings.POWER.max()
                ? Math.rint(1_000 * kw) / 1_000
                : Double.NaN;
    }
}
