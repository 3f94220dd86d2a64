package org.fleetlens.drawing.map;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.fleetlens.drawing.surface.Raster;
import org.jspecify.annotations.Nullable;

/**
 * Paints one pane's pictures in the background, up to two ahead of the screen. A picture that is late for one refresh
 * then leaves another in hand, and the next late one goes unseen. Any thread may call it.
 */
public final class PaintQueue {
    private static final int MOST_READY = 2;

    /** A picture to paint. {@code density} is the number of real pixels across a logical one. */
    public record Order(RenderState state, double density, String credit) {}

    private record Painted(RenderState state, Raster raster) {}

    private final PanePainter painter = new PanePainter();
    private final RoadCache roads;
    private final Executor background;
    private final Deque<Painted> ready = new ArrayDeque<>();
    private final Deque<Raster> spare = new ArrayDeque<>();
    private @Nullable Order waiting;
    private boolean painting;
    private @Nullable CompletionException failure;

    public PaintQueue(RoadCache roads, Executor background) {
        this.roads = roads;
        this.background = background;
    }

    /** Takes the place of an order that has not been begun. */
    public synchronized void order(Order order) {
        waiting = order;
        begin();
    }

    /**
     * Lends the oldest finished picture to {@code screen}, which must copy it, and returns what it shows. Throws what
     * the painter has thrown since the last call.
     */
    public synchronized Optional<RenderState> show(Consumer<Raster> screen) {
        CompletionException thrown = failure;
        if (thrown != null) {
            failure = null;
            throw thrown;
        }
        Painted oldest = ready.poll();
        if (oldest == null) {
            return Optional.empty();
        }
        screen.accept(oldest.raster);
        spare.push(oldest.raster);
        begin();
        return Optional.of(oldest.state);
    }

    /** Whether there is nothing left to paint or to show. */
    public synchronized boolean isIdle() {
        return !painting && ready.isEmpty() && failure == null;
    }

    private void begin() {
        Order order = waiting;
        if (order != null && !painting && ready.size() < MOST_READY) {
            Raster used = spare.poll();
            waiting = null;
            painting = true;
            Future<?> unused = CompletableFuture.supplyAsync(() -> paint(order, used), background)
                    .whenComplete(this::finish);
        }
    }

    private Painted paint(Order order, @Nullable Raster used) {
        Raster raster = Raster.suiting(order.state.view(), order.density, used);
        painter.paint(raster, roads, order.state, order.credit);
        return new Painted(order.state, raster);
    }

    private synchronized void finish(@Nullable Painted painted, @Nullable Throwable thrown) {
        if (painted != null) {
            ready.add(painted);
        } else {
            failure = thrown instanceof CompletionException wrapped ? wrapped : new CompletionException(thrown);
        }
        painting = false;
        begin();
    }
}
