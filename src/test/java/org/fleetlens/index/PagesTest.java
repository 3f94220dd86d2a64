package org.fleetlens.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Benches.Bench;
import org.junit.jupiter.api.Test;

class PagesTest {
    /** The textbook reference string, which gives twelve faults under LRU with three frames. */
    @Test
    void theCacheIsLeastRecentlyUsed() {
        Counters counters = new Counters();
        Pages pages = Benches.pages(counters, 3);
        LongStream.of(7, 0, 1, 2, 0, 3, 0, 4, 2, 3, 0, 3, 2, 1, 2, 0, 1, 7, 0, 1)
                .forEach(pages::access);
        assertThat(counters.read()).extracting(Counters.Reading::total).containsExactly(20L, 12L, 0L);
    }

    /** The hashing paper's figure: a page of 4 KB holds 204 objects. */
    @Test
    void capacityFollowsFromThePageSize() {
        Bench qh = Benches.of("qh", "capacity=page");
        IntStream.range(0, 204).forEach(id -> qh.put(id, 4 * id, 4 * id));
        assertThat(qh.count(Measure.SPLITS)).isZero();
        qh.put(204, 1, 999);
        assertThat(qh.count(Measure.SPLITS)).isOne();
        assertThat(qh.count(Pages.IN_USE)).isEqualTo(4);
    }

    @Test
    void aFullBucketGrowsAChainThatAQueryReadsWhole() {
        Bench sp = Benches.of("sp", "buckets=1");
        IntStream.range(0, 409).forEach(id -> sp.put(id, 5, 5));
        assertThat(sp.count(Pages.IN_USE)).isEqualTo(3);
        long before = sp.count(Measure.PAGES);
        sp.index().range(Box.around(5, 5, 1));
        assertThat(sp.count(Measure.PAGES) - before).isEqualTo(3);
        sp.index().delete(0);
        assertThat(sp.count(Pages.IN_USE)).isEqualTo(2);
    }
}
