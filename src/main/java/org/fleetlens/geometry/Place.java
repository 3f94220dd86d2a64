package org.fleetlens.geometry;

import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** A location as users write it: longitude and latitude on a geographic map. A {@link Projection} gives its metres. */
public record Place(double x, double y) {
    public Place {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new InputException("Coordinates must be finite numbers, not " + x + "," + y + ".");
        }
    }

    public Place swapped() {
        return new Place(y, x);
    }

    @Override
    public String toString() {
        return Words.plain(x) + "," + Words.plain(y);
    }
}
