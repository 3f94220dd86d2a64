package org.fleetlens.simulation.config;

import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;

/** The parameters of batteries, chargers and charging. With no battery, they change nothing. */
public final class EnergySettings {
    /** A battery that does not last so many metres is a mistake in the units. */
    private static final double SHORTEST_RANGE = 1_000;

    public static final Parameter.Quantity CAPACITY = new Parameter.Quantity(
            "battery.kwh",
            "Battery",
            "kWh",
            0,
            0,
            2_000,
            false,
            "The usable capacity of each vehicle's battery, unless its table gave it one. 0 is none.");
    public static final Parameter.Quantity USE = new Parameter.Quantity(
            "battery.use",
            "Use",
            "kWh/100 km",
            18,
            0.1,
            1_000,
            false,
            "The energy that driving takes, at any speed. The default is an example.");
    public static final Parameter.Quantity START = new Parameter.Quantity(
            "battery.start",
            "Charge at first",
            "%",
            100,
            0,
            100,
            false,
            "How full a battery is when its vehicle gets it.");
    public static final Parameter.Quantity SHARE = new Parameter.Quantity(
            "battery.share",
            "Electric share",
            "%",
            100,
            0,
            100,
            false,
            "How much of the fleet has that battery. The rest never need to charge.");
    public static final Parameter.Quantity RESERVE = new Parameter.Quantity(
            "battery.reserve",
            "Reserve",
            "%",
            5,
            0,
            50,
            false,
            "The charge that a ride must leave on reaching a charger, in case the roads change.");
    public static final Parameter.Quantity BELOW = new Parameter.Quantity(
            "charging.below",
            "Charge below",
            "%",
            20,
            0,
            95,
            false,
            "A vehicle with less takes no new ride, and goes to charge.");
    public static final Parameter.Quantity UP_TO = new Parameter.Quantity(
            "charging.to", "Charge up to", "%", 80, 5, 100, false, "Where charging stops. It slows above 80%.");
    public static final Parameter.Quantity TOP_UP = new Parameter.Quantity(
            "charging.top-up",
            "Top up below",
            "%",
            0,
            0,
            95,
            false,
            "While nobody waits and over half of the fleet is free, vehicles with less take the plugs that are free. 0 is off.");
    public static final Parameter.Quantity COUNT = new Parameter.Quantity(
            "chargers.count",
            "Planned chargers",
            "",
            0,
            0,
            500,
            true,
            "So many chargers are sited for you, beside those that you place. A sweep can vary it.");
    public static final Parameter.Choice WHERE = new Parameter.Choice(
            "chargers.where",
            "Sited",
            List.of("spread", "stands", "depot"),
            "Where the planned chargers stand: spread over the streets, at the stands in turn (spread if there are none), or all at one depot in the middle.");
    public static final Parameter.Quantity PLUGS = new Parameter.Quantity(
            "chargers.plugs",
            "Plugs",
            "",
            2,
            1,
            1_000,
            true,
            "How many vehicles a charger serves at once: each planned one, and a new one that does not say.");
    public static final Parameter.Quantity POWER = new Parameter.Quantity(
            "chargers.kw",
            "Power",
            "kW",
            50,
            0.1,
            5_000,
            false,
            "What each plug gives: of each planned charger, and of a new one that does not say. The default is an example.");

    public static final List<Parameter> ALL =
            List.of(CAPACITY, USE, START, SHARE, RESERVE, BELOW, UP_TO, TOP_UP, COUNT, WHERE, PLUGS, POWER);

    private EnergySettings() {}

    static void validate(Settings settings) {
        requireRange(settings.number(CAPACITY), settings.number(USE));
        for (Parameter.Quantity level : List.of(BELOW, TOP_UP, RESERVE)) {
            if (settings.number(level) >= settings.number(UP_TO)) {
                throw new InputException("Charging stops at " + settings.text(UP_TO) + "%, which is not above the "
                        + settings.text(level) + "% of " + level.key() + ", so it would never end. Raise " + UP_TO.key()
                        + " first.");
            }
        }
    }

    /** Refuses a battery that is too small for any ride. 0 kWh is no battery. */
    public static void requireRange(double kwh, double usePer100Km) {
        double metres = 100_000 * kwh / usePer100Km;
        if (kwh > 0 && metres < SHORTEST_RANGE) {
            throw new InputException("A battery of " + Words.plain(kwh) + " kWh lasts " + Words.distance(metres)
                    + " at " + Words.plain(usePer100Km)
                    + " kWh per 100 km, which is too small for any ride. A car has some 60 kWh, and uses some 18.");
        }
    }
}
