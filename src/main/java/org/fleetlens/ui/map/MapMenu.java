package org.fleetlens.ui.map;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.InterventionModel;
import org.fleetlens.ui.widgets.Widgets;

/** What a right click on the map offers. */
final class MapMenu {
    private final Models models;
    private final ContextMenu menu = new ContextMenu();

    MapMenu(Models models) {
        this.models = models;
    }

    void open(Node owner, Point2D onScreen, Point at, Optional<Subject> under) {
        menu.getItems().clear();
        under.ifPresent(subject -> {
            add("Inspect " + subject.name(), () -> {
                models.view().hold();
                models.world().select(subject);
            });
            if (subject instanceof Subject.OfVehicle vehicle) {
                add("Show where it has been", () -> models.history().trajectory(vehicle.id()));
            }
            if (subject.removal().isPresent()) {
                add("Delete " + subject.name(), () -> models.world().delete(subject));
            }
            menu.getItems().add(new SeparatorMenuItem());
        });
        offerLevers(at);
        add("Add a person here", () -> models.tools().addPerson(at));
        add("Add a vehicle here", () -> models.tools().addVehicle(at));
        add("Add a crowd here", () -> models.tools().dab(at));
        add("Find the nearest vehicles", () -> models.tools().findNearest(at));
        add("Copy the coordinates", () -> MapArea.copyPlace(models.world(), at));
        menu.show(owner, onScreen.getX(), onScreen.getY());
    }

    void openOnTwin(Node owner, Point2D onScreen, String name) {
        menu.getItems().clear();
        add("Edit " + Words.quote(name) + " instead", () -> models.variants().open(name));
        add("Close this pane", () -> models.variants().showBeside(null));
        menu.show(owner, onScreen.getX(), onScreen.getY());
    }

    void hide() {
        menu.hide();
    }

    private void offerLevers(Point at) {
        InterventionModel interventions = models.interventions();
        models.world().frame().map(Frame::city).ifPresent(city -> {
            interventions.roadAt(at).ifPresent(position -> {
                int arc = RoadNetwork.forwardArc(position.road());
                boolean changed = city.works().share(arc) < 1 || city.works().share(RoadNetwork.reverse(arc)) < 1;
                InterventionModel.Kind kind = changed ? InterventionModel.Kind.REOPEN : InterventionModel.Kind.CLOSE;
                String name = city.works().network().traits(position.road()).name();
                add((changed ? "Reopen" : "Close") + " this stretch of road", () -> interventions.click(kind, at));
                if (!name.isEmpty()) {
                    add((changed ? "Reopen" : "Close") + " all of " + name, () -> interventions.byName(kind, name));
                }
                add("Show its space-time diagram", () -> models.history().openRoad(position.road()));
                add("Place a charger here", () -> interventions.click(InterventionModel.Kind.CHARGER, at));
                add("Start a surge here", () -> interventions.click(InterventionModel.Kind.SURGE, at));
            });
            city.flows().stream()
                    .filter(flow -> Stream.of(flow.from(), flow.to())
                            .anyMatch(zone -> zone != null && zone.centre().distanceTo(at) <= zone.radius()))
                    .forEach(flow -> add(
                            "End the flow of " + Words.plain(flow.perHour()) + " an hour",
                            () -> models.world().perform(new Intervention.RemoveFlow(flow.id()))));
        });
    }

    private void add(String text, Runnable action) {
        menu.getItems().add(Widgets.item(text, action));
    }
}
