package org.fleetlens.ui.sidebar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.widgets.Panel;
import org.fleetlens.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The tabs of the workspace's control panel, over the layer list. */
public final class Sidebar extends VBox {
    private static final double LEAST_TABS = 320;
    private static final double LEAST_LAYERS = 130;
    private static final double TAB_HEADER = 32;

    private final Models models;
    private final Map<String, Tab> made = new HashMap<>();
    private final TabPane tabs = Widgets.tabs();
    private @Nullable LayerList layers;
    /** The height that would show the whole of the open tab. */
    private final ObservableValue<Double> needed = tabs.getSelectionModel()
            .selectedItemProperty()
            .flatMap(tab -> ((ScrollPane) tab.getUserData()).getContent().layoutBoundsProperty())
            .map(content -> content.getHeight() + TAB_HEADER)
            .orElse(0.0);

    public Sidebar(Models models) {
        this.models = models;
        setId("sidebar");
        setMinHeight(0);
        models.overlays().onShow(() -> {
            fill();
            tabs.getSelectionModel().select(indexTab());
        });
    }

    /** It is empty until this is first called, so that the map need not wait for its forms. Returns the list of layers. */
    public Node fill() {
        if (layers != null) {
            return layers;
        }
        LayerList list = new LayerList(models);
        layers = list;
        models.view().workspace().subscribe(workspace -> {
            tabs.getTabs().clear();
            tabs.getTabs().addAll(tabsOf(workspace));
            tabs.getSelectionModel().selectFirst();
            models.world().repeatFrame();
        });
        // Both change during layout, when a new height would go unnoticed.
        needed.subscribe(height -> Platform.runLater(this::share));
        heightProperty().subscribe(height -> Platform.runLater(this::share));

        tabs.disableProperty().bind(models.world().absent());
        tabs.setPrefHeight(0);

        setVgrow(tabs, Priority.ALWAYS);
        getChildren().addAll(tabs, Widgets.styled(Widgets.scrolling(list), "ruled"));
        return list;
    }

    /** The open tab gets the room that it needs, and the layers scroll in what is left. */
    private void share() {
        tabs.setMinHeight(Math.max(LEAST_TABS, Math.min(needed.getValue(), getHeight() - LEAST_LAYERS)));
    }

    /** Of every workspace. */
    public List<Panel> panels() {
        Node list = fill();
        List<Panel> all = new ArrayList<>(Panel.ofTabs(models.view(), this::tabsOf, tabs.getSelectionModel()::select));
        all.add(new Panel(List.of("Layers"), list, () -> models.view().lookInto(Workspace.WITH_OVERLAYS)));
        models.world().repeatFrame();
        return all;
    }

    private List<Tab> tabsOf(Workspace workspace) {
        Tab inject = tab("Inject", InjectPanel::create);
        Tab dispatch = tab("Dispatch", all -> new DispatchPanel(all).form());
        return switch (workspace) {
            case EXPLORE -> List.of(inject, dispatch, tab("Watch", StandingQueryPanel::create), indexTab());
            case HISTORY -> List.of(tab("History", HistoryPanel::create), inject, indexTab());
            case TEACH -> List.of();
            case DEBUG ->
                List.of(tab("Debug", DebugPanel::create), indexTab(), inject, tab("Watch", StandingQueryPanel::create));
            case PLAN ->
                List.of(
                        tab("City", PlanPanels::city),
                        tab("Demand", PlanPanels::demand),
                        dispatch,
                        tab("Electric", ElectricPanel::create),
                        inject);
        };
    }

    private Tab indexTab() {
        return tab("Index", IndexPanel::new);
    }

    private Tab tab(String title, Function<Models, Node> content) {
        return made.computeIfAbsent(title, unused -> Widgets.tab(title, Widgets.scrolling(content.apply(models))));
    }
}
