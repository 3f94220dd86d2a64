package org.fleetlens.drawing.map;

import org.fleetlens.drawing.surface.Raster;
import org.jspecify.annotations.Nullable;

/**
 * Paints one pane again and again, for one thread at a time. While vehicles glide through a step, the roads and the overlay
 * under them stay the same, so those are copied from the picture before.
 */
public final class PanePainter {
    private int[] under = new int[0];
    private @Nullable RenderState underOf;
    private double underDensity;
    private int underEdition;

    public void paint(Raster raster, RoadCache roads, RenderState state, String credit) {
        int[] pixels = raster.pixels();
        int edition = roads.edition();
        if (raster.density() == underDensity
                && edition == underEdition
                && underOf != null
                && state.isGlideOf(underOf)) {
            System.arraycopy(under, 0, pixels, 0, pixels.length);
        } else {
            boolean sharp = roads.paint(raster, state.view(), state.style());
            MapPainter.drawStill(raster, state);
            underOf = sharp && state.glide() < 1 ? state : null;
            underDensity = raster.density();
            underEdition = edition;
            if (underOf != null) {
                under = under.length == pixels.length ? under : new int[pixels.length];
                System.arraycopy(pixels, 0, under, 0, pixels.length);
            }
        }
        MapPainter.drawMoving(raster, state, credit);
    }
}
