package org.fleetlens.ui;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.fleetlens.common.Words;
import org.fleetlens.session.Variants;
import org.fleetlens.simulation.scenario.Intervention;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.study.StudyModel;
import org.fleetlens.ui.model.world.InterventionModel;
import org.fleetlens.ui.model.world.InterventionModel.Kind;
import org.fleetlens.ui.model.world.VariantModel;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Widgets;

/** The menu items of a planner's levers, variants and studies. */
final class PlanMenus {
    private PlanMenus() {}

    static Menu create(Models models) {
        InterventionModel interventions = models.interventions();
        Menu variants = new Menu("Variants");
        listVariants(models, variants.getItems());
        Menu menu = new Menu("_Plan");
        Menu roads = tools("Roads", interventions, Kind.CLOSE, Kind.BARRIER);
        roads.getItems()
                .addAll(
                        Widgets.item(
                                "Close a road by name…",
                                () -> models.dialogs()
                                        .askText("Close a road", "Its name or number:", "")
                                        .ifPresent(name -> interventions.byName(Kind.CLOSE, name))),
                        Widgets.item("Reopen all roads", interventions::reopenAll));
        Menu demand = tools("Demand", interventions, Kind.SURGE, Kind.FLOW);
        demand.getItems().add(flows(models.world()));
        Menu fleet = tools("Fleet", interventions, Kind.MOVE_STAND, Kind.CHARGER);
        fleet.getItems()
                .addAll(
                        Widgets.item("Withdraw vehicles", interventions::withdraw),
                        Widgets.item("Add a shift", interventions::addShift));
        menu.getItems()
                .addAll(
                        roads,
                        demand,
                        fleet,
                        new SeparatorMenuItem(),
                        MenuItems.explained(
                                Widgets.item("Speeds…", models.speeds()::open),
                                "Calibrate: match speeds to observed trips, or load speeds by road and hour."),
                        new SeparatorMenuItem(),
                        variants,
                        new SeparatorMenuItem(),
                        Widgets.item(
                                "Compare two variants…", () -> models.studies().open(StudyModel.Kind.COMPARE)),
                        Widgets.item("Sweep settings…", () -> models.studies().open(StudyModel.Kind.SWEEP)),
                        Widgets.item(
                                "Find the smallest fleet…",
                                () -> models.studies().open(StudyModel.Kind.FLEET)),
                        MenuItems.export(
                                "Export the study's report…", models.studies().runner(), models.notices()));
        models.world().absent().subscribe(menu::setDisable);
        return menu;
    }

    /** With the kinds of the Change tool from one to another. */
    private static Menu tools(String title, InterventionModel interventions, Kind first, Kind last) {
        Menu menu = new Menu(title);
        EnumSet.range(first, last)
                .forEach(kind -> menu.getItems().add(Widgets.item(kind.label(), () -> interventions.pick(kind))));
        return menu;
    }

    private static Menu flows(WorldModel world) {
        Menu menu = new Menu("End a flow or a hot spot");
        menu.setDisable(true);
        world.onFrame(frame -> {
            var flows = frame.city().flows();
            if (!flows.equals(menu.getUserData())) {
                menu.setUserData(flows);
                menu.getItems()
                        .setAll(flows.stream()
                                .map(flow -> Widgets.item(
                                        "End the flow of " + Words.plain(flow.perHour()) + " an hour (number "
                                                + flow.id() + ")",
                                        () -> world.perform(new Intervention.RemoveFlow(flow.id()))))
                                .toList());
                menu.setDisable(flows.isEmpty());
            }
        });
        return menu;
    }

    /** Keeps these items up to date. */
    static void listVariants(Models models, ObservableList<MenuItem> items) {
        VariantModel variants = models.variants();
        Runnable refresh = () -> {
            Variants all = variants.all().get();
            List<String> others = all.names().stream()
                    .filter(name -> !name.equals(all.current()))
                    .toList();
            items.setAll(List.of(Widgets.item("What if from here…", variants::fork)));
            others.forEach(name -> items.addAll(List.of(
                    new SeparatorMenuItem(),
                    Widgets.item("Open " + Words.quote(name), () -> variants.open(name)),
                    variants.beside().get().equals(Optional.of(name))
                            ? Widgets.item("Stop showing " + Words.quote(name), () -> variants.showBeside(null))
                            : Widgets.item(
                                    "Show " + Words.quote(name) + " beside this", () -> variants.showBeside(name)),
                    Widgets.item("Delete " + Words.quote(name) + "…", () -> variants.delete(name)))));
        };
        variants.all().subscribe(refresh);
        variants.beside().subscribe(refresh);
        refresh.run();
    }
}
