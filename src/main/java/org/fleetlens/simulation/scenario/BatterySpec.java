package org.fleetlens.simulation.scenario;

import org.fleetlens.common.Parameter;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.config.EnergySettings;
import org.jspecify.annotations.Nullable;

/**
 * What a table says of one vehicle's battery. Whatever is null is as the {@link EnergySettings} say.
 *
 * @param kwh 0 for a vehicle with no battery
 * @param use in kWh per 100 km
 * @param start in percent
 */
public record BatterySpec(
        @Nullable Double kwh,
        @Nullable Double use,
        @Nullable Double start) {
    public static final BatterySpec FLEET = new BatterySpec(null, null, null);

    public BatterySpec {
        require(EnergySettings.CAPACITY, kwh);
        require(EnergySettings.USE, use);
        require(EnergySettings.START, start);
    }

    private static void require(Parameter.Quantity setting, @Nullable Double value) {
        if (value != null) {
            setting.accept(Words.plain(value));
        }
    }
}
