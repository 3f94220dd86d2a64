package org.fleetlens.simulation.scenario;

import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Place;
import org.fleetlens.simulation.config.EnergySettings;

/** The commands for the chargers that a user places. Planned ones follow the settings. */
public interface ChargerCommand extends Intervention {
    /** So many plugs, each with this power. */
    record Rating(int plugs, double kw) {
        public Rating {
            if (plugs < 1 || plugs > EnergySettings.PLUGS.max()) {
                throw new InputException("A charger has from 1 to " + Words.count((long) EnergySettings.PLUGS.max())
                        + " plugs, not " + plugs + ".");
            }
            if (!(kw >= EnergySettings.POWER.min() && kw <= EnergySettings.POWER.max())) {
                throw new InputException("A plug gives from " + Words.plain(EnergySettings.POWER.min()) + " to "
                        + Words.count((long) EnergySettings.POWER.max()) + " kW, not " + Words.plain(kw) + ".");
            }
        }

        public static Rating of(Settings settings) {
            return new Rating(settings.whole(EnergySettings.PLUGS), settings.number(EnergySettings.POWER));
        }

        @Override
        public String toString() {
            return Words.count(plugs, "plug", "plugs") + " of " + Words.plain(kw) + " kW";
        }
    }

    /** The name may be empty. */
    record Site(Place at, Rating rating, String name) {}

    /** One at the kerb nearest to each site. */
    record Add(List<Site> sites) implements ChargerCommand {}

    record Rate(int id, Rating rating) implements ChargerCommand {}

    /** Its vehicles keep their charge, and choose another if they need more. */
    record Remove(int id) implements ChargerCommand {}
}
