package org.fleetlens.simulation.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.Policies;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.Indexes;
import org.fleetlens.index.Operations;
import org.fleetlens.network.RoadMap;
import org.fleetlens.routing.JunctionSettings;

/** The world's own parameters, and their union with those of the indexes. */
public final class WorldSettings {
    /** The most people in a world at once, and in the first release the most vehicles. */
    public static final int MOST_OBJECTS = 250_000;

    public static final int MOST_VEHICLES = 1_000_000;

    /** A setting, because a replay must leave out the same commands as the release that saved it. */
    public static final Parameter.Quantity VEHICLE_LIMIT = new Parameter.Quantity(
            "vehicle.limit",
            "Most vehicles",
            "",
            MOST_VEHICLES,
            1,
            MOST_VEHICLES,
            true,
            "A command that would bring more vehicles than this into the world is refused.");

    public static final Parameter.Quantity FLOW = new Parameter.Quantity(
            "demand.rate",
            "Steady flow",
            "people/min",
            0,
            0,
            10_000,
            false,
            "Requests that appear by themselves, at random times and places. 0 is off.");
    public static final Parameter.Quantity RELEARN = new Parameter.Quantity(
            "regions.relearn",
            "Learn again every",
            "s",
            0,
            0,
            86_400,
            true,
            "Rebuilds the learned regions at this interval of simulated time. 0 is off.");

    public static final Parameter.Phrase INDEXES = new Parameter.Phrase(
            "indexes",
            "Indexes",
            "qplusr",
            text -> Indexes.spell(Indexes.parse(text)),
            "The indexes that are switched on, such as sp,asp,sp-2.");

    public static final Settings DEFAULTS = Settings.of(Stream.of(
                            List.of(RoadMap.SNAP, FLOW),
                            PlanSettings.OF_THE_QUERY,
                            List.of(
                                    RELEARN,
                                    INDEXES,
                                    VehicleSettings.ATTRIBUTES,
                                    VehicleSettings.CAPABILITY,
                                    VehicleSettings.SKEW,
                                    VehicleSettings.CHURN),
                            PlanSettings.ALL,
                            FreeSpaceSettings.ALL,
                            Indexes.PARAMETERS,
                            JunctionSettings.ALL,
                            EnergySettings.ALL,
                            BookingSettings.ALL,
                            PriceSettings.ALL,
                            List.of(VEHICLE_LIMIT))
                    .<Parameter>flatMap(List::stream)
                    .toList())
            .orElse(WorldSettings::pluginParameter);

    /** That of each copy of the Q+Rtree. It decides whom the quadrant rule finds. */
    private static final List<Parameter> STRAYS = Indexes.CHOICES.stream()
            .filter(choice -> choice.provider().equals(Indexes.QPLUSR.provider()))
            .map(choice -> DEFAULTS.parameter(choice.name() + ".strays"))
            .toList();

    /** What a session of format 1 starts from. */
    public static final Settings FORMAT_1 = DEFAULTS.with(BatchPolicy.PRIORITY_WHEN.key(), "always")
            .with(VEHICLE_LIMIT.key(), Integer.toString(MOST_OBJECTS))
            .with(STRAYS.stream().collect(Collectors.toMap(Parameter::key, strays -> "region")));

    /** Those that the first release did not have. As in {@link #FORMAT_1} they leave its sessions as they were. */
    public static final List<Parameter> SINCE_FORMAT_2 = Stream.of(
                    JunctionSettings.ALL,
                    STRAYS,
                    List.of(BatchPolicy.PRIORITY_WHEN, PlanSettings.WEEKDAY, PlanSettings.TYPICAL_SPEED, VEHICLE_LIMIT),
                    EnergySettings.ALL,
                    BookingSettings.ALL,
                    PriceSettings.ALL)
            .<Parameter>flatMap(List::stream)
            .toList();

    private WorldSettings() {}

    public static List<IndexChoice> indexes(Settings settings) {
        return Indexes.parse(settings.text(INDEXES));
    }

    /** Refuses values that make no sense together, even for an index that is off. */
    public static Settings validate(Settings settings) {
        Indexes.CHOICES.forEach(choice -> choice.own(settings));
        EnergySettings.validate(settings);
        requireCapability(settings);
        if (settings.number(PlanSettings.TYPICAL_SPEED) > 0 && settings.number(PlanSettings.TYPICAL_SPEED) < 1) {
            throw new InputException("A typical speed is at least 1 km/h, or 0 for none.");
        }
        return settings;
    }

    /** Refuses settings under which a new vehicle could not join the indexes that are on. */
    public static void requireCapability(Settings settings) {
        requireCapability(VehicleSettings.capabilities(settings.text(VehicleSettings.CAPABILITY))[0], settings);
    }

    public static void requireCapability(int capability, Settings settings) {
        indexes(settings)
                .forEach(choice ->
                        Operations.requireCapability(capability, choice.leastCapability(settings), choice.title()));
    }

    /** As in "Patience: 10 min". */
    public static String describe(String key, String value) {
        Parameter parameter = DEFAULTS.parameter(key);
        return (parameter.label() + ": " + value + " " + parameter.unit()).strip();
    }

    /** A parameter of a plug-in's index or policy. */
    public static Optional<Parameter> pluginParameter(String key) {
        return Indexes.pluginParameter(key).or(() -> Policies.pluginParameter(key));
    }
}
