package org.fleetlens.simulation;

import org.fleetlens.geometry.Point;

/**
 * What has become of one request. A time that has not come is NaN.
 *
 * @param vehicle 0 if it has none
 */
public record Journey(
        int id,
        Point from,
        Point to,
        int vehicle,
        String outcome,
        double requestedAt,
        double pickedUpAt,
        double endedAt) {}
