package org.fleetlens.simulation.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.fleetlens.common.Progress;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Window;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Intervention;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is the same world with every vehicle woken in every second. */
class RestTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aVehicleAtRestMissesNothing(int seed) {
        String[] settings = {
            "demand.rate=3",
            "dispatch.repeat=10",
            "battery.kwh=" + (seed % 3 == 0 ? 1 : 0),
            "chargers.count=" + seed / 2 % 2
        };
        Town resting = new Town(settings);
        Town woken = new Town(settings);
        resting.run.stopChecking();
        woken.run.stopChecking();
        Random random = new Random(seed);
        for (int second = 0; second < 1_500; second++) {
            if (second % 30 == 0) {
                Command lever = lever(second / 30, random);
                resting.pull(lever);
                woken.pull(lever);
            }
            woken.run.world().fleet().wake();
            resting.run.advanceTo(second + 1, Progress.NONE);
            woken.run.advanceTo(second + 1, Progress.NONE);
            assertThat(vehicles(resting)).as("at %s s", second + 1).isEqualTo(vehicles(woken));
        }
        assertThat(resting.run.digest()).isEqualTo(woken.run.digest());
        assertThat(past(resting)).isNotEmpty().isEqualTo(past(woken));
    }

    /** Every habit, a spell in which all are shut in, and at last an index of history. */
    private static Command lever(int turn, Random random) {
        return switch (turn) {
            case 0, 1, 2, 3 ->
                new Command.AddVehicles(4, null, List.of(IdleBehaviour.values()).get(turn));
            case 4 -> new Intervention.Close(Town.area(-10, -10, 1_010, 700));
            case 7 -> new Intervention.Reopen(Intervention.Roads.ALL);
            case 40 -> new Command.Change("indexes", "mon-edge");
            default -> Town.randomLever(random);
        };
    }

    private static List<List<Object>> past(Town town) {
        return town.run.recall(Window.of(new Box(0, 0, 1_000, 1_000)), 1_200, 1_500).visits().stream()
                .map(visit -> List.<Object>of(visit.id(), visit.start(), visit.end(), visit.metres()))
                .toList();
    }

    private static List<List<Object>> vehicles(Town town) {
        return town.run.world().fleet().all().stream()
                .map(each ->
                        List.<Object>of(each.state(), each.point(), each.lastX(), each.lastY(), each.vx(), each.vy()))
                .toList();
    }
}
