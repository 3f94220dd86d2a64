package org.fleetlens.simulation.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.scenario.Command;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActivityTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 100, 5_000})
    void messagesThatAreHeldBackFlashAsTheOthersDo(int messages) {
        Town town = new Town();
        town.perform(new Command.AddVehicles(50, null, IdleBehaviour.STAY));
        Supplier<Activity> fresh = () ->
                new Activity(Town.GRID.network().bounds(), town.run.world().activeIndexes()::find);
        Consumer<Activity> send =
                activity -> new Random(1).ints(messages, 2, 102).forEach(n -> activity.message(n / 2, n % 2 == 1));
        Activity direct = fresh.get();
        Activity held = fresh.get();
        direct.message(1, true);
        held.message(1, true);

        send.accept(direct);
        held.holdMessagesDuring(() -> send.accept(held));
        assertThat(held.flashes()).isNotEmpty().isEqualTo(direct.flashes());
    }
}
