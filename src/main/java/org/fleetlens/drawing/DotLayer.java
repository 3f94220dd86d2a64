package org.fleetlens.drawing;

import org.fleetlens.simulation.Dots;
import org.fleetlens.simulation.Frame;

/** Vehicles and people. They differ in shape as well as colour, and shrink as the view gets crowded. */
final class DotLayer {
    static final double FULL_RADIUS = 4.6;

    private DotLayer() {}

    /** Quiet kinds first, so that busy vehicles are never hidden under parked ones. */
    static void draw(Sheet sheet, Dots dots, double glide, double radius) {
        Viewport view = sheet.view;
        for (Dots.Kind kind : Dots.Kind.values()) {
            Surface.Stamp stamp = sheet.surface.stamp(marker(kind, radius, sheet.palette));
            for (int i = 0; i < dots.size(); i++) {
                if (dots.kind(i) == kind && sheet.visible.contains(dots.x(i, glide), dots.y(i, glide))) {
                    stamp.at(view.screenX(dots.x(i, glide)), view.screenY(dots.y(i, glide)), dots.vx(i), -dots.vy(i));
                }
            }
        }
    }

    /** By the room that each dot in view has, in steps, so that the size does not flicker. */
    static double radius(Sheet sheet, Frame frame) {
        double room = sheet.view.width()
                * (double) sheet.view.height()
                / (1 + inView(sheet, frame.vehicles()) + inView(sheet, frame.people()));
        return room > 900 ? FULL_RADIUS : room > 250 ? 3.2 : room > 40 ? 1.8 : 1;
    }

    /** Estimated from at most about a thousand of them. */
    private static int inView(Sheet sheet, Dots dots) {
        int stride = 1 + dots.size() / 1000;
        int count = 0;
        for (int i = 0; i < dots.size(); i += stride) {
            count += sheet.visible.contains(dots.x(i, 1), dots.y(i, 1)) ? stride : 0;
        }
        return count;
    }

    static Marker marker(Dots.Kind kind, double radius, Palette palette) {
        double rim = radius > 2 ? 1 : 0;
        Marker.Form moving = radius > 2 ? Marker.Form.ARROW : Marker.Form.SQUARE;
        return switch (kind) {
            case PARKED -> new Marker(Marker.Form.SQUARE, 0.85 * radius, palette.green(), palette.ground(), rim);
            case OFF_DUTY -> new Marker(Marker.Form.SQUARE, 0.6 * radius, palette.majorRoad(), palette.ground(), rim);
            case TRAPPED -> new Marker(Marker.Form.SQUARE, 0.85 * radius, palette.ink(), palette.ground(), rim);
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
