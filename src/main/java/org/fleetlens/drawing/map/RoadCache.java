package org.fleetlens.drawing.map;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.fleetlens.drawing.base.Ground;
import org.fleetlens.drawing.surface.Raster;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the last picture of the base pass. While the view moves it shows that picture shifted and stretched, and has a new
 * one drawn in the background, so that panning never waits for the roads.
 */
public final class RoadCache {
    private record Request(Viewport view, MapStyle style, double density, int edition) {}

    private record Picture(Request request, Raster raster) {}

    /** The longest wait between two pictures of a moving view. */
    private static final long MOST_REST_NANOS = 60_000_000;

    private final AtomicInteger edition = new AtomicInteger();
    private final Executor background;
    private final Runnable renewed;
    private volatile BaseMap roads;
    private @Nullable Picture picture;
    private boolean drawing;

    /** Where the background draws. It is kept for the labels that it has smoothed, and to spare the collector. */
    private @Nullable Raster draft;

    private @Nullable Request newest;
    private long restedNanos = System.nanoTime();

    /** {@code renewed} is called, on the background thread, when it is worth painting again. */
    public RoadCache(BaseMap roads, Executor background, Runnable renewed) {
        this.roads = roads;
        this.background = background;
        this.renewed = renewed;
    }

    /** From one thread only. The old picture stays until the new one is ready. */
    public void lay(Ground ground) {
        BaseMap before = roads;
        roads = before.on(ground);
        outdate();
    }

    /** Says that the same view would now look different, as when a tile has come. */
    public void outdate() {
        edition.incrementAndGet();
    }

    int edition() {
        return edition.get();
    }

    /** False if the picture is a stretched one, for now. */
    synchronized boolean paint(Raster target, Viewport view, MapStyle style) {
        Request wanted = new Request(view, style.ofBase(), target.density(), edition());
        Picture latest = latest(wanted);
        if (latest.request.equals(wanted)) {
            System.arraycopy(latest.raster.pixels(), 0, target.pixels(), 0, target.pixels().length);
        } else {
            Box shown = latest.request.view.visible(0);
            target.stretch(
                    latest.raster,
                    view.screenX(shown.minX()),
                    view.screenY(shown.maxY()),
                    view.screenX(shown.maxX()),
                    view.screenY(shown.minY()),
                    style.palette().ground());
        }
        return latest.request.equals(wanted);
    }

    private Picture latest(Request wanted) {
        newest = wanted;
        if (picture == null || picture.request.style.palette() != wanted.style.palette()) {
            picture = draw(wanted, null);
        } else if (!drawing && !picture.request.equals(wanted)) {
            drawing = true;
            background.execute(this::renew);
        }
        return picture;
    }

    /** Rests for as long as the last picture took, so that a moving view leaves time for the vehicles. */
    private void renew() {
        LockSupport.parkNanos(restedNanos - System.nanoTime());
        long start = System.nanoTime();
        Picture fresh = draw(newest(), draft);
        draft = fresh.raster;
        long end = System.nanoTime();
        restedNanos = end + Math.min(MOST_REST_NANOS, end - start);
        keep(fresh);
        renewed.run();
    }

    private synchronized Request newest() {
        return Objects.requireNonNull(newest);
    }

    private Picture draw(Request request, @Nullable Raster used) {
        Raster raster = Raster.suiting(request.view, request.density, used);
        roads.draw(raster, request.view, request.style);
        return new Picture(request, raster);
    }

    private synchronized void keep(Picture fresh) {
        Raster raster =
                Raster.suiting(fresh.request.view, fresh.request.density, picture == null ? null : picture.raster);
        System.arraycopy(fresh.raster.pixels(), 0, raster.pixels(), 0, raster.pixels().length);
        picture = new Picture(fresh.request, raster);
        drawing = false;
    }
}
