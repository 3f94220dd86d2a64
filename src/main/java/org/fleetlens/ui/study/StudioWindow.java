package org.fleetlens.ui.study;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.Scene;
import javafx.scene.layout.HBox;
import javafx.scene.layout.BorderPane;
import org.fleetlens.ui.model.WorldModel;
import java.util.stream.Stream;
import java.util.Optional;
import org.fleetlens.common.Task;
import javafx.scene.control.Button;
import org.fleetlens.ui.widgets.Widgets;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import org.fleetlens.ui.model.Studio;
import org.fleetlens.ui.model.Models;
import javafx.stage.Stage;

/** A window with a form on the left, the report on the right, and the progress below. The main window stays usable. */
final class StudioWindow {
private final Stage stage = new Stage();

StudioWindow(Models models, Studio studio, Stage owner, String title, Region form, String hint) {
ProgressBar bar = new ProgressBar();
Label status = Widgets.paragraph("");
Button cancel = Widgets.button("Cancel", "Stop. A sweep or an experiment keeps its finished runs, and goes on from them the next time.", () -> studio.task().get().ifPresent(Task::cancel));
Button export = Widgets.button("Export the report…", "Save one HTML page to hand on, with its charts as SVG and its tables as CSV.", studio::export);
export.disableProperty().bind(studio.report().map(Optional::isEmpty));
form.disableProperty().bind(studio.task().map(Optional::isPresent));
form.getStyleClass().add("studio-form");
Runnable refresh = () -> {
Optional<Task> task = studio.task().get();
Stream.of(bar, cancel).forEach(node -> Widgets.show(node, task.isPresent()));
bar.setProgress(task.map(Task::share).orElse(0.0));
status.setText(task.map(Task::phase).orElse(studio.message().get()));
};
bar.setMinWidth(Region.USE_PREF_SIZE);
models.jobs().every(WorldModel.PANEL_MILLIS, refresh);
refresh.run();
BorderPane root = new BorderPane(Widgets.scrolling(new ReportView(models, studio, hint)), null, null, Widgets.styled(new HBox(bar, cancel, status, Widgets.spacer(), export), "row", "ruled", "page"), form);
Scene scene = new Scene(root, Math.min(1_180, owner.getScene().getWidth() - 40), Math.min(780, owner.getScene().getHeight() - 40));
scene.getStylesheets().setAll(owner.getScene().getStylesheets());
scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> { if (event.getCode() == KeyCode.ESCAPE) { stage.hide(); } });
stage.initOwner(owner);
stage.setTitle(title);
stage.getIcons().setAll(owner.getIcons());
stage.setScene(scene);
}

void show() { stage.show(); stage.toFront(); }
}
