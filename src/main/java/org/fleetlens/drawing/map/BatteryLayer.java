package org.fleetlens.drawing.map;

import org.fleetlens.drawing.map.MapLayer.Pass;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.frame.Dots;

/** A gauge under each vehicle that has a battery. As the view gets crowded the gauges shrink, and then only the low ones stay. */
public final class BatteryLayer {
    public static final MapLayer CHARGE = new MapLayer.Overlay(
            "charge",
            "Battery charge",
            "A bar under each electric vehicle, red when it must charge. In a crowded view only the red ones show.",
            true,
            (surface, palette) -> {
                gauge(surface, 3, 3, 16, 4, 0.75, false, palette);
                gauge(surface, 3, 9, 16, 4, 0.2, true, palette);
            },
            Pass.MOVING,
            state -> state.frame().vehicles().isElectric(),
            BatteryLayer::draw);

    private BatteryLayer() {}

    private static void draw(MapSurface map, RenderState state) {
        Dots dots = state.frame().vehicles();
        if (!dots.isElectric()) {
            return;
        }
        double radius = DotLayer.radius(map, state.frame());
        double threshold = state.frame().settings().number(EnergySettings.BELOW) / 100;
        int width = radius >= DotLayer.FULL_RADIUS ? 12 : radius > 2 ? 8 : 5;
        for (int i = 0; i < dots.size(); i++) {
            double level = dots.level(i);
            boolean low = level < threshold || level == 0;
            if (low || (radius > 2 && !Double.isNaN(level))) {
                Point at = state.pointOf(dots, i);
                if (map.visible().contains(at.x(), at.y())) {
                    gauge(
                            map.surface(),
                            Math.rint(map.view().screenX(at.x()) - width / 2.0),
                            Math.rint(map.view().screenY(at.y()) + radius + 2),
                            width,
                            width > 8 ? 3 : 2,
                            level,
                            low,
                            map.palette());
                }
            }
        }
    }

    private static void gauge(
            Surface surface,
            double left,
            double top,
            int width,
            int height,
            double level,
            boolean low,
            Palette palette) {
        int colour = low ? palette.vermilion() : palette.ink();
        surface.fill(left, top, left + width, top + height, Palette.mixed(palette.ground(), colour, low ? 0.5 : 0.25));
        surface.fill(left, top, left + Math.ceil(level * width), top + height, low ? colour : palette.quietInk());
    }
}
