package org.fleetlens.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.junit.jupiter.api.Test;

class MercatorSeriesTest {
    @Test
    void theSeriesGivesGeoToolsMillimetreWithRoomToSpare() {
        Random random = new Random(1);
        double worst = 0;
        for (int map = 0; map < 100; map++) {
            Place centre = new Place(random.nextDouble(-180, 180), random.nextDouble(-89, 89));
            LocalProjection projection = new LocalProjection(centre);
            for (int i = 0; i < 400; i++) {
                double reach = i % 2 == 0 ? 0.2 : 3.5;
                Place place = new Place(
                        Math.IEEEremainder(centre.x() + random.nextDouble(-reach, reach), 360),
                        centre.y() + 3 * random.nextDouble(-reach, reach));
                if (projection.holds(place.x(), place.y())) {
                    double[] xy = {place.x(), place.y()};
                    projection.project(xy);
                    assertEquals(
                            new Point(Math.round(xy[0] * 1000) / 1000.0, Math.round(xy[1] * 1000) / 1000.0),
                            projection.toMetres(place).orElseThrow());
                    worst = Math.max(
                            worst,
                            MercatorSeries.project(centre, place)
                                    .map(new Point(xy[0], xy[1])::distanceTo)
                                    .orElse(0.0));
                }
            }
        }
        assertThat(worst).isPositive().isLessThan(MercatorSeries.DOUBT / 10);
    }
}
