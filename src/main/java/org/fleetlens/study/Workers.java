package org.fleetlens.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import org.fleetlens.common.Progress;
import org.jspecify.annotations.Nullable;

/** Shares jobs out among the cores. */
public final class Workers {
    /** One of several jobs. */
    @FunctionalInterface
    public interface Job<T> {
        T run(int place, Progress progress);
    }

    private Workers() {}

    /** The results are in the jobs' order. The first failure stops the rest, and is thrown once they have stopped. */
    public static <T> List<T> all(int count, String title, Progress progress, Job<T> job) {
        return all(count, Integer.MAX_VALUE, title, progress, job);
    }

    /** The same, with at most so many jobs at a time. */
    public static <T> List<T> all(int count, int atOnce, String title, Progress progress, Job<T> job) {
        List<@Nullable T> results = Collections.synchronizedList(new ArrayList<>(Collections.nCopies(count, null)));
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        DoubleAdder total = new DoubleAdder();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable work = () -> {
            for (int place = next.getAndIncrement();
                    place < count && failure.get() == null;
                    place = next.getAndIncrement()) {
                DoubleAdder own = new DoubleAdder();
                Progress part = (phase, share) -> {
                    if (failure.get() != null) {
                        throw new CancellationException();
                    }
                    double gain = Math.max(0, share - own.sum());
                    own.add(gain);
                    total.add(gain);
                    progress.report(title + ": " + done.get() + " of " + count + " runs done", total.sum() / count);
                };
                try {
                    results.set(place, job.run(place, part));
                    done.incrementAndGet();
                    part.report("", 1);
                } catch (RuntimeException | OutOfMemoryError thrown) {
                    failure.compareAndSet(null, thrown);
                }
            }
        };
        CompletableFuture.allOf(IntStream.range(
                                0,
                                Math.min(
                                        Math.min(count, atOnce),
                                        Runtime.getRuntime().availableProcessors()))
                        .mapToObj(core -> CompletableFuture.runAsync(work, Workers::spawn))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException thrown) {
            throw thrown;
        }
        return results.stream().map(Objects::requireNonNull).toList();
    }

    private static void spawn(Runnable work) {
        Thread thread = new Thread(work, "study");
        thread.setDaemon(true);
        thread.start();
    }
}
