package org.fleetlens.simulation.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.Settings;
import org.fleetlens.routing.Route;
import org.fleetlens.simulation.config.PriceSettings;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.fleet.Fleet;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.EnergyMeter;
import org.fleetlens.simulation.model.Events;
import org.fleetlens.simulation.model.Person;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.model.Vehicle;

/** Adds up what the fleet costs and emits, each second and each metre at the prices then in force. */
public final class CostStatistics implements Statistics, Events.StepListener, Events.RequestListener {
    public static final Metric COST = new Metric(
            "cost",
            "Cost",
            Metric.Unit.MONEY,
            "Of vehicles, drivers, kilometres, energy and plugs, at the prices in force at the time.");
    public static final Metric REVENUE = new Metric(
            "revenue",
            "Revenue",
            Metric.Unit.MONEY,
            "The fares of those who were served, each for the direct ride at the pick-up.");
    public static final Metric PER_RIDE = new Metric(
            "cost_per_ride",
            "Cost per ride",
            Metric.Unit.MONEY,
            "The cost, divided among those who were served since it was first set.");
    public static final Metric CO2 = new Metric(
            "co2_kg",
            "CO₂ emitted",
            Metric.Unit.KG,
            "By the kilometre for vehicles with no battery, and by the kWh for the others.");

    static final Statistics.Provider PROVIDER = new Statistics.Provider(
            List.of(COST, REVENUE, PER_RIDE, CO2),
            (world, earlier) -> new CostStatistics(world, earlier.get(FleetStatistics.class)));

    /** The sums at one moment, and the odometer and the energy meter as they then stood. */
    @Immutable
    private record Account(long seconds, double cost, double grams, double metres, EnergyMeter.Reading meter) {}

    private final Statistics.Sources world;
    private final FleetStatistics fleet;
    private final Fares fares = new Fares();
    private final List<Account> samples = new ArrayList<>();

    /** In force since {@code settled}. */
    private Settings prices = WorldSettings.DEFAULTS;

    private Account settled = new Account(0, 0, 0, 0, new EnergyMeter().read());
    private long dutySeconds;
    private long vehicleSeconds;
    private long plugSeconds;
    private boolean hadCosts;
    private boolean hadFares;
    private boolean hadEmissions;

    private CostStatistics(Statistics.Sources world, FleetStatistics fleet) {
        this.world = world;
        this.fleet = fleet;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // every change makes new settings
    public void beforeDriving(long now) {
        Settings inForce = world.clock().config().settings();
        if (inForce != prices) {
            settled = present();
            dutySeconds = 0;
            vehicleSeconds = 0;
            plugSeconds = 0;
            prices = inForce;
            hadCosts |= PriceSettings.anySet(PriceSettings.COSTS, prices);
            hadFares |= PriceSettings.anySet(PriceSettings.FARES, prices);
            hadEmissions |= PriceSettings.anySet(PriceSettings.EMISSIONS, prices);
        }
        if ((hadCosts || hadEmissions) && FleetStatistics.isSampled(now)) {
            samples.add(present());
        }
        if (hadCosts) {
            for (Charger charger : world.charging().chargers().all()) {
                plugSeconds += charger.rating().plugs();
            }
            Fleet vehicles = world.fleet();
            vehicleSeconds += vehicles.all().size();
            dutySeconds +=
                    vehicles.all().size() - vehicles.count(Vehicle.State.OFF_DUTY) - vehicles.count(Vehicle.State.FLAT);
        }
    }

    private Account present() {
        EnergyMeter.Reading meter = world.charging().batteries().meter().read();
        double km = (fleet.metres() - settled.metres) / 1000;
        double kmOnFuel = Math.max(0, km - (meter.metres() - settled.meter.metres()) / 1000);
        double kwh = meter.usedKwh() - settled.meter.usedKwh();
        return new Account(
                world.clock().now(),
                settled.cost
                        + km * prices.number(PriceSettings.COST_KM)
                        + kwh * prices.number(PriceSettings.COST_KWH)
                        + dutySeconds * prices.number(PriceSettings.COST_HOUR) / 3_600
                        + vehicleSeconds * prices.number(PriceSettings.COST_DAY) / TimeOfDay.DAY
                        + plugSeconds * prices.number(PriceSettings.COST_PLUG) / TimeOfDay.DAY,
                settled.grams
                        + kmOnFuel * prices.number(PriceSettings.CO2_KM)
                        + kwh * prices.number(PriceSettings.CO2_KWH),
                fleet.metres(),
                meter);
    }

    @Override
    public void pickedUp(Person person, boolean again) {
        if (!again && (hadCosts || hadFares)) {
            fares.agree(person, fare(person), hadCosts);
        }
    }

    private double fare(Person person) {
        double perKm = prices.number(PriceSettings.FARE_KM);
        double perMinute = prices.number(PriceSettings.FARE_MINUTE);
        Optional<Route> direct = perKm + perMinute > 0
                ? world.traffic().router().route(person.position(), person.destination())
                : Optional.empty();
        return prices.number(PriceSettings.FARE_BASE)
                + direct.map(route -> perKm * route.metres() / 1000 + perMinute * route.seconds() / 60)
                        .orElse(0.0);
    }

    @Override
    public void left(Person person, TripRecord.Outcome outcome, double when) {
        if (hadCosts || hadFares) {
            fares.end(person, outcome == TripRecord.Outcome.DELIVERED);
        }
    }

    @Override
    public void report(Map<Metric, Double> figures) {
        Settings inForce = world.clock().config().settings();
        double warmUp = world.clock().config().warmUp();
        Account last = present();
        Optional<Account> first = world.clock().now() <= warmUp
                ? Optional.of(last)
                : samples.stream().filter(sample -> sample.seconds <= warmUp).reduce((earlier, later) -> later);
        Fares.Takings takings = fares.since(warmUp, world.people().all());
        double cost = hadCosts || PriceSettings.anySet(PriceSettings.COSTS, inForce)
                ? last.cost - first.map(Account::cost).orElse(0.0)
                : Double.NaN;
        figures.put(COST, cost);
        figures.put(
                REVENUE,
                hadFares || PriceSettings.anySet(PriceSettings.FARES, inForce) ? takings.revenue() : Double.NaN);
        figures.put(PER_RIDE, takings.rides() == 0 ? Double.NaN : cost / takings.rides());
        figures.put(
                CO2,
                hadEmissions || PriceSettings.anySet(PriceSettings.EMISSIONS, inForce)
                        ? (last.grams - first.map(Account::grams).orElse(0.0)) / 1000
                        : Double.NaN);
    }
}
