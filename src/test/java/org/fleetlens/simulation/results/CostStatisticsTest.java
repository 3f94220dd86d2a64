package org.fleetlens.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Copier;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.simulation.world.World;
import org.junit.jupiter.api.Test;

/** Vehicles drive 10 m/s here. */
class CostStatisticsTest {
    private static final List<String> PRICES = List.of(
            "cost.km=2",
            "cost.hour=36",
            "cost.day=864",
            "cost.kwh=5",
            "fare.base=3",
            "fare.km=10",
            "fare.minute=4",
            "co2.km=150",
            "co2.kwh=400",
            "dispatch.policy=nearest");

    private static Town priced(String... more) {
        return new Town(Stream.concat(PRICES.stream(), Stream.of(more)).toArray(String[]::new));
    }

    /** It drives 100 m empty and 600 m loaded, in 70 s. */
    private static Town oneRide(Town town) {
        town.cab(0, 0, "");
        town.trip(0, 100, 0, 700, 0);
        return town;
    }

    private static void expect(Town town, Metric metric, double value) {
        assertThat(town.run.summary().get(metric)).as(metric.key()).isCloseTo(value, within(1e-6));
    }

    @Test
    void oneVehicleOnOneRoadMatchesArithmetic() {
        Town town = oneRide(priced());
        town.until(200);
        expect(town, CostStatistics.COST, 1.4 + 2 + 2);
        expect(town, CostStatistics.PER_RIDE, 5.4);
        expect(town, CostStatistics.REVENUE, 3 + 6 + 4);
        expect(town, CostStatistics.CO2, 0.105);
    }

    @Test
    void aBatteryPaysAndEmitsByTheKwhAndItsDriverIsPaidWhileItCharges() {
        Town town = priced("battery.kwh=2", "battery.use=20", "battery.start=25", "cost.plug=432");
        town.charger(1000, 0, 3, 36);
        oneRide(town).until(200);
        assertThat(town.run.world().fleet().all().get(0).state()).isEqualTo(Vehicle.State.CHARGING);
        expect(town, CostStatistics.COST, 2 + 2 + 2 + 0.2 * 5 + 3);
        expect(town, CostStatistics.CO2, 0.08);
    }

    @Test
    void aPriceCountsFromWhenItIsSetAndACopyOfTheWorldAgrees() {
        Town town = oneRide(new Town("dispatch.policy=nearest"));
        town.until(5);
        assertThat(Summary.shown(List.of(town.run.summary()))).isEqualTo(Metrics.BASIC);
        town.perform(new Command.Change("cost.km", "10"));
        town.perform(new Command.Change("fare.km", "10"));
        expect(town, CostStatistics.COST, 0);
        town.until(30);
        town.perform(new Command.Change("cost.km", "100"));
        town.perform(new Command.Change("fare.km", "100"));
        town.perform(new Command.Change("cost.hour", "3600"));
        town.until(40);
        World copy = Copier.copy(town.run.world()).value();
        town.until(100);
        expect(town, CostStatistics.COST, 2.5 + 40 + 70);
        expect(town, CostStatistics.REVENUE, 6);
        assertThat(town.run.summary().get(CostStatistics.CO2)).isNaN();
        IntStream.range(0, 60).forEach(second -> copy.step(Progress.NONE, warning -> {}));
        assertThat(Summary.of(copy).figures()).isEqualTo(town.run.summary().figures());
    }

    @Test
    void theWarmUpIsLeftOut() {
        Town town = oneRide(priced("results.warmup=1"));
        town.trip(100, 700, 0, 1000, 0);
        town.until(50);
        expect(town, CostStatistics.COST, 0);
        town.until(260);
        expect(town, CostStatistics.PER_RIDE, 0.4 * 2 + 2 + 2);
        expect(town, CostStatistics.REVENUE, 3 + 3 + 2);
        expect(town, CostStatistics.CO2, 0.06);
    }

    @Test
    void aVehicleOffDutyCostsItsDayButNoDriver() {
        Town town = priced();
        town.perform(new Intervention.AddShift(1, 3_600, 7_200, IdleBehaviour.STAY));
        town.until(200);
        expect(town, CostStatistics.COST, 2);
    }

    @Test
    void aDetourDoesNotRaiseAFare() {
        Town town = priced("dispatch.policy=shared", "dispatch.detour=100");
        town.cab(0, 0, "seats=4");
        town.trip(0, 0, 0, 1000, 0);
        town.trip(5, 300, 100, 600, 100);
        town.until(300);
        assertThat(town.run.summary().get(TripStatistics.DETOUR)).isGreaterThan(10);
        expect(town, CostStatistics.REVENUE, 2 * 3 + 1.3 * 10 + 130 / 60.0 * 4);
    }

    @Test
    void aNegativePriceIsRefused() {
        assertThatThrownBy(() -> new Town().perform(new Command.Change("cost.km", "-1")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Cost per km must be a number from 0 to");
    }

    @Test
    void aQueueThatTheWarmUpLeftBehindCountsAmongTheVisits() {
        Town town = new Town("battery.kwh=40", "battery.start=10", "results.warmup=1");
        town.charger(0, 0, 1, 10);
        IntStream.range(0, 4).forEach(each -> town.cab(0, 0, ""));
        town.until(160);
        expect(town, EnergyStatistics.WAIT, 100);
    }
}
