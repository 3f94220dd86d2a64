package org.fleetlens.ui;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.fleetlens.common.InputException;
import org.fleetlens.drawing.surface.Raster;
import org.fleetlens.drawing.surface.TextStyle;
import org.jspecify.annotations.Nullable;

/** JavaFX's one start in a process. It can be begun early, so that it goes on while the arguments are being read. */
public final class Startup {
    /** JavaFX warns that it is on the class path, which is how one jar must carry it. A logger must be held to stay quiet. */
    private @Nullable Logger log;

    private final FutureTask<Boolean> start = new FutureTask<>(this::start, true);

    /** Any failure is left for {@link #await}. */
    public void begin() {
        Thread thread = new Thread(start, "start");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns when JavaFX takes work, or says why it never will. */
    void await() {
        start.run();
        try {
            start.get();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof InputException refused
                    ? refused
                    : Display.explain(Objects.requireNonNull(failure.getCause()));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the start was interrupted", stopped);
        }
    }

    private void start() {
        Display.requireOne(System.getProperty("os.name"), System.getenv());
        log = Logger.getLogger("javafx");
        log.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Platform.startup(MainWindow::rehearse);
        // Java2D takes a while to find its fonts, and the first picture needs one for the credit.
        CompletableFuture<Void> unused = CompletableFuture.runAsync(
                () -> new Raster(1, 1, 1).text("©", 0, 0, 0, new TextStyle(11, false, 0, 0)));
    }
}
