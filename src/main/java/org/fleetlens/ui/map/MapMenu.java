package org.fleetlens.ui.map;

import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.Subject;
import org.fleetlens.ui.model.Models;

/** What a right click on the map offers. */
final class MapMenu {
    private final Models models;
    private final ContextMenu menu = new ContextMenu();

    MapMenu(Models models) {
        this.models = models;
    }

    void open(Node owner, MouseEvent event, Point at, Optional<Subject> under) {
        menu.getItems().clear();
        under.ifPresent(subject -> {
            add("Inspect " + subject.name(), () -> {
                models.view().hold();
                models.world().select(subject);
            });
            if (subject.removal().isPresent()) {
                add("Delete " + subject.name(), () -> models.world().delete(subject));
            }
            menu.getItems().add(new SeparatorMenuItem());
        });
        add("Add a person here", () -> models.tools().addPerson(at));
        add("Add a vehicle here", () -> models.tools().addVehicle(at));
        add("Add a crowd here", () -> models.tools().dab(at));
        add("Find the nearest vehicles", () -> models.tools().findNearest(at));
        add(
                "Copy the coordinates",
                () -> models.world()
                        .map()
                        .ifPresent(map -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(
                                        DataFormat.PLAIN_TEXT,
                                        map.projection().toPlace(at).toString()))));
        menu.show(owner, event.getScreenX(), event.getScreenY());
    }

    void hide() {
        menu.hide();
    }

    private void add(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        menu.getItems().add(item);
    }
}
