package org.fleetlens.formats.crs;

import org.fleetlens.common.InputException;
import org.fleetlens.geometry.Place;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.projection.TransverseMercator;

/** GeoTools' transverse Mercator about one centre. Its classes take a third of a second to load. */
record Transforms(MathTransform forward, MathTransform inverse) {
    /**
     * Asks the provider directly: going through GeoTools' factories would add a second or two. One thread at a time, so
     * that no two wait for each other's classes.
     */
    static synchronized Transforms about(Place centre) {
        try {
            MathTransform forward = new DirectProvider().centredOn(centre);
            return new Transforms(forward, forward.inverse());
        } catch (FactoryException | TransformException failure) {
            throw new IllegalStateException("no transverse Mercator at " + centre, failure);
        }
    }

    private static final class DirectProvider extends TransverseMercator.Provider {
        MathTransform centredOn(Place centre) throws FactoryException {
            ParameterValueGroup values = getParameters().createValue();
            values.parameter("semi_major").setValue(MercatorSeries.SEMI_MAJOR);
            values.parameter("semi_minor").setValue(MercatorSeries.SEMI_MINOR);
            values.parameter("central_meridian").setValue(centre.x());
            values.parameter("latitude_of_origin").setValue(centre.y());
            return createMathTransform(values);
        }
    }

    /** Converts x, y, x, y, … in place. */
    static void apply(MathTransform transform, double[] coordinates) {
        try {
            transform.transform(coordinates, 0, coordinates, 0, coordinates.length / 2);
        } catch (TransformException outside) {
            throw new InputException("That point is far off the map.", outside);
        }
    }
}
