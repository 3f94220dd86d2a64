package org.fleetlens.export;

import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.simulation.analysis.ZoneResult;
import org.fleetlens.simulation.demand.Zone;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** The export of the results by zone. */
final class ZoneExport {
    private static final List<OutLayer.Column> COLUMNS = OutLayer.columns(
            "zone",
            "name",
            "requests:integer",
            "served:integer",
            "gave_up:integer",
            "unreachable:integer",
            "still_waiting:integer",
            "wait_mean:real",
            "wait_p90:real",
            "arrivals:integer",
            "refused:integer");

    private ZoneExport() {}

    static OutLayer of(List<ZoneResult> results) {
        if (results.isEmpty()) {
            throw new InputException("This world has no zones. Add them first (--zones FILE).");
        }
        return new OutLayer(
                "zones",
                results.get(0).zone().isPoint() ? OutLayer.Shape.POINT : OutLayer.Shape.MULTIPOLYGON,
                COLUMNS,
                () -> results.stream().map(ZoneExport::row));
    }

    private static OutLayer.Row row(ZoneResult result) {
        Zone zone = result.zone();
        return new OutLayer.Row(
                List.of(zone.middle()),
                List.of(
                        zone.id(),
                        zone.outline().name(),
                        result.requests(),
                        result.served(),
                        result.gaveUp(),
                        result.unreachable(),
                        result.stillWaiting(),
                        Layers.tenth(result.meanWait()),
                        Layers.tenth(result.p90Wait()),
                        result.arrivals(),
                        result.refused()),
                zone.isPoint() ? null : polygons(zone.shape()));
    }

    /** Outer rings run anticlockwise, as GeoJSON asks. */
    private static MultiPolygon polygons(Geometry shape) {
        Geometry turned = shape.norm().reverse();
        return turned instanceof MultiPolygon many
                ? many
                : shape.getFactory().createMultiPolygon(new Polygon[] {(Polygon) turned});
    }
}
