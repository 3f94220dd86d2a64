package org.fleetlens.ui.sidebar;

import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.widgets.Widgets;

/** The control panel's tabs, over the layer list. */
public final class Sidebar extends VBox {
    public Sidebar(Models models) {
        setId("sidebar");
        TabPane tabs = Widgets.tabs(
                Widgets.tab("Inject", Widgets.scrolling(InjectPanel.create(models))),
                Widgets.tab("Dispatch", Widgets.scrolling(new DispatchPanel(models).form())),
                Widgets.tab("Watch", Widgets.scrolling(WatchPanel.create(models))),
                Widgets.tab("Index", Widgets.scrolling(new IndexPanel(models))));
        tabs.disableProperty().bind(models.world().absent());
        tabs.setPrefHeight(0);
        tabs.setMinHeight(320);
        setVgrow(tabs, Priority.ALWAYS);
        getChildren().addAll(tabs, Widgets.styled(Widgets.scrolling(new LayerList(models)), "ruled"));
    }
}
