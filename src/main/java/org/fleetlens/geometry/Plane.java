package org.fleetlens.geometry;

import java.util.Optional;

/** The projection of a map whose own coordinates are metres already. */
public record Plane() implements Projection {
    public static final double FARTHEST = 1e9;

    @Override
    public Optional<Point> toMetres(Place place) {
        return Math.max(Math.abs(place.x()), Math.abs(place.y())) <= FARTHEST
                ? Optional.of(new Point(place.x(), place.y()))
                : Optional.empty();
    }

    /** To a millimetre, so that a place is the same after it has been saved. */
    @Override
    public Place toPlace(Point point) {
        return new Place(Math.rint(point.x() * 1000) / 1000, Math.rint(point.y() * 1000) / 1000);
    }

    @Override
    public String crs() {
        return "metres";
    }
}
