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
public final class Batteries {
    private final EnergyMeter meter = new EnergyMeter();

    /** By id, for the vehicles that have one of their own. */
    private final Map<Integer, BatterySpec> specs = new HashMap<>();

    private List<Vehicle> electric = List.of();
    private boolean everElectric;

    /** It counts for all batteries and chargers. */
    public EnergyMeter meter() {
        return meter;
    }

    /** The vehicles that had one after the last command. */
    List<Vehicle> electric() {
        return electric;
    }

    /** Whether any vehicle has had one since the start. */
    public boolean haveBeenUsed() {
        return everElectric;
    }

    public void specify(int vehicle, BatterySpec spec) {
        if (!spec.equals(BatterySpec.FLEET)) {
            specs.put(vehicle, spec);
        }
    }

    /** Refuses a battery that is too small for any ride. */
    public static void requireRange(BatterySpec spec, Settings settings) {
        EnergySettings.requireRange(
                Objects.requireNonNullElse(spec.kwh(), settings.number(EnergySettings.CAPACITY)),
                Objects.requireNonNullElse(spec.use(), settings.number(EnergySettings.USE)));
    }

    /** A battery that is replaced hands its level on. */
    void fit(List<Vehicle> vehicles, Settings settings) {
        double capacity = settings.number(EnergySettings.CAPACITY);
        if (capacity == 0 && specs.isEmpty() && electric.isEmpty()) {
            return;
        }
        double use = settings.number(EnergySettings.USE);
        double start = settings.number(EnergySettings.START);
        double share = settings.number(EnergySettings.SHARE);
        electric = new ArrayList<>();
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
        everElectric |= !electric.isEmpty();
    }
}
