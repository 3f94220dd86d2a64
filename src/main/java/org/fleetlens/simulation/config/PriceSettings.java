package org.fleetlens.simulation.config;

import java.util.List;
import java.util.stream.Stream;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;

/** What driving costs, earns and emits. Money is in any one currency. None of it changes how vehicles move. */
public final class PriceSettings {
    public static final Parameter.Quantity COST_KM =
            price("cost.km", "Cost per km", "", "Of every kilometre, empty or loaded: wear, and fuel if you count it.");
    public static final Parameter.Quantity COST_HOUR =
            price("cost.hour", "Cost per hour", "", "Of a driver's hour on duty, waiting and charging included.");
    public static final Parameter.Quantity COST_DAY = price(
            "cost.day",
            "Cost per day",
            "",
            "Of having one vehicle for 24 hours, on duty or not. A shorter run pays its share.");
    public static final Parameter.Quantity COST_KWH =
            price("cost.kwh", "Cost per kWh", "", "Of the energy that driving takes from a battery.");
    public static final Parameter.Quantity COST_PLUG = price(
            "cost.plug",
            "Cost per plug",
            "",
            "Of having one plug of a charger for 24 hours, used or not. A shorter run pays its share.");
    public static final Parameter.Quantity FARE_BASE =
            price("fare.base", "Base fare", "", "What every ride pays. A party pays once.");
    public static final Parameter.Quantity FARE_KM =
            price("fare.km", "Fare per km", "", "For each kilometre of the direct ride. A detour is free.");
    public static final Parameter.Quantity FARE_MINUTE =
            price("fare.minute", "Fare per minute", "", "For each minute of the direct ride. A detour is free.");
    public static final Parameter.Quantity CO2_KM =
            price("co2.km", "CO₂ per km", "g", "What a vehicle with no battery emits, in grams.");
    public static final Parameter.Quantity CO2_KWH = price(
            "co2.kwh",
            "CO₂ per kWh",
            "g",
            "What was emitted to make the energy that driving takes from a battery, in grams.");

    public static final List<Parameter.Quantity> COSTS = List.of(COST_KM, COST_HOUR, COST_DAY, COST_KWH, COST_PLUG);
    public static final List<Parameter.Quantity> FARES = List.of(FARE_BASE, FARE_KM, FARE_MINUTE);
    public static final List<Parameter.Quantity> EMISSIONS = List.of(CO2_KM, CO2_KWH);
    public static final List<Parameter> ALL =
            Stream.of(COSTS, FARES, EMISSIONS).<Parameter>flatMap(List::stream).toList();

    private PriceSettings() {}

    private static Parameter.Quantity price(String key, String label, String unit, String help) {
        return new Parameter.Quantity(key, label, unit, 0, 0, 10_000_000, false, help);
    }

    /** Whether one of these is above zero. */
    public static boolean anySet(List<Parameter.Quantity> prices, Settings settings) {
        return prices.stream().anyMatch(price -> settings.number(price) > 0);
    }
}
