package org.fleetlens.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TradeOffTest {
    @Test
    void theUnbeatenAreThoseThatNoOtherBeatsPairByPair() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<TradeOff.Option> all = IntStream.range(0, 1 + round % 12)
                    .mapToObj(
                            i -> new TradeOff.Option(Map.of("vehicles", "" + i), random.nextInt(5), random.nextInt(5)))
                    .toList();
            assertThat(new TradeOff(all).unbeaten())
                    .containsExactlyInAnyOrderElementsOf(all.stream()
                            .filter(one -> all.stream()
                                    .noneMatch(other ->
                                            Math.max(other.cost() - one.cost(), other.meanWait() - one.meanWait()) <= 0
                                                    && other.cost() + other.meanWait() < one.cost() + one.meanWait()))
                            .toList());
        }
    }
}
