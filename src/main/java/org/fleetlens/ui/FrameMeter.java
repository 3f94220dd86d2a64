package org.fleetlens.ui;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.fleetlens.common.Uptime;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.engine.Playback;
import org.fleetlens.ui.model.Models;

/** Times the pictures that reach the screen, for {@code open --measure}: first with the view still, then while it moves. */
final class FrameMeter {
    /** The router is being prepared and the code compiled: these seconds are not counted. */
    private static final int WARM_UP_SECONDS = 5;

    private final Models models;
    private final int seconds;
    private final Consumer<String> report;
    private final LongArrayList shownAt = new LongArrayList();
    private final ObjectNode figures = JsonNodeFactory.instance.objectNode();

    FrameMeter(Models models, int seconds, Consumer<String> report) {
        this.models = models;
        this.seconds = seconds;
        this.report = report;
    }

    void start(Stage stage) {
        models.view().pictures().subscribe((before, count) -> {
            if (count.longValue() == 1) {
                figures.put("startup_ms", Uptime.millis());
                models.world().setPlaying(true);
                after(
                        WARM_UP_SECONDS,
                        () -> measure("", () -> {
                            Playback playback = models.world().playback().orElseThrow();
                            figures.put("vehicles", playback.frame().vehicles().size())
                                    .put("speed", tenths(playback.achieved()))
                                    .put(
                                            "window",
                                            (int) stage.getScene().getWidth() + "x"
                                                    + (int) stage.getScene().getHeight())
                                    .put("heap_limit_mb", Runtime.getRuntime().maxMemory() >> 20);
                            roam();
                            measure("moving_", () -> report.accept(figures.toString()));
                        }));
            }
            shownAt.add(System.nanoTime());
        });
    }

    private void measure(String prefix, Runnable next) {
        shownAt.clear();
        long start = System.nanoTime();
        long firstSecond = simulatedSeconds();
        after(seconds, () -> {
            double millis = (System.nanoTime() - start) / 1e6;
            long[] gaps = IntStream.range(1, shownAt.size())
                    .mapToLong(i -> shownAt.getLong(i) - shownAt.getLong(i - 1))
                    .sorted()
                    .toArray();
            figures.put(prefix + "frames_per_second", tenths(1000 * shownAt.size() / millis))
                    .put(prefix + "frame_ms_mean", tenths(millis / Math.max(1, shownAt.size())))
                    .put(
                            prefix + "frame_ms_p95",
                            tenths(gaps.length == 0 ? millis : gaps[gaps.length * 95 / 100] / 1e6))
                    .put(prefix + "mean_speed", tenths(1000 * (simulatedSeconds() - firstSecond) / millis));
            next.run();
        });
    }

    private long simulatedSeconds() {
        return models.world().playback().orElseThrow().frame().seconds();
    }

    /** Pans in a circle, and zooms in sixteenfold and out again every five seconds. */
    private void roam() {
        Viewport whole = models.view().viewport().get();
        long start = System.nanoTime();
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                double angle = (System.nanoTime() - start) / 5e9 * 2 * Math.PI;
                models.view()
                        .move(view -> whole.dragged(80 * Math.sin(0.7 * angle), 80 * Math.cos(0.7 * angle))
                                .zoomed(Math.pow(4, 1 - Math.cos(angle)), whole.width() / 2.0, whole.height() / 2.0));
            }
        }.start();
    }

    private static void after(int seconds, Runnable action) {
        CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS, Platform::runLater)
                .execute(action);
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }
}
