package org.fleetlens.simulation.check;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.EnergyMeter;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;
import org.fleetlens.simulation.world.World;
import org.jspecify.annotations.Nullable;

/** Holds that energy is conserved, and that batteries and chargers keep within their sizes. It compares with what it saw at the last check. */
final class EnergyLedger {
    private static final double ROUNDING_KWH = 1e-6;

    private record Seen(Battery battery, double kwh, Point at) {}

    private Map<Vehicle, Seen> vehicles = Map.of();
    private Map<Charger, Double> delivered = Map.of();
    private EnergyMeter.Reading meter = new EnergyMeter().read();
    private long seenAt = -1;

    void check(World world) {
        long seconds = world.clock().now() - seenAt;
        boolean follows = seenAt >= 0 && (seconds == 0 || seconds == 1);
        Map<Charger, Double> given = new HashMap<>();
        double supplied = 0;
        for (Charger charger : world.charging().chargers().all()) {
            check(charger, world);
            given.put(charger, charger.deliveredKwh());
            double gain = charger.deliveredKwh() - delivered.getOrDefault(charger, charger.deliveredKwh());
            BrokenInvariant.require(
                    !follows
                            || gain
                                    <= seconds
                                                    * charger.rating().plugs()
                                                    * charger.rating().kw()
                                                    / 3_600
                                            + ROUNDING_KWH,
                    "charger " + charger.id(),
                    "gave %.4f kWh in %d s from %s",
                    gain,
                    seconds,
                    charger.rating());
            supplied += gain;
        }
        Map<Vehicle, Seen> present = new HashMap<>();
        for (Vehicle vehicle : world.fleet().all()) {
            Battery battery = vehicle.battery();
            if (battery != null) {
                check(vehicle, battery, follows ? vehicles.get(vehicle) : null);
                present.put(vehicle, new Seen(battery, battery.kwh(), vehicle.point()));
            }
        }
        EnergyMeter.Reading now = world.charging().batteries().meter().read();
        if (follows && given.keySet().containsAll(delivered.keySet())) {
            // Vehicles that have left since, and batteries that were replaced, still count.
            double stored = vehicles.values().stream()
                    .mapToDouble(seen -> seen.battery.kwh() - seen.kwh)
                    .sum();
            double used = now.usedKwh() - meter.usedKwh();
            BrokenInvariant.require(
                    Math.abs(supplied - used - stored) <= ROUNDING_KWH
                            && Math.abs(now.chargedKwh() - meter.chargedKwh() - supplied) <= ROUNDING_KWH,
                    "the fleet",
                    "was given %.6f kWh and used %.6f, but its batteries gained %.6f",
                    supplied,
                    used,
                    stored);
        }
        vehicles = present;
        delivered = given;
        meter = now;
        seenAt = world.clock().now();
    }

    private static void check(Charger charger, World world) {
        String name = "charger " + charger.id();
        BrokenInvariant.require(
                charger.plugged().size() <= charger.rating().plugs(),
                name,
                "serves %d with %s",
                charger.plugged().size(),
                charger.rating());
        Stream.concat(charger.plugged().stream(), charger.queue().stream())
                .forEach(vehicle -> BrokenInvariant.require(
                        vehicle.state() == Vehicle.State.CHARGING
                                && vehicle.point().distanceTo(charger.point()) < 0.01
                                && world.fleet().find(vehicle.id()).isPresent(),
                        name,
                        "holds vehicle %d, which is not there",
                        vehicle.id()));
    }

    private static void check(Vehicle vehicle, Battery battery, @Nullable Seen before) {
        String name = "vehicle " + vehicle.id();
        BrokenInvariant.require(
                battery.kwh() >= 0 && battery.kwh() <= battery.capacity(),
                name,
                "has %.3f kWh in a battery of %.3f",
                battery.kwh(),
                battery.capacity());
        BrokenInvariant.require(
                vehicle.state() != Vehicle.State.CHARGING
                        || (vehicle.schedule().current() instanceof VehicleTask.Charge task
                                && (task.charger().plugged().contains(vehicle)
                                        || task.charger().queue().contains(vehicle))),
                name,
                "stands at a charger that does not know it");
        if (before != null
                && before.battery == battery
                && battery.kwh() <= before.kwh
                && vehicle.state() != Vehicle.State.CHARGING) {
            double metres = before.at.distanceTo(vehicle.point());
            BrokenInvariant.require(
                    (metres - 0.05) * battery.kwhPerMetre() <= before.kwh - battery.kwh() + ROUNDING_KWH,
                    name,
                    "moved %.1f m on %.6f kWh",
                    metres,
                    before.kwh - battery.kwh());
        }
    }
}
