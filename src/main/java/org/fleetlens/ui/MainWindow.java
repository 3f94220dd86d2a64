package org.fleetlens.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.fleetlens.drawing.map.MapStyle;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.formats.crs.LocalProjection;
import org.fleetlens.ui.finder.Catalogue;
import org.fleetlens.ui.finder.CommandFinder;
import org.fleetlens.ui.model.Drops;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.study.ExperimentWindow;
import org.fleetlens.ui.study.SpeedsWindow;
import org.fleetlens.ui.study.StudyWindow;
import org.fleetlens.ui.teach.TeachPane;
import org.fleetlens.ui.welcome.WelcomePage;
import org.fleetlens.ui.widgets.LayoutRepair;
import org.fleetlens.ui.widgets.Panel;
import org.fleetlens.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Puts the parts of the window together, and takes the files that are dropped on it. */
final class MainWindow {
    private final Stage stage;
    private final Models models;
    private final Panels panels;
    private @Nullable TeachPane teach;
    private @Nullable WelcomePage welcome;

    MainWindow(Stage stage, Models models) {
        this.stage = stage;
        this.models = models;
        models.view().style().map(MapStyle::palette).subscribe(MainWindow::useTheme);
        panels = new Panels(models, switched -> new Menus(models).create(switched, this::quit, this::find));
    }

    /** Loads the theme, the fonts and JavaFX's commonest classes, while the window does not yet know what it will show. */
    static void rehearse() {
        useTheme(Palette.LIGHT);
        Scene scene = new Scene(new VBox(new Label("FleetLens"), new Button("FleetLens")));
        scene.getStylesheets().add(resource("fleetlens.css"));
        scene.getRoot().applyCss();
        scene.getRoot().layout();
    }

    private static void useTheme(Palette palette) {
        String sheet = (palette == Palette.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    void show(double width, double height) {
        StudyWindow.install(models, stage);
        ExperimentWindow.install(models, stage);
        SpeedsWindow.install(models, stage);
        BorderPane root = panels.root;
        Runnable arrange = () -> {
            boolean teaching = models.view().workspace().get() == Workspace.TEACH;
            boolean presenting = models.view().presenting().get();
            boolean welcoming = models.view().welcoming().get();
            root.setCenter(welcoming ? welcome() : teaching ? teach() : panels.centre);
            Widgets.show(panels.sidebar, !teaching && !presenting && !welcoming);
            Widgets.show(panels.toolbar, !teaching && !welcoming);
            Widgets.show(panels.menuRow, !presenting);
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting);
        };
        models.view().workspace().subscribe((before, after) -> arrange.run());
        models.view().welcoming().subscribe((before, after) -> {
            arrange.run();
            root.requestFocus();
        });
        models.view().presenting().subscribe((before, on) -> {
            arrange.run();
            stage.setFullScreen(on);
            root.requestFocus();
        });
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        // A map from the cache has not loaded GeoTools, which the pointer's coordinates need.
        panels.afterFirstPicture(() -> models.jobs().quietly().execute(LocalProjection::warmUp));
        Scene scene = new Scene(root, width, height);
        LayoutRepair.install(scene);
        models.view().style().subscribe(style -> {
            root.getStyleClass().remove("dark");
            if (style.palette() == Palette.DARK) {
                root.getStyleClass().add("dark");
            }
        });
        scene.getStylesheets().add(resource("fleetlens.css"));
        new WindowKeys(models, scene, this::teach).install();
        acceptDrops(scene);
        stage.setScene(scene);
        stage.titleProperty().bind(models.documents().title());
        stage.getIcons().add(new Image(resource("/org/fleetlens/bundled/icons/fleetlens-128.png")));
        // A busy GTK desktop sometimes opens a window at its least size, so that is lowered only once the map is up.
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        panels.afterFirstPicture(() -> {
            stage.setMinWidth(Math.min(width, 1100));
            stage.setMinHeight(Math.min(height, 620));
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.show();
        root.requestFocus();
    }

    /** Made when it is first needed. */
    private TeachPane teach() {
        if (teach == null) {
            teach = new TeachPane(models);
        }
        return teach;
    }

    private WelcomePage welcome() {
        if (welcome == null) {
            welcome = new WelcomePage(models);
        }
        return welcome;
    }

    /** Without a world its panels are disabled, and so are left out. */
    private void find() {
        Pane root = (Pane) stage.getScene().getRoot();
        if (root.lookup("#finder") == null) {
            List<Panel> all = Stream.concat(
                            models.world().absent().get() ? Stream.empty() : panels.ofWorld(),
                            teach().panels().stream())
                    .toList();
            new CommandFinder(root, new Catalogue((MenuBar) root.lookup(".menu-bar"), all), models.notices()).open();
        }
    }

    private void quit() {
        models.documents().afterSaving(() -> {
            models.recovery().forget();
            stage.hide();
        });
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (!files.isEmpty()) {
                Platform.runLater(() -> Drops.receive(models, files));
            }
            event.setDropCompleted(true);
        });
    }

    private static String resource(String name) {
        return Objects.requireNonNull(MainWindow.class.getResource(name), name).toExternalForm();
    }
}
