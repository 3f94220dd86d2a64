package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.fleetlens.Fixtures;
import org.fleetlens.formats.io.Source;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.ui.model.world.InterventionModel;
import org.fleetlens.ui.model.world.Workspace;
import org.junit.jupiter.api.Test;

/** Where the focus goes when there is no mouse. */
class KeyboardTest extends PlanFixture {
    private void goToControl(String words, String id) {
        find(words);
        robot.type(KeyCode.ENTER);
        await(id, () -> id.equals(stage.getScene().getFocusOwner().getId()));
    }

    @Test
    void aToolFromTheFinderIsReadyAndTheMapKeepsItsKeys() {
        openVillage();
        robot.interact(stage.getScene().getRoot()::requestFocus);
        find("vehicle tool");
        robot.type(KeyCode.ENTER, KeyCode.ENTER);
        awaitStatus("Added 1 vehicle");
        find("");
        robot.type(KeyCode.ESCAPE, KeyCode.CONTEXT_MENU);
        await(
                "the map's menu",
                () -> Window.getWindows().stream()
                        .anyMatch(window -> window instanceof ContextMenu menu
                                && menu.getItems().stream()
                                        .anyMatch(item -> "Add a crowd here".equals(item.getText()))));
        robot.type(KeyCode.ESCAPE);
    }

    @Test
    void escapeLeavesAFieldAsItWasAndSpaceOpensAList() {
        openVillage();
        goToControl("steady flow", "demand-rate");
        List<KeyCode> reached = new CopyOnWriteArrayList<>();
        robot.interact(() -> stage.getScene()
                .getFocusOwner()
                .addEventFilter(KeyEvent.KEY_PRESSED, event -> reached.add(event.getCode())));
        robot.write("77").type(KeyCode.ESCAPE, KeyCode.SPACE);
        assertThat(reached)
                .as("Esc would leave its caret blinking")
                .isNotEmpty()
                .doesNotContain(KeyCode.ESCAPE);
        await("playing", () -> models.world().playback().orElseThrow().playing());
        assertThat(frame().settings().number(WorldSettings.FLOW)).isZero();
        goToControl("direction", "direction");
        robot.type(KeyCode.SPACE);
        await("the list", () -> stage.getScene().lookup("#direction") instanceof ComboBox<?> box && box.isShowing());
        robot.type(KeyCode.DOWN, KeyCode.ENTER);
        await(
                "north",
                () -> models.interventions()
                        .options()
                        .get()
                        .text(InterventionModel.DIRECTION)
                        .equals("north"));
    }

    @Test
    void aBoxThatIsTypedInKeepsSpaceAndDelete() {
        openAsItIs(new Source.OnDisk(Fixtures.write(folder, "village.geojson", Fixtures.village())));
        robot.interact(() -> {
            models.world().perform(new Command.AddVehicles(1, null, IdleBehaviour.STAY));
            models.view().workspace().set(Workspace.PLAN);
        });
        awaitStatus("Added 1 vehicle");
        awaitText("Apply");
        ComboBox<String> box = robot.lookup("#when").queryComboBox();
        robot.interact(() -> {
            models.world().select(new Subject.OfVehicle(1));
            box.requestFocus();
            box.getEditor().clear();
        });
        robot.type(KeyCode.DELETE, KeyCode.SPACE);
        assertThat(read(() -> box.getEditor().getText())).isEqualTo(" ");
        assertThat(read(() -> models.world().playing().get())).isFalse();
        robot.type(KeyCode.ESCAPE);
        assertThat(read(() -> box.getEditor().getText())).isEqualTo("now");
        assertThat(read(() -> models.world().selected())).isPresent();
        robot.interact(() -> {
            box.requestFocus();
            box.show();
            box.hide();
        });
        robot.type(KeyCode.SPACE);
        await("playing", () -> models.world().playing().get());
        assertThat(frame().results().vehicles()).isOne();
    }

    @Test
    void aTimeCanBeTypedAndTheSpanOfHistoryFollowsTheArrows() {
        openVillage();
        dialogs.answers.addAll(List.of("soon", "00:05"));
        menu("Go to a time…");
        awaitStatus("A time is written like");
        menu("Go to a time…");
        await("five past", () -> models.history().range().get().until() == 300);
        goToControl("span of time", "history-range");
        robot.type(KeyCode.RIGHT);
        await("a later start", () -> models.history().range().get().since() > 0);
        robot.type(KeyCode.F7);
        await("another workspace", () -> models.view().workspace().get() == Workspace.PLAN);
    }

    @Test
    void aReportScrollsAndItsLengthIsKept() {
        openVillage();
        robot.interact(() -> Stream.of(
                        new Command.AddVehicles(3, null, IdleBehaviour.STAY), new Command.Change("demand.rate", "1"))
                .forEach(models.world()::perform));
        awaitText("3 vehicles");
        menu("Compare two variants…");
        TextInputControl length = robot.lookup("#length")
                .match(node -> node.getParent().getParent().lookup("#start-compare") != null)
                .queryTextInputControl();
        robot.doubleClickOn(length).write("30").type(KeyCode.ENTER).clickOn("#start-compare");
        await("the report", () -> models.studies().runner().report().get().isPresent());
        ScrollPane page = (ScrollPane) read(() -> length.getScene().getFocusOwner());
        await("a long page", page::isFocusTraversable);
        robot.type(KeyCode.PAGE_DOWN);
        await("a scroll", () -> page.getVvalue() > 0);
        robot.type(KeyCode.ESCAPE);
        menu("Compare two variants…");
        assertThat(read(() -> length.getText())).isEqualTo("30");
    }
}
