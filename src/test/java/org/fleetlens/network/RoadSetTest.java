package org.fleetlens.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlens.Fixtures;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.junit.jupiter.api.Test;

class RoadSetTest {
    @Test
    void theRoadsNearABoxAreThoseThatAScanFinds() {
        Random random = new Random(1);
        for (int side : new int[] {2, 3, 7, 25}) {
            RoadNetwork town = side < 7 ? Fixtures.grid(side) : Fixtures.randomTown(random, side);
            RoadSet set = new RoadSet(town, road -> road % 5 != 1);
            for (int i = 0; i < 200; i++) {
                // Round a junction, so that boxes touch.
                Point at = town.junction(random.nextInt(town.junctionCount()));
                Box box = Box.around(at.x(), at.y(), i % 4 == 0 ? 0 : random.nextDouble(400));
                assertThat(set.near(box))
                        .isEqualTo(IntStream.range(0, town.roadCount())
                                .filter(road ->
                                        road % 5 != 1 && town.shapes().box(road).meets(box))
                                .toArray());
            }
            assertThat(new RoadSet(town, road -> false).near(town.bounds())).isEmpty();
        }
    }
}
