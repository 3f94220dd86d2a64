package org.fleetlens.drawing.annotation;

import it.unimi.dsi.fastutil.floats.FloatList;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.map.Annotation;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.analysis.RouteReport;
import org.jspecify.annotations.Nullable;

/** The first of two clicks, and the route between the two once there is one. */
public final class RouteAnnotation extends Annotation {
    private final Point start;
    private final @Nullable RouteReport route;

    public RouteAnnotation(Point start, @Nullable RouteReport route) {
        this.start = start;
        this.route = route;
    }

    @Override
    protected void draw(MapSurface map) {
        Palette palette = map.palette();
        if (route == null) {
            map.mark(start, new Marker(Marker.Form.CIRCLE, 6, palette.ground(), palette.blue(), 2.5));
            return;
        }
        FloatList line = route.line();
        Point end = new Point(line.getFloat(line.size() - 2), line.getFloat(line.size() - 1));
        map.line(line, Pen.solid(palette.ground(), 7));
        map.line(line, Pen.solid(palette.blue(), 4));
        map.mark(
                new Point(line.getFloat(0), line.getFloat(1)),
                new Marker(Marker.Form.CIRCLE, 6, palette.ground(), palette.blue(), 2.5));
        map.mark(end, new Marker(Marker.Form.CIRCLE, 6, palette.blue(), palette.ground(), 1.5));
        map.label(Words.duration(route.seconds()), end, 17, palette.lettering(13, true, palette.blue()));
        map.note(0, "Route: " + route.words());
    }
}
