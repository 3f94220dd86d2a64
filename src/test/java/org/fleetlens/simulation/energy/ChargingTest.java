package org.fleetlens.simulation.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fleetlens.common.Copier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.analysis.Digest;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.model.Battery;
import org.fleetlens.simulation.model.Charger;
import org.fleetlens.simulation.model.Chargers;
import org.fleetlens.simulation.model.EnergyMeter;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.results.EnergyStatistics;
import org.fleetlens.simulation.results.FleetStatistics;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.scenario.BatterySpec;
import org.fleetlens.simulation.scenario.ChargerCommand;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.simulation.world.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChargingTest {
    private static Vehicle first(Town town) {
        return town.run.world().fleet().all().get(0);
    }

    private static double figure(Town town, Metric metric) {
        return town.run.summary().get(metric);
    }

    private static void cab(Town town, double x, double y, double kwh, double percent) {
        town.perform(new Command.PlaceVehicles(
                List.of(new Place(x, y)),
                IdleBehaviour.STAY,
                List.of(),
                List.of(),
                List.of(new BatterySpec(kwh, null, percent))));
    }

    private static long untilState(Town town, Vehicle vehicle, Vehicle.State state) {
        for (long end = town.run.world().clock().now() + 5_000; vehicle.state() != state; ) {
            assertThat(town.run.world().clock().now())
                    .as("the time before it is %s", state)
                    .isLessThan(end);
            town.until(town.run.world().clock().now() + 1);
        }
        return town.run.world().clock().now();
    }

    /** 2 kWh at 20 kWh per 100 km last 10 km, so 100 m are 1%. */
    @Test
    void oneVehicleOnOneRoadMatchesArithmetic() {
        Town town = new Town(
                "battery.kwh=2", "battery.use=20", "battery.start=25", "charging.to=95", "dispatch.policy=nearest");
        town.charger(1000, 0, 1, 36);
        town.cab(0, 0, "");
        town.trip(0, 100, 0, 700, 0);
        town.until(70);
        Battery battery = first(town).battery();
        assertThat(battery.kwh()).isCloseTo(0.5 - 0.14, within(1e-6));

        assertThat(untilState(town, first(town), Vehicle.State.CHARGING)).isBetween(100L, 101L);
        town.until(151);
        assertThat(battery.kwh()).isCloseTo(0.3 + 0.01 * 50.5, within(0.0051));

        // 1.3 kWh at 36 kW take 130 s. From 80% to 95% the power falls to 40%, which takes 50 s × ln 2.5.
        assertThat((double) untilState(town, first(town), Vehicle.State.PARKED))
                .isCloseTo(101 + 130 + 50 * Math.log(2.5), within(1.0));
        assertThat(battery.level()).isCloseTo(0.95, within(1e-9));
        assertThat(figure(town, EnergyStatistics.USED)).isCloseTo(0.2, within(1e-6));
        assertThat(figure(town, EnergyStatistics.CHARGED)).isCloseTo(1.6, within(1e-6));
        assertThat(figure(town, EnergyStatistics.PEAK)).isCloseTo(36, within(1e-6));
        assertThat(figure(town, EnergyStatistics.CHARGES)).isEqualTo(1);
        assertThat(figure(town, EnergyStatistics.WAIT)).isZero();
    }

    @Test
    void aVehicleGoesWhereItIsReadySoonestCountingTheQueue() {
        Town town = new Town("battery.use=20");
        town.charger(100, 0, 1, 36);
        town.charger(900, 0, 1, 36);
        town.charger(0, 100, 5, 3);
        IntStream.range(0, 3).forEach(each -> cab(town, 0, 0, 2, 15));
        town.until(1);
        assertThat(town.run.world().charging().chargers().all())
                .extracting(
                        charger -> charger.expected().stream().map(Vehicle::id).toList())
                .containsExactly(List.of(1, 3), List.of(2), List.of());
        town.until(400);
        assertThat(figure(town, EnergyStatistics.WAIT))
                .as("the third waits for the first's 1.32 kWh")
                .isCloseTo(132 / 3.0, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"batch", "nearest", "shared"})
    void noPolicyGivesARideThatLeavesTooLittleToReachACharger(String policy) {
        for (double percent : new double[] {24.9, 25.1}) {
            // 200 m to the person, 800 m of ride, 1,000 m to the charger and 500 m in reserve.
            Town town =
                    new Town("battery.use=20", "charging.below=0", "dispatch.repeat=10", "dispatch.policy=" + policy);
            town.charger(0, 0, 1, 36);
            cab(town, 0, 0, 2, percent);
            town.perform(new Command.PlaceVehicles(List.of(new Place(900, 900)), IdleBehaviour.STAY));
            town.trip(0, 200, 0, 1000, 0);
            assertThat(town.until(400))
                    .singleElement()
                    .extracting(TripRecord::vehicle)
                    .isEqualTo(percent > 25 ? 1 : 2);
        }
    }

    @Test
    void aVehicleAboveTheThresholdChargesIfThatIsWhatARideNeeds() {
        Town town = new Town("battery.use=20", "charging.below=0", "dispatch.policy=nearest");
        town.charger(0, 0, 1, 36);
        cab(town, 0, 0, 2, 22);
        town.trip(0, 200, 0, 1000, 0);
        assertThat(town.until(400))
                .singleElement()
                .extracting(TripRecord::outcome)
                .isEqualTo(TripRecord.Outcome.DELIVERED);
        assertThat(figure(town, EnergyStatistics.CHARGED)).isPositive();
    }

    @Test
    void oneThatRunsFlatAfterAClosureStopsAndItsPassengerArrivesInAnother() {
        Town town = new Town(
                "battery.use=20",
                "battery.reserve=0",
                "charging.below=0",
                "dispatch.policy=nearest",
                "indexes=quadtree,tpr");
        town.charger(1000, 0, 1, 36);
        cab(town, 0, 0, 2, 11);
        town.trip(0, 0, 0, 1000, 0);
        town.until(5);
        town.perform(new Intervention.Close(Town.area(540, -10, 560, 650)));
        untilState(town, first(town), Vehicle.State.FLAT);
        Point stopped = first(town).point();
        assertThat(figure(town, FleetStatistics.LOADED)).isCloseTo(1.1, within(1e-6));
        assertThat(town.run.trips())
                .singleElement()
                .extracting(TripRecord::outcome)
                .isEqualTo(TripRecord.Outcome.WAITING);

        town.cab(0, 0, "");
        assertThat(town.until(900))
                .singleElement()
                .extracting(TripRecord::outcome)
                .isEqualTo(TripRecord.Outcome.DELIVERED);
        assertThat(first(town).point()).isEqualTo(stopped);
        assertThat(figure(town, EnergyStatistics.FLAT)).isEqualTo(1);
    }

    @Test
    void cruisingVehiclesTurnBackInTimeWithNoThreshold() {
        Town town = new Town("battery.kwh=1", "charging.below=0", "chargers.count=1", "chargers.plugs=5");
        town.perform(new Command.AddVehicles(5, null, IdleBehaviour.CRUISE));
        town.until(3_000);
        assertThat(figure(town, EnergyStatistics.FLAT)).isZero();
        assertThat(figure(town, EnergyStatistics.CHARGES)).isGreaterThan(20);
        assertThat(figure(town, EnergyStatistics.USED))
                .isCloseTo(0.18 * figure(town, FleetStatistics.EMPTY), within(1e-6));
    }

    @Test
    void toppingUpKeepsHalfOfTheFleetFreeAndMakesNoQueue() {
        Town town = new Town(
                "battery.kwh=4", "battery.start=50", "charging.top-up=60", "chargers.count=2", "chargers.plugs=10");
        town.perform(new Command.AddVehicles(10, null, IdleBehaviour.STAY));
        town.until(61);
        assertThat(town.run.world().results().freeVehicles()).isEqualTo(5);
        town.until(900);
        assertThat(figure(town, EnergyStatistics.CHARGES)).isEqualTo(10);
        assertThat(figure(town, EnergyStatistics.WAIT)).isZero();
    }

    @Test
    void aShareOfTheFleetIsElectricAndAChangedBatteryKeepsItsLevel() {
        Town town = new Town("battery.kwh=40", "battery.share=30", "battery.start=50");
        town.perform(new Command.AddVehicles(100, null, IdleBehaviour.STAY));
        town.perform(new Command.Change("battery.start", "100"));
        town.perform(new Command.Change("battery.kwh", "60"));
        assertThat(town.run.world().fleet().all().stream().map(Vehicle::battery).filter(Objects::nonNull))
                .hasSize(30)
                .allMatch(battery -> battery.kwh() == 30);
    }

    @Test
    void badInputGetsAClearMessageAndChangesNothing() {
        Town town = new Town();
        assertThatThrownBy(() -> town.charger(9_000, 9_000, 1, 50))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no connected road");
        assertThatThrownBy(() -> town.charger(0, 0, 0, 50)).hasMessage("A charger has from 1 to 1,000 plugs, not 0.");
        assertThatThrownBy(() -> town.charger(0, 0, 1, -5)).hasMessageContaining("kW, not -5.");
        assertThatThrownBy(() -> town.perform(new Command.Change("battery.kwh", "0.05")))
                .hasMessageContaining("too small for any ride");
        assertThatThrownBy(() -> cab(town, 0, 0, 0.05, 100)).hasMessageContaining("too small for any ride");
        assertThatThrownBy(() -> town.perform(new Command.Change("charging.below", "90")))
                .hasMessageContaining("would never end");
        assertThat(town.run.scenario().commands()).isEmpty();
        assertThat(town.run.world().fleet().all()).isEmpty();
    }

    @Test
    void ridesBeyondEveryBatteryAndALackOfChargersAreReported() {
        Town town = new Town("battery.kwh=0.3", "battery.use=20", "dispatch.policy=nearest");
        town.cab(0, 0, "");
        town.trip(0, 0, 0, 1000, 1000);
        town.trip(5, 0, 0, 1000, 300);
        town.until(200);
        List<String> warnings = new ArrayList<>();
        town.run.drainWarnings(warnings::add);
        assertThat(warnings)
                .anyMatch(text -> text.contains("Request 1 needs a range of 2"))
                .anyMatch(text -> text.contains("there is no charger"));
    }

    /** Crommelin's exact mean for c servers: the sum over i of (1/i) × the sum over j > ic of (j − ic) × Poisson(j; iλD), ÷ λ. */
    private static double meanWaitOfMdc(double rate, double service, int servers) {
        double queue = 0;
        for (int i = 1; i <= 400; i++) {
            double mean = i * rate * service;
            double logTerm = -mean;
            for (int j = 1; j < 2 * i * servers + 60; j++) {
                logTerm += Math.log(mean / j);
                queue += Math.max(0, j - i * servers) * Math.exp(logTerm) / i;
            }
        }
        return queue / rate;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aChargersQueueIsMdc(int plugs) {
        assertThat(meanWaitOfMdc(0.007, 100, 1))
                .as("Pollaczek-Khinchine")
                .isCloseTo(0.7 * 100 / (2 * 0.3), within(0.01));
        double service = 120;
        double rate = 0.7 * plugs / service;
        EnergyMeter meter = new EnergyMeter();
        Charger charger = new Chargers(Town.GRID, meter)
                .place(List.of(new ChargerCommand.Site(new Place(0, 0), new ChargerCommand.Rating(plugs, 36), "")), 10)
                .get(0);
        Random random = new Random(plugs);
        double next = 0;
        for (long now = 1; meter.read().arrivals() < 100_000; now++) {
            for (; next <= now; next -= Math.log(1 - random.nextDouble()) / rate) {
                Vehicle vehicle = new Vehicle(1, IdleBehaviour.STAY, charger.position());
                vehicle.fit(new Battery(2, 1e-4, 0.2, meter));
                charger.arrive(vehicle, next);
            }
            charger.serve(now, 0.8, done -> {});
        }
        assertThat(meter.read().queuedSeconds() / meter.read().arrivals())
                .isCloseTo(meanWaitOfMdc(rate, service, plugs), withinPercentage(5));
    }

    private static Command electricLever(Random random) {
        List<String> changes = List.of(
                "battery.kwh=0.6",
                "battery.kwh=1.5",
                "battery.kwh=0",
                "battery.use=25",
                "battery.share=60",
                "battery.share=100",
                "battery.reserve=0",
                "charging.below=0",
                "charging.below=40",
                "charging.to=100",
                "charging.to=70",
                "charging.top-up=60",
                "chargers.count=0",
                "chargers.count=3",
                "chargers.where=stands",
                "chargers.where=depot",
                "chargers.plugs=1",
                "chargers.kw=8");
        String[] change = changes.get(random.nextInt(changes.size())).split("=", 2);
        ChargerCommand.Rating rating = new ChargerCommand.Rating(1 + random.nextInt(3), 5 + random.nextInt(30));
        return switch (random.nextInt(6)) {
            case 0 ->
                new ChargerCommand.Add(List.of(
                        new ChargerCommand.Site(new Place(random.nextInt(1000), random.nextInt(1000)), rating, "")));
            case 1 -> new ChargerCommand.Rate(1 + random.nextInt(3), rating);
            case 2 -> new ChargerCommand.Remove(1 + random.nextInt(3));
            default -> new Command.Change(change[0], change[1]);
        };
    }

    @Test
    void theChecksHoldUnderRandomLeversAndGoingBackGivesTheSameWorld() {
        double charges = 0;
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Town town = new Town(
                    "indexes=" + (seed % 4 == 0 ? "tpr" : "none"),
                    "battery.kwh=0.8",
                    "battery.start=50",
                    "chargers.count=2",
                    "chargers.kw=15",
                    "demand.rate=5",
                    "dispatch.repeat=10");
            town.perform(new Command.AddVehicles(12, null, IdleBehaviour.STAND));
            for (int second = 20; second <= 1_500; second += 20) {
                town.until(second);
                town.pull(random.nextBoolean() ? Town.randomLever(random) : electricLever(random));
            }
            charges += figure(town, EnergyStatistics.CHARGES);
            World copy = Copier.copy(town.run.world()).value();
            town.until(1_700);
            IntStream.range(0, 200).forEach(second -> copy.step(Progress.NONE, warning -> {}));
            assertThat(Digest.of(copy)).isEqualTo(Digest.of(town.run.world()));
        }
        assertThat(charges).isGreaterThan(200);
    }

    private static void assertCaught(String complaint, Consumer<World> tampering) {
        Town town = new Town("battery.kwh=2", "battery.start=10");
        town.charger(0, 0, 1, 36);
        town.cab(0, 0, "");
        cab(town, 500, 0, 2, 90);
        town.until(5);
        tampering.accept(town.run.world());
        assertThatThrownBy(() -> town.until(6))
                .isInstanceOf(BrokenInvariant.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void theChecksCatchEnergyThatComesFromNowhere() {
        assertCaught(
                "from 1 plug of 36 kW",
                world -> world.charging().chargers().all().get(0).serve(5, 0.8, done -> {}));
        assertCaught("its batteries gained", world -> {
            Charger foreign = new Chargers(Town.GRID, new EnergyMeter())
                    .place(List.of(new ChargerCommand.Site(new Place(0, 0), new ChargerCommand.Rating(1, 36), "")), 10)
                    .get(0);
            foreign.arrive(world.fleet().all().get(1), 0);
            foreign.serve(5, 1, done -> {});
        });
        assertCaught("m on 0.000000 kWh", world -> world.fleet().all().get(1).placeAt(505, 0, 0, 0));
    }
}
