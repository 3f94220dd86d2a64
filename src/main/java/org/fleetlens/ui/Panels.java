package org.fleetlens.ui;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fleetlens.ui.counters.CounterBar;
import org.fleetlens.ui.inspector.InspectorPanel;
import org.fleetlens.ui.map.MapArea;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.sidebar.Sidebar;
import org.fleetlens.ui.widgets.Panel;
import org.fleetlens.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the window in their places. The map comes first: building and styling the rest takes more than a second,
 * so its room is kept empty until the map is on screen.
 */
final class Panels {
    /** A map that takes longer than this to read must not keep the menus and Cancel away. */
    private static final long PATIENCE_MILLIS = 1_000;

    /** A picture reaches the screen by way of JavaFX's thread, which must be left free until then. */
    private static final long RENDERING_MILLIS = 150;

    final BorderPane root;
    final BorderPane centre;
    final Sidebar sidebar;
    final Toolbar toolbar;
    final HBox menuRow = Widgets.styled(new HBox(), "menu-row");

    private final Models models;
    private final MapArea map;
    private final TimelineBar timeline;
    private final CounterBar counters;
    private final Function<Map<String, BooleanProperty>, MenuBar> menus;
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable InspectorPanel inspector;

    /** {@code menus} is given the parts that can be shown and hidden, by their names. */
    Panels(Models models, Function<Map<String, BooleanProperty>, MenuBar> menus) {
        this.models = models;
        this.menus = menus;
        counters = new CounterBar(models, () -> surround().showsCounters().set(true));
        map = new MapArea(models);
        sidebar = new Sidebar(models);
        toolbar = new Toolbar(models);
        timeline = new TimelineBar(models);
        centre = new BorderPane(map, null, null, new VBox(timeline, counters), null);
        centre.setMinSize(0, 0);
        root = new BorderPane(
                centre, new VBox(menuRow, toolbar), null, Widgets.styled(new Region(), "status-bar"), sidebar);
        for (Pane panel : List.of(counters, toolbar, timeline)) {
            List<Node> content = List.copyOf(panel.getChildren());
            panel.getChildren().clear();
            afterFirstPicture(() -> panel.getChildren().setAll(content));
        }
        afterFirstPicture(this::surround);
        afterFirstPicture(sidebar::fill);
        models.view().pictures().subscribe((before, count) -> {
            if (count.longValue() == 1) {
                after(RENDERING_MILLIS, () -> waiting.forEach(Runnable::run));
            }
        });
        surroundWhenNeeded();
    }

    /** Those of every workspace that need a world. */
    Stream<Panel> ofWorld() {
        return Stream.of(sidebar.panels(), surround().panels(), timeline.panels(), List.of(map.panel()))
                .flatMap(List::stream);
    }

    void afterFirstPicture(Runnable action) {
        waiting.add(action);
    }

    /** Unless the window has closed by then. */
    private void after(long millis, Runnable action) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(() -> {
                    if (!models.jobs().isClosed()) {
                        action.run();
                    }
                });
    }

    /** Before the first picture, that is if no map is about to come, or if the inspector takes some of its room. */
    private void surroundWhenNeeded() {
        Runnable ifEmpty = () -> {
            if (models.world().absent().get() && !models.jobs().isClosed()) {
                surround();
            }
        };
        models.documents()
                .opening()
                .subscribe(opening -> Platform.runLater(() -> {
                    if (!models.documents().opening().get()) {
                        ifEmpty.run();
                    }
                }));
        after(PATIENCE_MILLIS, ifEmpty);
        Runnable ifNotPlain = () -> {
            if (models.view().workspace().get() != Workspace.EXPLORE
                    || models.view().welcoming().get()
                    || models.indexes().panes().get().size() > 1) {
                surround();
            }
        };
        Stream.of(
                        models.view().workspace(),
                        models.view().welcoming(),
                        models.indexes().panes())
                .forEach(cause -> cause.subscribe(ifNotPlain));
    }

    /** Builds the inspector, the menus, the status line and the map's controls, once. */
    private InspectorPanel surround() {
        if (inspector != null) {
            return inspector;
        }
        InspectorPanel made = new InspectorPanel(models);
        inspector = made;
        centre.setRight(made);
        // The tiles are of one index, so they give way to the table.
        Runnable placeTiles = () -> Widgets.show(
                counters,
                models.view().workspace().get() == Workspace.EXPLORE
                        && !made.showsCounters().get()
                        && !(made.open().get() && models.indexes().on().get().size() > 1));
        Stream.of(
                        models.view().workspace(),
                        made.showsCounters(),
                        made.open(),
                        models.indexes().on())
                .forEach(cause -> cause.subscribe((before, after) -> placeTiles.run()));
        placeTiles.run();
        Map<String, BooleanProperty> switched = new LinkedHashMap<>();
        switched.put("Inspector", made.open());
        switched.put("All counters", made.showsCounters());
        MenuBar bar = menus.apply(switched);
        HBox.setHgrow(bar, Priority.ALWAYS);
        Node workspaces = new WorkspaceSwitch(models.view());
        workspaces.addEventFilter(
                ActionEvent.ACTION, event -> models.view().welcoming().set(false));
        menuRow.getChildren().setAll(bar, workspaces);
        root.setBottom(new StatusLine(models));
        map.addControls();
        models.world().repeatFrame();
        return made;
    }
}
