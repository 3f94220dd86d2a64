package org.fleetlens.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fleetlens.engine.Playback;
import org.fleetlens.session.Variants;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.study.StudyModel;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Icon;
import org.fleetlens.ui.widgets.Panel;
import org.fleetlens.ui.widgets.Spotlight;
import org.fleetlens.ui.widgets.Widgets;

/** Under the map: undo and redo, the slider that goes to any moment, when changes apply, and the variants. */
final class TimelineBar extends HBox {
    private static final long SHORTEST = 600;
    private static final int MOST_MARKS = 200;
    private static final double THUMB = 7;

    private final Models models;
    private final WorldModel world;
    private final Slider slider =
            Widgets.explained(new Slider(0, SHORTEST, 0), "Drag to go to any moment. The marks are the changes.");
    private final Pane marks = new Pane();
    private final HBox planning;
    private final Label end = Widgets.styled(new Label(), "unit");
    private List<Object> marked = List.of();
    private boolean following;
    private int seeking;

    TimelineBar(Models models) {
        this.models = models;
        world = models.world();
        setId("timeline");
        disableProperty().bind(world.absent());
        Button undo = Widgets.iconButton(Icon.UNDO, "Undo the last change (Ctrl+Z)", world::undo);
        Button redo = Widgets.iconButton(Icon.REDO, "Redo (Ctrl+Shift+Z)", world::redo);
        slider.setId("scrubber");
        slider.setAccessibleText("Timeline");
        slider.setBlockIncrement(60);
        slider.getStyleClass().add(Styles.SMALL);
        slider.valueProperty().subscribe((before, value) -> {
            if (!following) {
                seek(value.longValue());
            }
        });
        marks.setMouseTransparent(true);
        StackPane track = new StackPane(slider, marks);
        track.setMinWidth(60);
        setHgrow(track, Priority.ALWAYS);
        end.setMinWidth(USE_PREF_SIZE);
        planning = Widgets.styled(
                new HBox(
                        Widgets.styled(new Label("Apply"), "unit"),
                        when(),
                        variants(),
                        Widgets.button(
                                "What if…",
                                "Keep this variant as it is, and go on in a named copy of it.",
                                models.variants()::fork),
                        Widgets.styled(
                                Widgets.button(
                                        "Compare…",
                                        "Run two variants several times, and see which differences are more than chance.",
                                        () -> models.studies().open(StudyModel.Kind.COMPARE)),
                                Styles.ACCENT)),
                "row");
        planning.setMinWidth(USE_PREF_SIZE);
        models.view().workspace().subscribe(workspace -> Widgets.show(planning, workspace == Workspace.PLAN));
        getChildren().addAll(undo, redo, track, end, planning);
        world.onFrame(frame -> world.playback().ifPresent(playback -> {
            undo.setDisable(!playback.timeline().canUndo());
            redo.setDisable(!playback.timeline().canRedo());
            show(playback);
        }));
    }

    List<Panel> panels() {
        ViewModel view = models.view();
        return List.of(
                new Panel(
                        List.of("Timeline"),
                        slider.getParent(),
                        () -> view.lookInto(Stream.of(Workspace.values())
                                .filter(each -> each != Workspace.TEACH)
                                .toList())),
                new Panel(
                        List.of(Workspace.PLAN.label(), "What if"),
                        planning,
                        () -> view.lookInto(List.of(Workspace.PLAN))));
    }

    private void seek(long seconds) {
        seeking++;
        world.goTo(seconds, () -> {
            seeking--;
            world.repeatFrame();
        });
    }

    private void show(Playback playback) {
        Scenario scenario = playback.timeline().scenario();
        long reach = Math.max(playback.timeline().furthest(), playback.frame().seconds());
        long last = reach <= scenario.duration() && scenario.duration() > 0
                ? scenario.duration()
                : (reach / SHORTEST + 1) * SHORTEST;
        if (seeking == 0 && !slider.isValueChanging()) {
            following = true;
            slider.setMax((double) last);
            slider.setValue((double) playback.frame().seconds());
            following = false;
        }
        end.setText(TimeOfDay.spell(TimeOfDay.start(scenario.settings()) + last));
        if (!List.of(scenario, last).equals(marked)) {
            marked = List.of(scenario, last);
            marks.getChildren()
                    .setAll(scenario.commands().stream()
                            .map(timed -> timed.seconds() * MOST_MARKS / last)
                            .distinct()
                            .map(place -> {
                                Region mark = Widgets.styled(new Region(), "change-mark");
                                mark.layoutXProperty()
                                        .bind(marks.widthProperty()
                                                .subtract(2 * THUMB)
                                                .multiply(place / (double) MOST_MARKS)
                                                .add(THUMB - 1));
                                return mark;
                            })
                            .toList());
        }
    }

    private Node when() {
        ComboBox<String> box = Widgets.explained(
                new ComboBox<>(FXCollections.observableArrayList(WorldModel.NOW, WorldModel.FROM_START)),
                "When your next changes take effect: now, from the start, or at a time that you type, such as 08:30.");
        box.setId("when");
        box.setAccessibleText("Apply changes at");
        box.setEditable(true);
        box.setPrefWidth(112);
        box.valueProperty().bindBidirectional(world.when());
        // After a choice from the list, Space should play, and not type over it.
        box.setOnHidden(event -> {
            if (box.isFocused() && !Spotlight.cameByKeyboard(box)) {
                getScene().getRoot().requestFocus();
            }
        });
        return box;
    }

    private Node variants() {
        MenuButton button =
                Widgets.explained(new MenuButton(), "The variant that is open. Open another, or show one beside it.");
        button.setId("variants");
        button.setAccessibleText("Variants");
        button.setMnemonicParsing(false);
        button.setMaxWidth(150);
        button.textProperty().bind(models.variants().all().map(Variants::current));
        PlanMenus.listVariants(models, button.getItems());
        return button;
    }
}
