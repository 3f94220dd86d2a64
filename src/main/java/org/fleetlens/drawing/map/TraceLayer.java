package org.fleetlens.drawing.map;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.BitSet;
import java.util.List;
import org.fleetlens.drawing.map.MapLayer.Pass;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Pen;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.geometry.Point;
import org.fleetlens.mapmatching.MatchedPath;
import org.fleetlens.mapmatching.MatchedTrace;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.simulation.model.Stint;

/** GPS traces: their raw points beside the roads that they were matched to. */
public final class TraceLayer {
    public static final MapLayer TRACES = new MapLayer.Overlay(
            "traces",
            "GPS traces",
            "The points of each recorded vehicle's trace, and the roads that they were matched to. A red point was not matched.",
            true,
            (surface, palette) -> {
                surface.polyline(FloatList.of(2, 12, 20, 8), pen(palette, 2.5));
                Surface.Stamp stamp = surface.stamp(marker(palette.ink(), palette));
                stamp.at(6, 6, 1, 0);
                stamp.at(16, 13, 1, 0);
            },
            Pass.STILL,
            state -> !state.frame().recorded().stints().isEmpty(),
            (map, state) -> draw(
                    map,
                    state.frame().recorded().roads(),
                    state.frame().recorded().stints().stream()
                            .map(Stint::match)
                            .distinct()
                            .toList()));

    /** More points than this would only cover each other, so the traces after them are left out. */
    private static final int MOST_POINTS = 60_000;

    /** In metres a pixel: from here on, a point is large, and tied to its place on the road. */
    private static final double CLOSE = 4;

    private TraceLayer() {}

    /** Orange, as other routes are: an index's boxes are purple or sky blue, and the vehicles on the route are green. */
    private static Pen pen(Palette palette, double width) {
        return Pen.solid(Palette.mixed(palette.orange(), palette.ground(), 0.3), width);
    }

    private static Marker marker(int colour, Palette palette) {
        return new Marker(Marker.Form.CIRCLE, 2, colour, palette.ground(), 0.6);
    }

    public static void draw(MapSurface map, RoadNetwork roads, List<MatchedTrace> all) {
        int count = 0;
        for (int points = 0; count < all.size() && points < MOST_POINTS; count++) {
            points += all.get(count).points().size();
        }
        Palette palette = map.palette();
        boolean close = map.view().scale() < CLOSE;
        Pen pen = pen(palette, close ? 3 : 1.8);
        all.subList(0, count).forEach(trace -> trace.paths().forEach(path -> map.line(path.line(roads), pen)));
        Surface.Stamp matched = close
                ? map.surface().stamp(marker(palette.ink(), palette))
                : map.surface()
                        .speck(Palette.faded(palette.ink(), 0.55), map.view().scale() < 5 * CLOSE ? 2 : 1);
        Surface.Stamp stray = close
                ? map.surface().stamp(marker(palette.vermilion(), palette))
                : map.surface().speck(palette.vermilion(), 2);
        Pen tie = Pen.solid(palette.quietInk(), 0.8);
        for (MatchedTrace trace : all.subList(0, count)) {
            BitSet onRoad = new BitSet();
            for (MatchedPath path : trace.paths()) {
                for (int own = 0; own < path.size(); own++) {
                    onRoad.set(path.fix(own));
                    Point point = trace.points().get(path.fix(own)).orElseThrow();
                    if (close && map.visible().contains(point.x(), point.y())) {
                        map.segment(point, roads.pointAt(path.positionAt(path.metres(own))), tie);
                    }
                }
            }
            for (int fix = 0; fix < trace.points().size(); fix++) {
                Surface.Stamp stamp = onRoad.get(fix) ? matched : stray;
                trace.points()
                        .get(fix)
                        .filter(point -> map.visible().contains(point.x(), point.y()))
                        .ifPresent(point -> stamp.at(
                                map.view().screenX(point.x()), map.view().screenY(point.y()), 1, 0));
            }
        }
    }
}
