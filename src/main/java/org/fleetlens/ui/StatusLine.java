package org.fleetlens.ui;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.controlsfx.control.StatusBar;
import org.fleetlens.common.Task;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.results.Results;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Widgets;

/** What last happened, work in progress with its Cancel, how the people are faring, and where the pointer is. */
final class StatusLine extends StatusBar {
    /** Shorter work is over before a progress bar could be read. */
    private static final long WORTH_SHOWING_MILLIS = 200;

    private final Models models;
    private final Button cancel;

    StatusLine(Models models) {
        this.models = models;
        cancel = Widgets.button(
                "Cancel", "Stop this work. It will have changed nothing.", () -> task().ifPresent(Task::cancel));
        Label results =
                Widgets.explained(new Label(), "Mean wait, as in the results. " + TripStatistics.MEAN_WAIT.meaning());
        results.setId("results");
        Label pointer = new Label();
        pointer.textProperty().bind(models.view().pointer());
        getRightItems().add(Widgets.styled(new HBox(cancel, Widgets.styled(pointer, "unit"), results), "right-items"));
        models.world()
                .onFrame(frame -> results.setText(
                        summary(frame.results(), models.view().workspace().get() != Workspace.PLAN)));
        Runnable placeCounts = () -> {
            boolean wanted = models.view().workspace().get() != Workspace.TEACH
                    && !models.view().presenting().get();
            Widgets.show(results, wanted);
            Widgets.show(pointer, wanted);
        };
        models.view().workspace().subscribe(placeCounts);
        models.view().presenting().subscribe(placeCounts);
        models.notices().status().subscribe(status -> refresh());
        models.indexes().building().subscribe(this::refresh);
        models.jobs().every(WorldModel.PANEL_MILLIS, this::refresh);
    }

    private Optional<Task> task() {
        return models.task()
                .filter(task -> task.ageMillis() >= WORTH_SHOWING_MILLIS
                        && !task.phase().isEmpty());
    }

    private void refresh() {
        Optional<Task> task = task();
        Optional<String> building = models.indexes().building().stream().findFirst();
        setText(task.map(work -> work.phase() + "…")
                .or(() -> building.map(title -> "Building " + title + "…"))
                .orElse(models.notices().status().get()));
        setProgress(task.map(work -> work.share() > 0 ? work.share() : ProgressBar.INDETERMINATE_PROGRESS)
                .orElse(building.isPresent() ? ProgressBar.INDETERMINATE_PROGRESS : 0));
        Widgets.show(cancel, task.isPresent());
    }

    /** The planner has the same mean wait in the Results tab. */
    private static String summary(Results results, boolean withWait) {
        return "%s · %s waiting · %s riding · %s delivered%s%s%s"
                .formatted(
                        Words.count(results.vehicles(), "vehicle", "vehicles"),
                        Words.count((long) results.waiting() + results.assigned()),
                        Words.count(results.riding()),
                        Words.count(results.delivered()),
                        (results.gaveUp() == 0 ? "" : " · " + Words.count(results.gaveUp()) + " gave up")
                                + (results.refused() == 0 ? "" : " · " + Words.count(results.refused()) + " refused"),
                        results.unreachable() == 0 ? "" : " · " + Words.count(results.unreachable()) + " unreachable",
                        Double.isNaN(results.countedMeanWait()) || !withWait
                                ? ""
                                : " · mean wait " + Words.duration(results.countedMeanWait()));
    }
}
