package org.fleetlens.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.junit.jupiter.api.Test;

class LookaheadTest {
    private static final int OBJECTS = 300;

    @Test
    void itChangesNothingAndCountsNothing() {
        assertThat(play(true)).isEqualTo(play(false));
    }

    /** Through splits and merges, into regions and out, and beyond the border. */
    private static List<Object> play(boolean ahead) {
        Counters counters = new Counters();
        PositionIndex index = (PositionIndex) Indexes.QPLUSR.create(
                new Box(0, 0, 1_000, 1_000),
                Settings.of(Indexes.PARAMETERS).with("qplusr.capacity", "4"),
                counters,
                null);
        index.setRegions(List.of(new Box(100, 100, 400, 400)));
        Random random = new Random(1);
        int[] ids = IntStream.range(0, OBJECTS).toArray();
        for (int present = 1; present <= OBJECTS; present++) {
            index.insert(present - 1, 500, 500, 0, 0);
            double[] xs = random.doubles(present, -50, 1_050).toArray();
            double[] ys = random.doubles(present, -50, 1_050).toArray();
            if (ahead) {
                ((Lookahead) index).expect(ids.clone(), xs.clone(), ys.clone(), present);
            }
            for (int id = 0; id < present; id++) {
                index.move(id, xs[id], ys[id], 30 * random.nextInt(2), 0);
            }
        }
        index.check();
        return List.of(counters.read(), index.describe());
    }
}
