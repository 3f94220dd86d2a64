package org.fleetlens.simulation.frame;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.List;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.model.VehicleTask;

/** What the inspector says of chargers, and of vehicles' batteries. */
final class ElectricFacts {
    private static final int MOST_LINKS = 8;

    private ElectricFacts() {}

    static Detail charger(Charger charger, String street) {
        ChargerView view = ChargerView.of(charger);
        List<Detail.Fact> facts = new ArrayList<>(List.of(
                fact("Street", street),
                fact("Busy", view.plugged() + " of " + view.rating()),
                fact("Queue", Words.count(view.queue())),
                fact("On their way", Words.count(charger.expected().size())),
                fact("Charges", Words.count(view.charges())),
                fact("Energy", Words.decimal(view.deliveredKwh(), 1) + " kWh"),
                fact(
                        "Mean wait",
                        Double.isNaN(view.meanWait()) ? "nobody has come yet" : Words.duration(view.meanWait()))));
        addVehicles(facts, "Plugged in", charger.plugged());
        addVehicles(facts, "Queueing", charger.queue());
        return new Detail(
                view.subject(),
                view.title(),
                facts,
                FloatList.of(),
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                "");
    }

    private static void addVehicles(List<Detail.Fact> facts, String label, List<Vehicle> vehicles) {
        Inspector.addList(
                facts,
                label,
                vehicles.size(),
                MOST_LINKS,
                i -> new Subject.OfVehicle(vehicles.get(i).id()));
    }

    /** Adds nothing for a vehicle that has no battery. */
    static void addBattery(List<Detail.Fact> facts, Vehicle vehicle, Settings settings) {
        Battery battery = vehicle.battery();
        if (battery == null) {
            return;
        }
        facts.add(fact(
                "Charge",
                Words.decimal(100 * battery.level(), 0) + "% of " + Words.plain(battery.capacity()) + " kWh"));
        facts.add(fact("Range", Words.distance(battery.range())));
        if (vehicle.schedule().current() instanceof VehicleTask.Charge task) {
            Charger charger = task.charger();
            Subject subject = ChargerView.of(charger).subject();
            facts.add(new Detail.Fact("Charger", subject.name(), subject));
            int place = charger.queue().indexOf(vehicle);
            if (place >= 0) {
                facts.add(fact(
                        "Queue",
                        "number " + (place + 1) + " of " + charger.queue().size()));
            } else if (charger.plugged().contains(vehicle)) {
                double seconds = battery.secondsToCharge(
                        battery.level(),
                        settings.number(EnergySettings.UP_TO) / 100,
                        charger.rating().kw());
                facts.add(fact(
                        "Plugged in",
                        Words.duration(seconds) + " more, to " + settings.text(EnergySettings.UP_TO) + "%"));
            }
        }
    }

    private static Detail.Fact fact(String label, String value) {
        return new Detail.Fact(label, value, null);
    }
}
