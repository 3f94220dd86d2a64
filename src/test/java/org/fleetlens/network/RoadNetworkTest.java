package org.fleetlens.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlens.Fixtures;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class RoadNetworkTest {
    private static final RoadTraits STREET = Fixtures.street(36, 36);

    private static RoadNetwork of(double[]... lines) {
        NetworkBuilder builder = new NetworkBuilder();
        for (double[] line : lines) {
            builder.add(line, STREET);
        }
        return builder.build();
    }

    @Test
    void linesJoinAtASharedVertexButNotWhereTheyOnlyCross() {
        RoadNetwork joined = of(new double[] {-9, 0, 0, 0, 9, 0}, new double[] {0, -5, 0, 0, 0, 5});
        assertThat(joined.roadCount()).isEqualTo(4);
        assertThat(joined.coreLength()).isEqualTo(28);
        RoadNetwork crossed = of(new double[] {-9, 0, 9, 0}, new double[] {0, -5, 0, 5});
        assertThat(crossed.totalLength()).isEqualTo(28);
        assertThat(crossed.coreLength()).isEqualTo(18);
    }

    @Test
    void aPointBesideADetachedCarParkSnapsToTheStreet() {
        RoadMap map = Fixtures.onPlane(of(new double[] {0, 0, 1000, 0}, new double[] {400, 90, 420, 90}));
        assertThat(map.snap(new Place(410, 85), RoadMap.Traveller.PERSON, 500)).isEqualTo(new RoadPosition(0, 410));
        assertThatThrownBy(() -> map.snap(new Place(410, 501), RoadMap.Traveller.PERSON, 500))
                .hasMessageContaining("no connected road within 500 m");
    }

    @Test
    void peopleAreNotPlacedInTunnels() {
        NetworkBuilder builder = new NetworkBuilder();
        builder.add(new double[] {0, 0, 100, 0}, new RoadTraits(RoadClass.PRIMARY, false, 50, 50, true, "", ""));
        builder.add(new double[] {100, 0, 200, 0}, STREET);
        RoadMap map = Fixtures.onPlane(builder.build());
        assertThat(map.snap(new Place(50, 0), RoadMap.Traveller.VEHICLE, 500).road())
                .isZero();
        assertThat(map.snap(new Place(50, 0), RoadMap.Traveller.PERSON, 500)).isEqualTo(new RoadPosition(1, 0));
    }

    @Test
    void snappingEqualsAScanWithJts() {
        Random random = new Random(1);
        RoadNetwork town = Fixtures.randomTown(random, 8);
        RoadSet all = new RoadSet(town, road -> true);
        Shapes shapes = town.shapes();
        for (int trial = 0; trial < 300; trial++) {
            Point point = new Point(random.nextDouble(-300, 1100), random.nextDouble(-300, 1100));
            double least = Double.MAX_VALUE;
            for (int road = 0; road < town.roadCount(); road++) {
                for (int v = shapes.first(road); v < shapes.last(road); v++) {
                    least = Math.min(
                            least,
                            new LineSegment(shapes.x(v), shapes.y(v), shapes.x(v + 1), shapes.y(v + 1))
                                    .distance(new Coordinate(point.x(), point.y())));
                }
            }
            assertThat(town.pointAt(all.snap(point, 5000).orElseThrow()).distanceTo(point))
                    .isCloseTo(least, within(1e-6));
        }
    }

    @Test
    void streetsRunStraightOnAndCoverEveryRoadOnce() {
        assertThat(Street.of(Fixtures.grid(4)))
                .hasSize(8)
                .allSatisfy(street -> assertThat(street.arcs().size()).isEqualTo(3));
        RoadNetwork city = Fixtures.gothenburg().network();
        List<Street> streets = Street.of(city);
        assertThat(streets.stream()
                        .flatMapToInt(street -> street.arcs().intStream())
                        .map(RoadNetwork::roadOf)
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, city.roadCount()).toArray());
        for (Street street : streets) {
            for (int i = 1; i < street.arcs().size(); i++) {
                assertThat(city.tail(street.arcs().getInt(i)))
                        .isEqualTo(city.head(street.arcs().getInt(i - 1)));
            }
        }
    }

    @Test
    void aVeryLongOneWayRingIsOneCore() {
        NetworkBuilder builder = new NetworkBuilder();
        int roads = 50_000;
        for (int i = 0; i < roads; i++) {
            builder.add(new double[] {i, i % 2, (i + 1) % roads, (i + 1) % 2}, Fixtures.street(30, 0));
        }
        RoadNetwork ring = builder.build();
        assertThat(ring.coreLength()).isEqualTo(ring.totalLength());
    }
}
