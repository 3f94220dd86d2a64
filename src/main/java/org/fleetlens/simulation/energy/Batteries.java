package org.fleetlens.simulation.energy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fleetlens.common.Settings;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.EnergyMeter;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.scenario.BatterySpec;

/** Gives each vehicle the battery that its table or the settings say. */
final class Batteries {
    private final EnergyMeter meter;
    /** By id, for the vehicles that have one of their own. */
    private final Map<Integer, BatterySpec> specs = new HashMap<>();

    Batteries(EnergyMeter meter) {
        this.meter = meter;
    }

    boolean anyWanted(Settings settings) {
        return settings.number(EnergySettings.CAPACITY) > 0 || !specs.isEmpty();
    }

    void specify(int vehicle, BatterySpec spec) {
        if (!spec.equals(BatterySpec.FLEET)) {
            specs.put(vehicle, spec);
        }
    }

    static void requireRange(BatterySpec spec, Settings settings) {
        EnergySettings.requireRange(
                Objects.requireNonNullElse(spec.kwh(), settings.number(EnergySettings.CAPACITY)),
                Objects.requireNonNullElse(spec.use(), settings.number(EnergySettings.USE)));
    }

    /** A battery that is replaced hands its level on. Returns the vehicles that have one. */
    List<Vehicle> fit(List<Vehicle> vehicles, Settings settings) {
        double capacity = settings.number(EnergySettings.CAPACITY);
        double use = settings.number(EnergySettings.USE);
        double start = settings.number(EnergySettings.START);
        double share = settings.number(EnergySettings.SHARE);
        List<Vehicle> electric = new ArrayList<>();
        for (Vehicle vehicle : vehicles) {
            BatterySpec own = specs.getOrDefault(vehicle.id(), BatterySpec.FLEET);
            boolean inShare = Math.floor(vehicle.id() * share / 100) > Math.floor((vehicle.id() - 1) * share / 100);
            double kwh = vehicle.isDriven() ? Objects.requireNonNullElse(own.kwh(), inShare ? capacity : 0) : 0;
            double perMetre = Objects.requireNonNullElse(own.use(), use) / 100_000;
            Battery old = vehicle.battery();
            if (old == null ? kwh > 0 : old.capacity() != kwh || old.kwhPerMetre() != perMetre) {
                double level = old == null ? Objects.requireNonNullElse(own.start(), start) / 100 : old.level();
                vehicle.fit(kwh > 0 ? new Battery(kwh, perMetre, level, meter) : null);
            }
            if (kwh > 0) {
                electric.add(vehicle);
            }
        }
        return electric;
    }
}
