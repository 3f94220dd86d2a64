package org.fleetlens.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PaceTest {
    @Test
    void onlyAClearShortfallReplacesTheSpeedAskedFor() {
        Pace pace = new Pace();
        pace.restart(0);
        assertThat(pace.given(100)).isEqualTo(100);
        LongStream.rangeClosed(1, 30).forEach(step -> pace.stepped(step * 50_000_000));
        assertThat(DoubleStream.of(10, 21, 100, Engine.FULL_SPEED).map(pace::given))
                .containsExactly(10.0, 21.0, 20.0, 20.0);
        pace.restart(0);
        assertThat(pace.given(100)).isEqualTo(100);
    }
}
