package org.fleetlens.formats.crs;

import java.util.Optional;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.geometry.Projection;
import org.jspecify.annotations.Nullable;

/**
 * WGS 84 degrees to metres, by a transverse Mercator projection centred on the map. Within 100 km of the centre,
 * lengths are off by less than 0.02%.
 */
public final class LocalProjection implements Projection {
    /** Further from the centre, a point is a mistake, or the projection stretches too much to be trusted. */
    private static final double WIDEST_DEGREES = 10;

    private final Place centre;
    private volatile @Nullable Transforms transforms;

    public LocalProjection(Place centre) {
        this.centre = centre;
    }

    public Place centre() {
        return centre;
    }

    private Transforms transforms() {
        Transforms known = transforms;
        if (known == null) {
            known = Transforms.about(centre);
            transforms = known;
        }
        return known;
    }

    /** Loads GeoTools' classes, so that this can be done beside other work. */
    public static void warmUp() {
        new LocalProjection(new Place(0, 0)).toPlace(new Point(0, 0));
    }

    public static boolean isDegrees(double longitude, double latitude) {
        return Math.abs(longitude) <= 180 && Math.abs(latitude) < 90;
    }

    public boolean holds(double longitude, double latitude) {
        return isDegrees(longitude, latitude)
                && Math.abs(latitude - centre.y()) <= WIDEST_DEGREES
                && Math.abs(Math.IEEEremainder(longitude - centre.x(), 360)) <= WIDEST_DEGREES;
    }

    /** Projects longitude, latitude, longitude, … in place. The projection must hold every point. */
    public void project(double[] coordinates) {
        Transforms.apply(transforms().forward(), coordinates);
    }

    /** To the millimetre. GeoTools is asked only where the series could round to another one. */
    @Override
    public Optional<Point> toMetres(Place place) {
        if (!holds(place.x(), place.y())) {
            return Optional.empty();
        }
        Point point = MercatorSeries.project(centre, place)
                .filter(near -> roundsSurely(near.x()) && roundsSurely(near.y()))
                .orElseGet(() -> {
                    double[] xy = {place.x(), place.y()};
                    project(xy);
                    return new Point(xy[0], xy[1]);
                });
        return Optional.of(new Point(Math.round(point.x() * 1000) / 1000.0, Math.round(point.y() * 1000) / 1000.0));
    }

    private static boolean roundsSurely(double metres) {
        return Math.round((metres - MercatorSeries.DOUBT) * 1000) == Math.round((metres + MercatorSeries.DOUBT) * 1000);
    }

    /** To seven decimals, about a centimetre, so that a place is the same after it has been saved. */
    @Override
    public Place toPlace(Point point) {
        double[] xy = {point.x(), point.y()};
        Transforms.apply(transforms().inverse(), xy);
        return new Place(Math.round(xy[0] * 1e7) / 1e7, Math.round(xy[1] * 1e7) / 1e7);
    }

    @Override
    public String crs() {
        return "EPSG:4326";
    }
}
