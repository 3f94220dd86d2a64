package org.fleetlens.drawing.map;

import it.unimi.dsi.fastutil.ints.IntList;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Surface;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.geometry.Box;
import org.fleetlens.simulation.frame.Dots;

/**
 * Puts a stamp on each dot that is in view. It picks them out and stamps them in small batches: two short loops with no
 * branch to guess stay fast however much of a large fleet the view holds.
 */
final class DotsInView {
    private static final int BATCH = 256;

    private final Dots dots;
    private final double glide;
    private final Viewport view;
    private final Box visible;
    private final int[] places = new int[BATCH];
    private final double[] xs = new double[BATCH];
    private final double[] ys = new double[BATCH];

    DotsInView(MapSurface map, Dots dots, double glide) {
        this.dots = dots;
        this.glide = glide;
        view = map.view();
        visible = map.visible();
    }

    void stamp(IntList wanted, Surface.Stamp stamp) {
        for (int from = 0; from < wanted.size(); from += BATCH) {
            int count = Math.min(BATCH, wanted.size() - from);
            wanted.getElements(from, places, 0, count);
            stampFirst(keepVisible(count), stamp);
        }
    }

    /** Moves those in view to the front of the batch, and counts them. */
    private int keepVisible(int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int place = places[i];
            double x = dots.x(place, glide);
            double y = dots.y(place, glide);
            places[kept] = place;
            xs[kept] = x;
            ys[kept] = y;
            long signs = Double.doubleToRawLongBits(x - visible.minX())
                    | Double.doubleToRawLongBits(visible.maxX() - x)
                    | Double.doubleToRawLongBits(y - visible.minY())
                    | Double.doubleToRawLongBits(visible.maxY() - y);
            kept += (int) (~signs >>> 63);
        }
        return kept;
    }

    private void stampFirst(int count, Surface.Stamp stamp) {
        for (int i = 0; i < count; i++) {
            stamp.at(view.screenX(xs[i]), view.screenY(ys[i]), dots.vx(places[i]), -dots.vy(places[i]));
        }
    }
}
