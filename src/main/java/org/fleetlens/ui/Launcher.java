package org.fleetlens.ui;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.fleetlens.plugin.PluginHost;
import org.fleetlens.ui.dialogs.WindowDialogs;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.app.Home;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.files.Opening;
import org.fleetlens.ui.welcome.FirstStart;

/** Starts JavaFX and the window, while the map is being read. */
public final class Launcher {
    private final Startup startup = new Startup();

    /** Starts JavaFX in the background, for a window that is likely to be wanted. */
    public void prepare() {
        startup.begin();
    }

    /** A start with no arguments, the first of which shows the welcome page. Returns when the window has closed. */
    public void start(PluginHost plugins, PrintWriter out) {
        launch(Opening.standard(), plugins, 0, out, FirstStart::greet, models -> {});
    }

    /**
     * Returns when the window has closed.
     *
     * @param measureSeconds if positive, how long to time the frames before printing the figures and closing
     * @param then is done once the world is open
     */
    public void launch(
            Opening opening, PluginHost plugins, int measureSeconds, PrintWriter out, Consumer<Models> then) {
        launch(opening, plugins, measureSeconds, out, models -> {}, then);
    }

    private void launch(
            Opening opening,
            PluginHost plugins,
            int measureSeconds,
            PrintWriter out,
            Consumer<Models> atOnce,
            Consumer<Models> then) {

        try (Jobs jobs = new Jobs()) {
            CompletableFuture<Opening.Outcome> loading = jobs.start(opening::load);

            CompletableFuture<Boolean> closed = new CompletableFuture<>();
            startup.await();
            Platform.runLater(() -> {
                try {
                    Models models = open(jobs, opening, plugins, loading, measureSeconds, out, closed);
                    atOnce.accept(models);
                    Jobs.then(loading, loaded -> Platform.runLater(() -> then.accept(models)), failure -> {});
                } catch (RuntimeException | LinkageError failure) {
                    closed.completeExceptionally(failure);
                }
            });
            closed.join();
        }
    }

    private static Models open(
            Jobs jobs,
            Opening opening,
            PluginHost plugins,
            CompletableFuture<Opening.Outcome> loading,
            int measureSeconds,
            PrintWriter out,
            CompletableFuture<Boolean> closed) {
        Platform.setImplicitExit(false);
        Stage stage = new Stage();
        Models models = Models.create(jobs, new WindowDialogs(stage, jobs), Home.usual());
        models.plugins().adopt(plugins);
        models.crashReporter().watch();
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Platform.runLater(() -> models.notices().report(failure)));
        stage.setOnHidden(event -> {
            models.close();
            // Later, or the program would exit while JavaFX is still taking the window down.
            Platform.runLater(() -> closed.complete(true));
        });

        if (measureSeconds > 0) {
            new FrameMeter(models, measureSeconds, figures -> {
                        out.println(figures);
                        stage.hide();
                    })
                    .start(stage);
            new MainWindow(stage, models).show(1280, 800);
        } else {
            Placement.show(stage, models);
        }
        models.documents().receive(opening.source(), loading);
        if (measureSeconds == 0) {
            Jobs.then(
                    loading,
                    loaded -> Platform.runLater(models.recovery()::offer),
                    failure -> Platform.runLater(models.recovery()::offer));
        }
        return models;
    }
}
