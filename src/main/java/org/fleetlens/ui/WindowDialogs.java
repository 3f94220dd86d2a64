package org.fleetlens.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.fleetlens.ui.model.Dialogs;
import org.fleetlens.ui.widgets.FactGrid;
import org.fleetlens.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** {@link Dialogs} as real windows over the main one. */
final class WindowDialogs implements Dialogs {
    private static final double WIDTH = 520;

    private final Stage owner;
    private @Nullable File folder;

    WindowDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseToOpen(String title, FileKind kind) {
        return remember(chooser(title, kind).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseToSave(String title, FileKind kind, String suggestedName) {
        FileChooser chooser = chooser(title, kind);
        chooser.setInitialFileName(suggestedName);
        return remember(chooser.showSaveDialog(owner));
    }

    @Override
    public void showError(String headline, String message) {
        alert(Alert.AlertType.ERROR, headline, Widgets.paragraph(message)).showAndWait();
    }

    @Override
    public void showFacts(String headline, Map<String, List<String>> facts) {
        FactGrid grid = new FactGrid(subject -> {});
        grid.show(facts.entrySet().stream()
                .filter(fact -> !fact.getValue().isEmpty())
                .map(fact -> FactGrid.fact(fact.getKey(), String.join("\n", fact.getValue())))
                .toList());
        alert(Alert.AlertType.INFORMATION, headline, grid).showAndWait();
    }

    @Override
    public Optional<String> ask(String headline, String message, List<String> choices) {
        Alert alert = alert(Alert.AlertType.CONFIRMATION, headline, Widgets.paragraph(message));
        alert.getButtonTypes().setAll(ButtonType.CANCEL);
        for (int i = 0; i < choices.size(); i++) {
            alert.getButtonTypes()
                    .add(new ButtonType(
                            choices.get(i), i == 0 ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER));
        }
        return alert.showAndWait()
                .filter(button -> !button.equals(ButtonType.CANCEL))
                .map(ButtonType::getText);
    }

    private Alert alert(Alert.AlertType type, String headline, Node content) {
        Alert alert = new Alert(type);
        alert.initOwner(owner);
        alert.setTitle("FleetLens");
        alert.setHeaderText(headline);
        alert.getDialogPane().setContent(content);
        alert.getDialogPane().setPrefWidth(WIDTH);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    private FileChooser chooser(String title, FileKind kind) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .addAll(List.of(
                        new FileChooser.ExtensionFilter(kind.description(), kind.patterns()),
                        new FileChooser.ExtensionFilter("All files", "*")));
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        return chooser;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        if (chosen != null) {
            folder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
