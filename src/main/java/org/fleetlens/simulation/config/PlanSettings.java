package org.fleetlens.simulation.config;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fleetlens.common.Parameter;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.Policies;

/** The parameters that a planner turns: traffic, demand, the dispatch policy, and how results are counted. */
public final class PlanSettings {
    private static final String RUSH_DEMAND = "0:30 4:10 6:60 8:210 10:100 14:100 17:210 19:130 22:70";
    private static final String RUSH_MOTORWAYS = "6:100 8:55 10:95 15:90 17:55 19:100";
    private static final String RUSH_MAIN = "6:100 8:65 10:90 15:85 17:65 19:100";
    private static final String RUSH_LOCAL = "6:100 8:85 10:100 15:100 17:85 19:100";

    /** The assignment query has these with or without a policy, so they are among the world's own settings. */
    static final List<Parameter> OF_THE_QUERY =
            List.of(BatchPolicy.CANDIDATES, BatchPolicy.MATCHER, BatchPolicy.REPEAT);

    public static final Parameter.Phrase START =
            TimeOfDay.parameter("day.start", "Day starts at", "00:00", "The time of day at which the run begins.");

    public static final Parameter.Choice WEEKDAY = new Parameter.Choice(
            "day.weekday",
            "On a",
            Stream.of(DayOfWeek.values())
                    .map(day -> day.name().toLowerCase(Locale.ROOT))
                    .toList(),
            "The day on which the run begins. Observed speeds may differ at the weekend.");
    public static final Parameter.Quantity TYPICAL_SPEED = new Parameter.Quantity(
            "traffic.speed",
            "Typical speed",
            "km/h",
            0,
            0,
            200,
            false,
            "What a trip in this town averages from door to door. It scales every limit alike, in place of junction delays and of observed speeds. 0 is off.");
    public static final Parameter.Phrase MOTORWAYS =
            speeds("traffic.motorways", "Motorways", "motorways and trunk roads");
    public static final Parameter.Phrase MAIN =
            speeds("traffic.main", "Main roads", "primary, secondary and tertiary roads");
    public static final Parameter.Phrase LOCAL = speeds("traffic.local", "Local streets", "all other streets");
    public static final Parameter.Quantity LOAD = new Parameter.Quantity(
            "traffic.load",
            "Load",
            "cars each",
            0,
            0,
            100,
            false,
            "Roads slow down as they fill. Each moving vehicle of the fleet stands for this many cars. 0 is off.");

    public static final Parameter.Phrase PROFILE = new Parameter.Phrase(
            "demand.profile",
            "Over the day",
            DayProfile.FLAT,
            text -> checked(text, () -> DayProfile.parse(text, RUSH_DEMAND, 0)),
            "How the steady flow and the zones vary: flat, rush, or hours with percentages, as in '6:50 8:200 10:100'.");
    public static final Parameter.Phrase PARTY = new Parameter.Phrase(
            "demand.party",
            "Parties",
            "1",
            text -> checked(text, () -> parties(text)),
            "Party sizes with their percentages, as in '2:20 5:5'. The rest travel alone.");
    public static final Parameter.Phrase NEEDS = new Parameter.Phrase(
            "demand.needs",
            "Needs",
            DiscreteDistribution.NONE,
            text -> checked(text, () -> needs(text)),
            "Kinds of vehicle with the percentage of people who need them, as in 'van:10'.");
    public static final Parameter.Quantity PATIENCE = new Parameter.Quantity(
            "demand.patience",
            "Patience",
            "min",
            0,
            0,
            1_440,
            false,
            "People give up after this long without a vehicle on its way. 0 is never.");
    public static final Parameter.Quantity BOARDING = new Parameter.Quantity(
            "demand.boarding", "Boarding", "s", 0, 0, 3_600, false, "How long a vehicle stands at each pick-up.");

    public static final Parameter.Quantity LONGEST = new Parameter.Quantity(
            "dispatch.longest",
            "Longest pick-up",
            "min",
            0,
            0,
            1_440,
            false,
            "No vehicle is sent if it would take longer than this to arrive. 0 is no limit.");
    public static final Parameter.Choice IDLE = new Parameter.Choice(
            "dispatch.idle",
            "When free",
            List.of("own", "stand", "stay", "cruise", "rebalance"),
            "What free vehicles do: what each was told when it was added, return to a stand, stay, cruise, or move towards recent demand.");

    public static final Parameter.Quantity WARM_UP = new Parameter.Quantity(
            "results.warmup",
            "Warm-up",
            "min",
            0,
            0,
            10_080,
            true,
            "The results leave out this much of the start, while the fleet spreads out.");
    public static final Parameter.Quantity TARGET = new Parameter.Quantity(
            "results.target",
            "Target wait",
            "min",
            5,
            0.1,
            1_440,
            false,
            "The results say how many were picked up within this time.");

    public static final List<Parameter> ALL = Stream.<Stream<Parameter>>of(
                    Stream.of(
                            START,
                            WEEKDAY,
                            TYPICAL_SPEED,
                            MOTORWAYS,
                            MAIN,
                            LOCAL,
                            LOAD,
                            PROFILE,
                            PARTY,
                            NEEDS,
                            PATIENCE,
                            BOARDING,
                            Policies.POLICY,
                            LONGEST),
                    Policies.parameters(Stream.concat(OF_THE_QUERY.stream(), BookingSettings.ALL.stream())),
                    Stream.of(IDLE, WARM_UP, TARGET))
            .flatMap(each -> each)
            .toList();

    private PlanSettings() {}

    private static Parameter.Phrase speeds(String key, String label, String roads) {
        return new Parameter.Phrase(
                key,
                label,
                DayProfile.FLAT,
                text -> checked(text, () -> DayProfile.parse(text, RUSH_MAIN, 1)),
                "Speeds on " + roads
                        + ", in percent of the limit: flat, rush, one number, or hours with percentages, as in '6:100 8:60 10:100'.");
    }

    private static String checked(String text, Runnable parse) {
        parse.run();
        return text.replaceAll("[\\s;]+", " ");
    }

    /** What a text means for {@link #PROFILE}, or for the speeds of a kind of road. */
    public static DayProfile profile(Parameter parameter, String text) {
        String rush = parameter.equals(PROFILE)
                ? RUSH_DEMAND
                : parameter.equals(MOTORWAYS) ? RUSH_MOTORWAYS : parameter.equals(MAIN) ? RUSH_MAIN : RUSH_LOCAL;
        return DayProfile.parse(text, rush, leastPercent(parameter));
    }

    /** Demand may cease, but traffic may not stand still. */
    public static int leastPercent(Parameter profile) {
        return profile.equals(PROFILE) ? 0 : 1;
    }

    public static DiscreteDistribution parties(String text) {
        return DiscreteDistribution.parse(
                text, "[1-9]\\d?", "Parties are sizes from 1 to 99 with their percentages, as in '2:20 5:5'.");
    }

    public static DiscreteDistribution needs(String text) {
        return DiscreteDistribution.parse(
                text,
                "\\p{L}[\\p{L}\\d_-]*",
                "Needs are kinds of vehicle with their percentages, as in 'van:10', or none.");
    }
}
