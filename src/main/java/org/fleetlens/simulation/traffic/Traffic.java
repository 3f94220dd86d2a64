package org.fleetlens.simulation.traffic;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.Settings;
import org.fleetlens.network.RoadClass;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.SpeedProfile;
import org.fleetlens.routing.JunctionSettings;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;
import org.fleetlens.routing.TurnCosts;
import org.fleetlens.simulation.config.Clock;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.speeds.TypicalSpeed;
import org.jspecify.annotations.Nullable;

/**
 * The speed on every arc now, and a router that agrees with it. The speed is the limit or the observed speed, times the road class's share
 * at this time of day, times the roadworks' share, times what the load leaves. The load follows Greenshields: speed
 * falls in a straight line with the cars per metre, down to a crawl in a jam.
 */
public final class Traffic {
    /** How often the speeds are brought into line with the time of day, and with the load. */
    public static final int PROFILE_SECONDS = 900;

    public static final int LOAD_SECONDS = 60;

    private static final double METRES_PER_JAMMED_CAR = 7.5;
    private static final double CRAWL = 0.1;
    /** On a shorter road, one car would make a jam. */
    private static final double SHORTEST = 100;

    /** The router for free-flow speeds, which may still be in preparation. */
    @Immutable
    record FreeFlow(Supplier<Router> router) {}

    /** One state of the roads. Its router is made when it is first needed. */
    @Immutable
    static final class Speeds {
        final double[] metresPerSecond;
        final double top;
        final List<Double> byClass;
        final int slot;
        final boolean free;
        final TurnCosts turns;
        private @Nullable Router router;

        Speeds(double[] metresPerSecond, List<Double> byClass, int slot, boolean free, TurnCosts turns) {
            this.slot = slot;
            this.turns = turns;
            this.metresPerSecond = metresPerSecond;
            top = Arrays.stream(metresPerSecond).max().orElse(0);
            this.byClass = byClass;
            this.free = free;
        }
    }

    private final RoadMap map;
    private final RoadNetwork network;
    private final FreeFlow freeFlow;
    private final Clock clock;
    private Roadworks works;
    private Speeds speeds;
    private TurnCosts turns;

    /** The map's own speeds, or those for a typical speed; null for the limits. */
    private @Nullable SpeedProfile observed;

    /** The values of the settings that {@link #turns} and {@link #observed} were made from. */
    private List<String> madeFrom = List.of();
    /** The vehicle-seconds driven on each arc since the load was last looked at, and their mean in the interval before. */
    private Int2IntOpenHashMap driven = new Int2IntOpenHashMap();

    private Int2IntOpenHashMap load = new Int2IntOpenHashMap();

    public Traffic(RoadMap map, Supplier<Router> router, Clock clock) {
        this.map = map;
        network = map.network();
        this.clock = clock;
        freeFlow = new FreeFlow(router);
        works = Roadworks.none(network);
        turns = followSettings();
        speeds = measure();
    }

    /** A sentence for every report: where the speeds come from, and how far they can be trusted. */
    public static String provenance(RoadMap map, Settings settings) {
        double typical = settings.number(PlanSettings.TYPICAL_SPEED);
        boolean scaled = isScaled(settings);
        if (typical > 0 || map.speeds().isPresent()) {
            return (typical > 0
                            ? TypicalSpeed.provenance(typical)
                            : map.speeds().orElseThrow().provenance())
                    + (typical > 0 && map.speeds().isPresent() ? " That replaces the file of speeds." : "")
                    + (JunctionSettings.areTypical(settings)
                            ? " They contain the time at junctions, so no delay is added."
                            : "")
                    + (scaled ? " The shares by class of road apply on top." : "");
        }
        return "Speeds were not calibrated. They are "
                + (scaled ? "set shares of the speed limits" : "the speed limits")
                + (JunctionSettings.areTypical(settings) ? ", with typical delays at junctions," : ",")
                + " and likely to be far too quick in a town.";
    }

    /** Whether any class of road has a share of its speeds set. */
    public static boolean isScaled(Settings settings) {
        return Stream.of(PlanSettings.MOTORWAYS, PlanSettings.MAIN, PlanSettings.LOCAL)
                .anyMatch(share -> !settings.text(share).equals(share.initial()));
    }

    /** Returns the costs of the turns. */
    private TurnCosts followSettings() {
        madeFrom = settingsInForce();
        double kmh = clock.config().typicalKmh();
        observed = kmh > 0 && !map.isFreeSpace()
                ? new TypicalSpeed(map, freeFlow.router.get(), kmh)
                : map.speeds().orElse(null);
        TurnCosts costs = TurnCosts.of(network, clock.config().settings()).with(works.turns());
        return observed == null ? costs : costs.observed(observed.secondsPerTrip());
    }

    private int slot() {
        return observed == null || observed instanceof TypicalSpeed
                ? 0
                : SpeedProfile.slot(clock.weekday(), clock.secondOfDay());
    }

    public Roadworks works() {
        return works;
    }

    public Speeds speeds() {
        return speeds;
    }

    public void setWorks(Roadworks changed) {
        works = changed;
        turns = turns.with(works.turns());
        speeds = measure();
    }

    /** On a closed arc, the speed of a vehicle that is clearing it. */
    public double speed(int arc) {
        return speeds.metresPerSecond[arc];
    }

    /** Of the fastest arc at this moment. */
    public double topSpeed() {
        return speeds.top;
    }

    public TurnCosts turns() {
        return turns;
    }

    private List<String> settingsInForce() {
        return Stream.concat(JunctionSettings.ALL.stream(), Stream.of(PlanSettings.TYPICAL_SPEED))
                .map(clock.config().settings()::text)
                .toList();
    }

    public Router router() {
        Speeds now = speeds;
        if (now.router == null) {
            Router base = freeFlow.router.get();
            now.router = now.free ? base : base.with(times(base.times()));
        }
        return now.router;
    }

    /** Those of this moment, from those at free flow. */
    public TravelTimes times(TravelTimes atLimits) {
        return atLimits.slowed(
                        arc -> works.isOpen(arc) ? network.metresPerSecond(arc) / speed(arc) : Double.POSITIVE_INFINITY)
                .with(speeds.turns);
    }

    /** Takes in one second. Returns whether the speeds have changed. */
    public boolean tick(List<Vehicle> vehicles) {
        if (clock.config().load() > 0) {
            for (Vehicle vehicle : vehicles) {
                if (vehicle.isOnRoad() && (vehicle.vx() != 0 || vehicle.vy() != 0)) {
                    driven.addTo(vehicle.arc(), 1);
                }
            }
            if (clock.now() % LOAD_SECONDS == 0) {
                load = driven;
                driven = new Int2IntOpenHashMap();
                speeds = measure();
                return true;
            }
        }
        return clock.secondOfDay() % PROFILE_SECONDS == 0 && refresh();
    }

    /** Follows the time of day and the rules. Returns whether the speeds have changed. */
    public boolean refresh() {
        boolean stale = !byClass().equals(speeds.byClass)
                || slot() != speeds.slot
                || (clock.config().load() == 0 && !load.isEmpty());
        if (!settingsInForce().equals(madeFrom)) {
            turns = followSettings();
            stale = true;
        }
        if (clock.config().load() == 0) {
            load.clear();
            driven.clear();
        }
        if (stale) {
            speeds = measure();
        }
        return stale;
    }

    private List<Double> byClass() {
        return clock.config().speeds().stream()
                .map(profile -> profile.at(clock.secondOfDay() / PROFILE_SECONDS * PROFILE_SECONDS))
                .toList();
    }

    private Speeds measure() {
        List<Double> byClass = byClass();
        double[] values = new double[network.arcCount()];
        Arrays.setAll(
                values,
                arc -> network.metresPerSecond(arc)
                        * byClass.get(
                                group(network.traits(RoadNetwork.roadOf(arc)).roadClass())));
        if (observed != null) {
            double[] shares = observed.shares(slot());
            Arrays.setAll(values, arc -> values[arc] * shares[arc]);
        }
        works.arcs().filter(works::isOpen).forEach(arc -> values[arc] *= works.share(arc));
        load.keySet().forEach(arc -> {
            int road = RoadNetwork.roadOf(arc);
            double cars = clock.config().load() * load.get(arc) / LOAD_SECONDS;
            double room = Math.max(SHORTEST, network.length(road))
                    * (group(network.traits(road).roadClass()) == 0 ? 2 : 1)
                    / METRES_PER_JAMMED_CAR;
            values[arc] *= Math.max(CRAWL, 1 - cars / room);
        });
        boolean free = observed == null
                && works.isEmpty()
                && load.isEmpty()
                && turns.isPlain()
                && byClass.stream().allMatch(share -> share == 1);
        return new Speeds(values, byClass, slot(), free, turns);
    }

    private static int group(RoadClass roadClass) {
        return roadClass.compareTo(RoadClass.TRUNK) <= 0 ? 0 : roadClass.compareTo(RoadClass.TERTIARY) <= 0 ? 1 : 2;
    }
}
