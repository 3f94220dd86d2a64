package org.fleetlens.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Progress;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.NetworkBuilder;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;
import org.junit.jupiter.api.Test;

class RouterTest {
    @Test
    void everyKindOfQueryEqualsDijkstraBeforeAndAfterClosures() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            RoadNetwork town = Fixtures.randomTown(random, 2 + seed % 14);
            List<RoadPosition> spots = Fixtures.randomPositions(random, town, 14);
            Router open = Router.prepare(town);
            holdAgainstDijkstra(open.with(Fixtures.randomClosures(random, town, 0.12)), spots);
            holdAgainstDijkstra(open, spots);
        }
    }

    @Test
    void everyKindOfQueryEqualsDijkstraInGothenburg() {
        Router router = Fixtures.gothenburgRouter();
        holdAgainstDijkstra(
                router, Fixtures.randomPositions(new Random(7), router.times().network(), 25));
        Random random = new Random(8);
        holdAgainstDijkstra(
                router.with(Fixtures.randomClosures(random, router.times().network(), 0.02)),
                Fixtures.randomPositions(random, router.times().network(), 15));
    }

    @Test
    void aOneWayRingIsDrivenRoundToReachWhatLiesBehind() {
        NetworkBuilder ring = new NetworkBuilder();
        ring.add(new double[] {0, 0, 100, 0, 100, 100, 0, 100, 0, 0}, Fixtures.street(36, 0));
        Router router = Router.prepare(ring.build());
        Route route =
                router.route(new RoadPosition(0, 80), new RoadPosition(0, 20)).orElseThrow();
        assertThat(route.metres()).isEqualTo(340);
        assertThat(route.seconds()).isEqualTo(34);
        assertThat(router.millis(new RoadPosition(0, 20), new RoadPosition(0, 80)))
                .isEqualTo(6_000);
    }

    static void holdAgainstDijkstra(Router router, List<RoadPosition> spots) {
        RouteOracle oracle = new RouteOracle(router.times(), spots);
        int[] all = IntStream.range(0, spots.size()).toArray();
        List<Arrivals> table = router.table(spots, spots, target -> all, Progress.NONE);
        List<Arrivals> nearest = router.nearest(spots, spots, 4, Progress.NONE);
        for (int to : all) {
            Arrivals row = table.get(to);
            for (int from : all) {
                double expected = oracle.millis(spots.get(from), spots.get(to));
                Optional<Route> route = router.route(spots.get(from), spots.get(to));
                assertThat(route.isPresent()).isEqualTo(Double.isFinite(expected));
                assertThat(row.millis(from))
                        .isEqualTo(route.map(Route::millis).orElse(TravelTimes.NEVER))
                        .isEqualTo(router.millis(spots.get(from), spots.get(to)));
                if (route.isPresent()) {
                    assertThat((double) route.get().millis()).isCloseTo(expected, within(1.01));
                    assertDrivable(router.times(), route.get(), spots.get(from), spots.get(to));
                }
            }
            Arrivals found = nearest.get(to);
            assertThat(IntStream.range(0, found.size()).mapToObj(found::source).toList())
                    .isEqualTo(Arrays.stream(all)
                            .boxed()
                            .filter(from -> row.millis(from) < TravelTimes.NEVER)
                            .sorted(Comparator.comparingInt(row::millis))
                            .limit(4)
                            .toList());
        }
    }

    /** The legs join up, go the right way, and take the time that the route claims. */
    private static void assertDrivable(TravelTimes times, Route route, RoadPosition from, RoadPosition to) {
        RoadNetwork network = times.network();
        Point at = network.pointAt(from);
        double millis = 0;
        for (int leg = 0; leg < route.legs(); leg++) {
            int arc = route.arc(leg);
            int road = RoadNetwork.roadOf(arc);
            assertThat(network.pointAt(new RoadPosition(road, route.startOffset(leg)))
                            .distanceTo(at))
                    .isLessThan(1e-6);
            double metres = network.along(arc, route.endOffset(leg)) - network.along(arc, route.startOffset(leg));
            assertThat(metres == 0 || (metres > 0 && times.isOpen(arc))).isTrue();
            millis += metres / network.length(road) * times.millis(arc);
            at = network.pointAt(new RoadPosition(road, route.endOffset(leg)));
        }
        assertThat(at.distanceTo(network.pointAt(to))).isLessThan(1e-6);
        assertThat(millis).isCloseTo(route.millis(), within(1.01));
    }
}
