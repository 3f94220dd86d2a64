package org.fleetlens.ui;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import org.fleetlens.ui.model.Models;

/** Times the pictures that reach the screen, for {@code open --measure}. */
final class FrameMeter {
    /** The router is being prepared and the code compiled: these seconds are not counted. */
    private static final int WARM_UP_SECONDS = 5;

    private final Models models;
    private final int seconds;
    private final Consumer<String> report;
    private final LongArrayList shownAt = new LongArrayList();
    private long firstMillis;

    FrameMeter(Models models, int seconds, Consumer<String> report) {
        this.models = models;
        this.seconds = seconds;
        this.report = report;
    }

    void start() {
        models.view().pictures().subscribe((before, count) -> {
            if (firstMillis == 0) {
                firstMillis = System.currentTimeMillis();
                models.world().setPlaying(true);
                after(WARM_UP_SECONDS, () -> {
                    shownAt.clear();
                    after(seconds, () -> report.accept(json()));
                });
            }
            shownAt.add(System.nanoTime());
        });
    }

    private static void after(int seconds, Runnable action) {
        CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS, Platform::runLater)
                .execute(action);
    }

    private String json() {
        long[] gaps = IntStream.range(1, shownAt.size())
                .mapToLong(i -> shownAt.getLong(i) - shownAt.getLong(i - 1))
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "{\"startup_ms\":%d,\"vehicles\":%d,\"frames_per_second\":%.1f,\"frame_ms_p95\":%.1f,\"heap_limit_mb\":%d}",
                firstMillis - ManagementFactory.getRuntimeMXBean().getStartTime(),
                models.world().frame().map(frame -> frame.vehicles().size()).orElse(0),
                shownAt.size() / (double) seconds,
                gaps.length == 0 ? 0 : gaps[gaps.length * 95 / 100] / 1e6,
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
