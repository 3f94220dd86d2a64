package org.fleetlens.simulation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.model.HeapRoom;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.FleetSize;
import org.fleetlens.simulation.scenario.Scenario;
import org.junit.jupiter.api.Test;

class LargeFleetTest {
    private static Command add(int count) {
        return new Command.AddVehicles(count, null, IdleBehaviour.CRUISE);
    }

    private static Scenario ofFormat1(Command... commands) {
        return new Scenario(1, 0, WorldSettings.FORMAT_1, List.of()).adding(0, List.of(commands), 0);
    }

    private static Run run(Scenario scenario) {
        return new Run(Town.GRID, () -> Town.ROUTER, scenario);
    }

    @Test
    void aSessionOfTheFirstReleaseLeavesOutWhatThatLeftOut() {
        Run run = run(ofFormat1(add(10), add(249_991), add(5)));
        run.advanceTo(3, Progress.NONE);
        Run without = run(ofFormat1(add(10), add(5)));
        without.advanceTo(3, Progress.NONE);

        List<String> warnings = new ArrayList<>();
        run.drainWarnings(warnings::add);
        assertThat(warnings).singleElement().asString().contains("at most 250,000 vehicles", "vehicle.limit");
        assertThat(run.digest()).isEqualTo(without.digest());
    }

    @Test
    void onlyAFleetAboveTheOldLimitLiftsIt() {
        Scenario old = ofFormat1(add(10));
        assertThat(old.overriding(Map.of("vehicles", "250000")).settings()).isEqualTo(old.settings());
        Scenario large = old.overriding(Map.of("vehicles", "1000000"));
        assertThat(FleetSize.of(large)).isEqualTo(1_000_000);
        assertThat(large.settings().whole(WorldSettings.VEHICLE_LIMIT)).isEqualTo(1_000_000);
        assertThatThrownBy(() -> old.overriding(Map.of("vehicles", "1000001"))).isInstanceOf(InputException.class);
    }

    @Test
    void aMillionFitFourGigabytesAndNotHalfOfOne() {
        assertThatCode(() -> HeapRoom.require(1_000_000, 1, 4L << 30)).doesNotThrowAnyException();
        assertThatThrownBy(() -> HeapRoom.require(1_000_000, 1, 512L << 20))
                .hasMessageContainingAll("1,000,000 vehicles", "Java has 512 MB", "-Xmx2g");
    }

    @Test
    void aFleetThatTheHeapCannotHoldIsRefusedAndNeverLeftOut() {
        assumeTrue(Runtime.getRuntime().maxMemory() < 1_500L << 20);
        Run run = new Town("indexes=qplusr,sp,asp,qh,eqh,quadtree").run;
        run.perform(add(10), Progress.NONE);
        run.advanceTo(5, Progress.NONE);
        Scenario before = run.scenario();
        String digest = run.digest();
        Scenario large = before.overriding(Map.of("vehicles", "1000000"));

        assertThatThrownBy(() -> run.perform(add(999_990), Progress.NONE)).hasMessageContaining("-Xmx");
        assertThatThrownBy(() -> run.editor().change(large, Progress.NONE)).hasMessageContaining("-Xmx");
        assertThatThrownBy(() -> run.fork(large).advanceTo(0, Progress.NONE)).hasMessageContaining("-Xmx");
        assertThat(run.scenario()).isEqualTo(before);
        assertThat(run.digest()).isEqualTo(digest);
    }

    @Test
    void aCommandThatRunsOutOfMemoryHalfwayChangesNothing() {
        Town asked = new Town("indexes=qplusr");
        Town control = new Town("indexes=qplusr");
        for (Town town : List.of(asked, control)) {
            town.perform(add(40));
            town.until(3);
        }
        AtomicInteger left = new AtomicInteger(20);
        assertThatThrownBy(() -> asked.run.perform(new Command.Change("qplusr.capacity", "4"), (phase, share) -> {
                    if (left.decrementAndGet() == 0) {
                        throw new OutOfMemoryError();
                    }
                }))
                .isInstanceOf(OutOfMemoryError.class);

        assertThat(asked.run.now()).isEqualTo(3);
        asked.until(15);
        control.until(15);
        assertThat(asked.run.counters()).isEqualTo(control.run.counters());
        assertThat(asked.run.digest()).isEqualTo(control.run.digest());
    }
}
