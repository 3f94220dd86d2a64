package org.fleetlens.simulation.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.fleetlens.common.Progress;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.scenario.Command;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is the same world with every vehicle woken in every second. */
class RestTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aVehicleAtRestMissesNothing(int seed) {
        String[] settings = {
            "demand.rate=3", "dispatch.repeat=10", "battery.kwh=" + (seed % 3 == 0 ? 1 : 0), "chargers.count=2"
        };
        Town resting = new Town(settings);
        Town woken = new Town(settings);
        resting.run.stopChecking();
        woken.run.stopChecking();
        Random random = new Random(seed);
        for (int second = 0; second < 1_500; second++) {
            if (second % 30 == 0) {
                Command lever = second < 120
                        ? new Command.AddVehicles(4, null, IdleBehaviour.values()[second / 30])
                        : second == 1_200 ? new Command.Change("indexes", "mon-edge") : Town.randomLever(random);
                resting.pull(lever);
                woken.pull(lever);
            }
            woken.run.world().fleet().wake();
            resting.run.advanceTo(second + 1, Progress.NONE);
            woken.run.advanceTo(second + 1, Progress.NONE);
            assertThat(vehicles(resting)).as("at %s s", second + 1).isEqualTo(vehicles(woken));
        }
        assertThat(resting.run.digest()).isEqualTo(woken.run.digest());
        assertThat(resting.run.counters()).isEqualTo(woken.run.counters());
    }

    private static List<List<Object>> vehicles(Town town) {
        return town.run.world().fleet().all().stream()
                .map(each ->
                        List.<Object>of(each.state(), each.point(), each.lastX(), each.lastY(), each.vx(), each.vy()))
                .toList();
    }
}
