package org.fleetlens.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.fleetlens.Fixtures;
import org.fleetlens.cli.Cli;
import org.fleetlens.common.Machine;
import org.fleetlens.common.Progress;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.engine.Engine;
import org.fleetlens.formats.io.Source;
import org.fleetlens.geometry.Point;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.app.Home;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.files.Opening;
import org.junit.jupiter.api.Test;

/** What makes the window an application: the keyboard, remembering, and coping with errors. */
class DesktopTest extends WindowFixture {
    @Test
    void theMapIsRingedOnceTabHasLedThere() {
        openVillage();
        Node ring = robot.lookup("#map .focus-ring").query();
        robot.clickOn(at(12.005, 57.7));
        assertThat(read(ring::isVisible)).isFalse();
        robot.type(KeyCode.TAB).push(KeyCode.SHIFT, KeyCode.TAB);
        await("the ring", ring::isVisible);
    }

    @Test
    void aboutNamesTheVersionTheLicencesAndTheLog() {
        menu("About FleetLens");
        assertThat(dialogs.shown)
                .singleElement()
                .asString()
                .containsPattern("^FleetLens \\d+\\.\\d+\\.\\d+")
                .contains(
                        "OpenJFX (GPL 2 with the Classpath Exception)", "OpenStreetMap contributors", "fleetlens.log");
        assertThat(Cli.run("--version").out().strip()).isEqualTo("FleetLens " + Machine.version());
    }

    @Test
    void anUnexpectedErrorIsLoggedAndOffersOnceToSave() {
        openVillage();
        robot.interact(models.crashReporter()::watch);
        dialogs.answers.add("Save the session…");
        dialogs.files.add(folder.resolve("rescued.fleetlens"));
        robot.interact(() ->
                IntStream.range(0, 3).forEach(again -> models.notices().report(new IllegalStateException("planted"))));
        awaitStatus("Saved");
        assertThat(dialogs.shown)
                .singleElement()
                .asString()
                .contains("planted", folder.resolve("home/fleetlens.log").toString());
        assertThat(folder.resolve("home/fleetlens.log"))
                .content(UTF_8)
                .contains(Machine.describe(), "IllegalStateException: planted", "DesktopTest");
        assertThat(Cli.json("run", folder.resolve("rescued.fleetlens")).has("digest"))
                .isTrue();
        logged.clear();
    }

    @Test
    void thePlaceAndTheThemeAreRememberedUnlessThePlaceIsOffScreen() {
        Path home = folder.resolve("other");
        visit(home, (window, own) -> {
            window.setMaximized(false);
            window.setX(30);
            window.setY(20);
            own.view().restyle(style -> style.with(Palette.DARK));
        });
        visit(home, (window, own) -> {
            assertThat(List.of(window.getX(), window.getY())).containsExactly(30.0, 20.0);
            assertThat(own.view().style().get().palette()).isSameAs(Palette.DARK);
            window.setX(9_000);
        });
        visit(home, (window, own) -> assertThat(window.getX()).isLessThan(1_000));
    }

    private void visit(Path home, BiConsumer<Stage, Models> action) {
        robot.interact(() -> {
            Stage window = new Stage();
            try (Models own = Models.create(new Jobs(), dialogs, new Home(home))) {
                Placement.show(window, own);
                action.accept(window, own);
            } finally {
                window.hide();
            }
        });
    }

    @Test
    void theSpeedAchievedShowsWhileTheEngineIsBehind() {
        openVillage();
        robot.interact(() -> {
            models.world().speed().set(Engine.FULL_SPEED);
            models.world().setPlaying(true);
        });
        Label achieved = robot.lookup("#achieved").query();
        await("a speed", () -> achieved.getText().matches("at [\\d,.]+×"));
        robot.clickOn("#play");
        await("none", () -> achieved.getText().isEmpty());
    }

    @Test
    void enterUsesTheToolInTheMiddleOfTheMap() {
        openVillage();
        Node canvas = read(() -> stage.getScene().getRoot().lookupAll("#map *").stream()
                .filter(node -> String.valueOf(node.getAccessibleText()).startsWith("Map."))
                .findFirst()
                .orElseThrow());
        robot.interact(canvas::requestFocus);
        robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT3).type(KeyCode.ENTER);
        await("a vehicle", () -> models.world().frame().orElseThrow().vehicles().size() == 1);
        assertThat(new Point(frame().vehicles().x(0, 1), frame().vehicles().y(0, 1))
                        .distanceTo(read(() -> models.view().viewport().get().centre())))
                .isLessThan(30);
        robot.push(KeyCode.SHORTCUT, KeyCode.DIGIT6).push(KeyCode.SHIFT, KeyCode.ENTER);
        awaitStatus("Found 1 vehicle");
    }

    @Test
    void aWindowThatOpensOnAMapShowsItFirstAndThenTheRest() {
        Source village = new Source.OnDisk(Fixtures.write(folder, "village.geojson", Fixtures.village()));
        Opening.Outcome loaded = Opening.of(village).load(Progress.NONE);
        List<Boolean> hadMenus = new CopyOnWriteArrayList<>();
        robot.interact(() -> {
            models.close();
            stage.hide();
            stage = new Stage();
            models = Models.create(new Jobs(), dialogs, new Home(folder.resolve("home")));
            new MainWindow(stage, models).show(1366, 740);
            models.documents().receive(village, CompletableFuture.completedFuture(loaded));
            models.view()
                    .pictures()
                    .subscribe(() -> hadMenus.add(stage.getScene().lookup(".menu-bar") != null));
        });
        awaitText("Opened village.geojson");
        assertThat(hadMenus).startsWith(false);
        assertThat(read(this::texts)).contains("File", "Explore");
        assertThat(read(() -> stage.getScene().lookup("#inspector"))).isNotNull();
    }
}
