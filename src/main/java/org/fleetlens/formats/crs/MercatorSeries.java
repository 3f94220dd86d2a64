package org.fleetlens.formats.crs;

import java.util.Optional;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;

/**
 * Degrees to metres by the usual series for a transverse Mercator on WGS 84, to the same order as GeoTools takes it. The
 * two differ only by the rounding of their arithmetic, and this one has no classes to load.
 */
final class MercatorSeries {
    static final double SEMI_MAJOR = 6_378_137.0;
    static final double SEMI_MINOR = 6_356_752.314245;

    /** In metres: ten times the most that the two have been seen to differ by. */
    static final double DOUBT = 1e-7;

    private static final double E2 = 1 - (SEMI_MINOR * SEMI_MINOR) / (SEMI_MAJOR * SEMI_MAJOR);

    private MercatorSeries() {}

    /** Empty far from the centre, near the poles and across the 180th meridian, where GeoTools has rules of its own. */
    static Optional<Point> project(Place centre, Place place) {
        if (Math.abs(place.y()) > 85 || Math.abs(place.x()) == 180 || Math.abs(place.x() - centre.x()) > 3) {
            return Optional.empty();
        }
        double latitude = Math.toRadians(place.y());
        double sin = Math.sin(latitude);
        double cos = Math.cos(latitude);
        double radius = SEMI_MAJOR / Math.sqrt(1 - E2 * sin * sin);
        double t = sin * sin / (cos * cos);
        double c = E2 / (1 - E2) * cos * cos;
        double a = Math.toRadians(place.x() - centre.x()) * cos;
        double east = a
                + Math.pow(a, 3) / 6 * (1 - t + c)
                + Math.pow(a, 5) / 120 * (5 - 18 * t + t * t + 14 * c - 58 * t * c)
                + Math.pow(a, 7) / 5_040 * (61 - 479 * t + 179 * t * t - t * t * t);
        double north = a * a / 2
                + Math.pow(a, 4) / 24 * (5 - t + 9 * c + 4 * c * c)
                + Math.pow(a, 6) / 720 * (61 - 58 * t + t * t + 270 * c - 330 * t * c)
                + Math.pow(a, 8) / 40_320 * (1_385 - 3_111 * t + 543 * t * t - t * t * t);
        return Optional.of(new Point(
                radius * east, meridian(latitude) - meridian(Math.toRadians(centre.y())) + radius * sin / cos * north));
    }

    /** Metres from the equator: the integral of (1 − e²)(1 − e² sin²)^(−3/2), term by term up to e⁸. */
    private static double meridian(double latitude) {
        double sin = Math.sin(latitude);
        double cos = Math.cos(latitude);
        double integral = latitude;
        double factor = 1;
        double sum = 0;
        for (int k = 1; k <= 4; k++) {
            sum += (1 - E2) * factor * integral;
            integral = ((2 * k - 1) * integral - Math.pow(sin, 2 * k - 1) * cos) / (2 * k);
            factor *= E2 * (2 * k + 1) / (2 * k);
        }
        return SEMI_MAJOR * (sum + factor * integral);
    }
}
