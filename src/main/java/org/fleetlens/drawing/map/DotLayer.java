package org.fleetlens.drawing.map;

import it.unimi.dsi.fastutil.ints.IntList;
import org.fleetlens.drawing.map.MapLayer.Pass;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Marker;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.simulation.frame.Dots;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.model.Status;

/** Vehicles and people. They differ in shape as well as colour, and shrink as the view gets crowded. */
public final class DotLayer {
    public static final MapLayer VEHICLES = new MapLayer.Overlay(
            "vehicles",
            "Vehicles",
            "An arrow is a moving vehicle, and a square a parked one.",
            true,
            Swatch.of(Status.FREE),
            Pass.MOVING,
            state -> false,
            (map, state) -> draw(map, state, state.frame().vehicles()));

    public static final MapLayer PEOPLE = new MapLayer.Overlay(
            "people",
            "People",
            "People at the kerb. A passenger shows as their vehicle.",
            true,
            Swatch.of(Status.WAITING),
            Pass.MOVING,
            state -> false,
            (map, state) -> draw(map, state, state.frame().people()));

    static final double FULL_RADIUS = 4.6;
    private static final double SMALL_RADIUS = 1.8;
    /** A dot no larger than this is a see-through speck, so that a throng shows its density and not a blot. */
    private static final double SPECK = 1;

    private DotLayer() {}

    /** Quiet kinds first, so that busy vehicles are never hidden under parked ones. */
    private static void draw(MapSurface map, RenderState state, Dots dots) {

        double radius = radius(map, state.frame());
        DotsInView inView = new DotsInView(map, dots, state.glide());
        for (Status kind : Status.values()) {
            IntList places = dots.placesOf(kind);
            if (places.isEmpty()) {
                continue;
            }
            // In a throng, the few that are doing something still stand out.
            boolean quiet =
                    kind == Status.FREE || kind == Status.PARKED || kind == Status.OFF_DUTY || kind == Status.WAITING;
            Marker marker = marker(kind, Math.max(radius, quiet ? 0 : SMALL_RADIUS), map.palette());
            inView.stamp(
                    places,
                    radius > SPECK || !quiet
                            ? map.surface().stamp(marker)
                            : map.surface().speck(Palette.faded(marker.fill(), 0.5), radius > SPECK / 2 ? 2 : 1));
        }
    }

    /** By the room that each dot in view has, in steps, so that the size does not flicker. */
    static double radius(MapSurface map, Frame frame) {
        double room = map.view().width()
                * (double) map.view().height()
                / (1 + inView(map, frame.vehicles()) + inView(map, frame.people()));
        return room > 900 ? FULL_RADIUS : room > 250 ? 3.2 : room > 80 ? SMALL_RADIUS : room > 20 ? SPECK : SPECK / 2;
    }

    /** Estimated from at most about a thousand of them. */
    private static int inView(MapSurface map, Dots dots) {
        int stride = 1 + dots.size() / 1000;
        int count = 0;
        for (int i = 0; i < dots.size(); i += stride) {
            count += map.visible().contains(dots.x(i, 1), dots.y(i, 1)) ? stride : 0;
        }
        return count;
    }

    static Marker marker(Status kind, double radius, Palette palette) {
        double rim = radius > 2 ? 1 : 0;
        Marker.Form moving = radius > 2 ? Marker.Form.ARROW : Marker.Form.SQUARE;
        return switch (kind) {
            case PARKED -> new Marker(Marker.Form.SQUARE, 0.85 * radius, palette.green(), palette.ground(), rim);
            case OFF_DUTY -> new Marker(Marker.Form.SQUARE, 0.6 * radius, palette.majorRoad(), palette.ground(), rim);
            case TRAPPED -> new Marker(Marker.Form.SQUARE, 0.85 * radius, palette.ink(), palette.ground(), rim);
            case CHARGING -> new Marker(Marker.Form.SQUARE, radius, palette.purple(), palette.ground(), rim);
            case FLAT -> new Marker(Marker.Form.SQUARE, radius, palette.ink(), palette.vermilion(), 1.3 * rim);
            case CUT_OFF -> new Marker(Marker.Form.CIRCLE, 0.8 * radius, palette.ink(), palette.vermilion(), 1.3 * rim);
            case FREE -> new Marker(moving, radius, palette.green(), palette.ground(), rim);
            case FETCHING -> new Marker(moving, 1.1 * radius, palette.orange(), palette.ground(), rim);
            case CARRYING -> new Marker(moving, radius, palette.blue(), palette.ground(), rim);
            case WAITING -> new Marker(Marker.Form.CIRCLE, radius, palette.vermilion(), palette.ground(), 1.3 * rim);
            case ASSIGNED ->
                new Marker(Marker.Form.CIRCLE, 0.55 * radius, palette.ground(), palette.vermilion(), 0.45 * radius);
        };
    }
}
