package org.fleetlens.geometry;

import java.util.Optional;

/** Converts between a map's own coordinates and the metres in which all work is done. Safe for any thread. */
public interface Projection {
    /** Empty for a place that the projection cannot hold, such as the far side of the earth. */
    Optional<Point> toMetres(Place place);

    Place toPlace(Point point);

    /** The coordinate system of the places, such as EPSG:4326. */
    String crs();
}
