package org.fleetlens.ui.map;

import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fleetlens.geometry.Point;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.files.Documents;
import org.fleetlens.ui.model.files.Opening;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.search.SiteMark;
import org.fleetlens.ui.search.SiteSearch;
import org.fleetlens.ui.widgets.Icon;
import org.fleetlens.ui.widgets.Panel;
import org.fleetlens.ui.widgets.Widgets;

/** The map, with its search field, banner and zoom buttons. */
public final class MapArea extends StackPane {

    private final Models models;
    private final StackPane surface;
    private final SiteMark mark;
    private final Banner banner;

    public MapArea(Models models) {
        this.models = models;
        setId("map");
        setMinSize(0, 0);
        PaneGrid canvas = new PaneGrid(models);
        canvas.disableProperty().bind(models.world().absent());
        banner = new Banner(models); // it must hear of the problems that the opening meets
        mark = new SiteMark(
                models,
                () -> canvas.getChildren().stream()
                        .filter(MapCanvas.class::isInstance)
                        .<Bounds>map(pane -> pane.localToParent(pane.getLayoutBounds()))
                        .toList());
        surface = new StackPane(canvas, mark);
        surface.setMinSize(0, 0);
        getChildren().addAll(surface, emptyState());
    }

    /** Adds what lies over the map, for which the first picture need not wait. */
    public void addControls() {
        Button upgrade = Widgets.button(
                "Older road rules. Upgrade…",
                "This session ignores turn restrictions and barriers. See what an upgrade would change.",
                models.documents()::upgrade);
        upgrade.setId("upgrade");
        upgrade.visibleProperty().bind(models.documents().outdated());
        setAlignment(upgrade, Pos.BOTTOM_CENTER);
        setMargin(upgrade, new Insets(28));
        Node offer = low(new OverlayOffer(models));

        setAlignment(banner, Pos.TOP_CENTER);
        // The banner keeps below the search field and a pane's menu.
        setMargin(banner, new Insets(42, 52, 0, 52));
        surface.getChildren().add(low(new DispatchOffer(models)));
        List<Node> controls = List.of(zoomButtons(), upgrade, offer, banner, search());
        // They lie over every new picture of the map, and would be drawn again with each.
        controls.forEach(control -> control.setCache(true));
        getChildren().addAll(controls);
    }

    private static Node low(Node offer) {
        setAlignment(offer, Pos.BOTTOM_CENTER);
        setMargin(offer, new Insets(12, 12, 68, 12));
        return offer;
    }

    /** Free space has no names, and a presentation no controls. */
    private Node search() {
        SiteSearch search = new SiteSearch(models, mark);
        setAlignment(search, Pos.TOP_LEFT);
        setMargin(search, new Insets(7, 0, 0, 40));
        Runnable place = () -> search.setVisible(!models.view().presenting().get()
                && models.world().map().filter(map -> !map.isFreeSpace()).isPresent());
        models.world().onWorld(loaded -> place.run());
        models.view().presenting().subscribe(on -> place.run());
        return search;
    }

    /** The panes, with their menus and the offer to dispatch. */
    public Panel panel() {
        return new Panel(List.of("Map"), surface, () -> models.view().lookInto(Workspace.WITH_OVERLAYS));
    }

    /** Puts a point's coordinates on the clipboard. */
    public static void copyPlace(WorldModel world, Point at) {
        world.map()
                .ifPresent(map -> Clipboard.getSystemClipboard()
                        .setContent(Map.of(
                                DataFormat.PLAIN_TEXT,
                                map.projection().toPlace(at).toString())));
    }

    private Node zoomButtons() {
        ViewModel view = models.view();
        VBox buttons = Widgets.styled(
                new VBox(
                        Widgets.iconButton(Icon.PLUS, "Zoom in", view::zoomIn),
                        Widgets.iconButton(Icon.MINUS, "Zoom out", view::zoomOut),
                        Widgets.iconButton(Icon.FIT, "Fit the whole map", view::fit)),
                "zoom");
        buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(buttons, Pos.TOP_LEFT);
        return buttons;
    }

    private Node emptyState() {
        Documents documents = models.documents();
        Label message = new Label();
        message.textProperty()
                .bind(documents
                        .opening()
                        .map(opening ->
                                opening ? "Reading the map…" : "No map is open. Drop a session or a road map here."));
        Button standard = Widgets.button(
                "Open Helsinki",
                "Open the session that comes with FleetLens.",
                () -> documents.open(Opening.standard()));
        standard.visibleProperty().bind(documents.opening().not());
        VBox box = new VBox(12, message, standard);
        box.setAlignment(Pos.CENTER);
        box.visibleProperty().bind(models.world().absent());
        return box;
    }
}
