package org.fleetlens.simulation.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.simulation.Town;
import org.fleetlens.simulation.results.Gaps;
import org.fleetlens.simulation.scenario.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
    /** Each person has a vehicle of their own, which starts so many metres to the east. */
    private static void crowd(Town town, int people, int y, int metres) {
        for (int i = 0; i < people; i++) {
            town.cab(50 + metres, y, "");
            town.trip(0, 50, y, 0, y);
        }
    }

    private static Command.Outline strip(String id, int y) {
        return new Command.Outline(
                id, "", "POLYGON((0 %1$d, 1000 %1$d, 1000 %2$d, 0 %2$d, 0 %1$d))".formatted(y - 50, y + 50));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theGapLeavesOutAZoneWithAHandfulOfRequests(boolean zoned) {
        Town town = new Town("dispatch.policy=nearest");
        if (zoned) {
            town.perform(new Command.SetZones(List.of(strip("a", 100), strip("b", 500), strip("c", 900)), List.of()));
        }
        crowd(town, 20, 100, 100);
        crowd(town, 20, 500, 250);
        crowd(town, 19, 900, 400);
        town.until(100);
        assertThat(town.run.summary().districts()).hasSize(3);
        assertThat(town.run.summary().get(Gaps.WAIT)).isCloseTo(15, within(1e-6));
        assertThat(town.run.summary().get(Gaps.UNSERVED)).isZero();
    }

    @Test
    void thoseWhoGaveUpAreUnserved() {
        Town town = new Town("dispatch.policy=nearest", "demand.patience=1");
        crowd(town, 20, 100, 100);
        town.until(50);
        assertThat(town.run.summary().get(Gaps.UNSERVED)).as("of one zone").isNaN();
        IntStream.range(0, 25).forEach(each -> town.trip(0, 1000, 1000, 0, 0));
        town.until(200);
        assertThat(town.run.summary().get(Gaps.UNSERVED)).isEqualTo(20);
    }
}
