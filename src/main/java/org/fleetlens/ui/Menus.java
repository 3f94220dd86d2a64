package org.fleetlens.ui;

import static org.fleetlens.ui.MenuItems.item;
import static org.fleetlens.ui.MenuItems.menu;
import static org.fleetlens.ui.MenuItems.option;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.fleetlens.common.Machine;
import org.fleetlens.common.Task;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.map.MapLayer;
import org.fleetlens.drawing.map.MapLayers;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.export.Export;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.map.Backdrop;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.Indexes;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.ui.map.MapArea;
import org.fleetlens.ui.model.Drops;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.files.Documents;
import org.fleetlens.ui.model.files.Opening;
import org.fleetlens.ui.model.files.StationImports;
import org.fleetlens.ui.model.files.TileModel;
import org.fleetlens.ui.model.world.IndexModel;
import org.fleetlens.ui.model.world.Tool;
import org.fleetlens.ui.model.world.ToolModel;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Widgets;

/** The menu bar. Every action that needs no form and no chosen row has an item here. */
final class Menus {

    private final Models models;
    private final WorldModel world;

    Menus(Models models) {
        this.models = models;
        world = models.world();
    }

    /** {@code panels} are the parts of the window that can be shown and hidden, by their names. */
    MenuBar create(Map<String, BooleanProperty> panels, Runnable quit, Runnable find) {
        MenuBar bar = new MenuBar(
                file(quit),
                edit(),
                view(panels),
                run(),
                PlanMenus.create(models),
                TeachMenus.teach(models),
                TeachMenus.debug(models),
                help(find));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file(Runnable quit) {
        Documents documents = models.documents();
        Menu examples = new Menu("Open an example");
        for (Bundle bundle : List.of(Bundle.SESSIONS, Bundle.MAPS)) {
            for (Bundle.Item example : bundle.items()) {
                examples.getItems()
                        .add(item(
                                example.title(), "", () -> documents.open(Opening.of(bundle.resolve(example.name())))));
            }
        }
        Menu recent = new Menu("Open a recent file");
        models.home().recent().subscribe(files -> {
            recent.getItems()
                    .setAll(files.stream()
                            .map(file -> Widgets.item(file.toString(), () -> documents.open(file)))
                            .toList());
            recent.setDisable(files.isEmpty());
        });
        Menu backdrops = new Menu("Remove a backdrop");
        Menu styles = new Menu("Style a backdrop");
        models.backdrops().all().subscribe(all -> {
            styles.getItems().setAll(all.stream().map(this::styles).toList());
            styles.setVisible(!all.isEmpty());
            backdrops
                    .getItems()
                    .setAll(all.stream()
                            .map(backdrop -> Widgets.item(
                                    backdrop.choice().title(),
                                    () -> models.backdrops().remove(backdrop)))
                            .toList());
            backdrops.setVisible(!all.isEmpty());
        });
        Menu export = menu(
                "Export",
                Stream.of(Export.values())
                        .filter(what -> what != Export.COUNTERS)
                        .map(what -> inWorld(
                                what.label() + "…", "", () -> models.exports().layer(what)))
                        .toArray(MenuItem[]::new));
        export.getItems()
                .addAll(
                        inWorld("Counters…", "", models.exports()::counters),
                        inWorld("Counters over time…", "", models.exports()::countersOverTime),
                        MenuItems.explained(
                                inWorld("The scenario, for SUMO…", "", models.exports()::forSumo),
                                "Write the roads, requests and fleet as the input of a microsimulation."),
                        new SeparatorMenuItem(),
                        MenuItems.explained(
                                inWorld("The view, as SVG or PNG…", "Shortcut+E", models::exportView),
                                "Save a screenshot or a picture of the map, for a slide."));
        return menu(
                "_File",
                MenuItems.explained(
                        item("Open…", "Shortcut+O", () -> Drops.chooseAndOpen(models)),
                        "Load a session, or import a road map of a city."),
                recent,
                examples,
                MenuItems.explained(
                        item("Download an area…", "", documents::download),
                        "Fetch a city's road map from OpenStreetMap."),
                new SeparatorMenuItem(),
                inWorld("Save", "Shortcut+S", documents::save),
                inWorld("Save as…", "Shortcut+Shift+S", documents::saveAs),
                export,
                inWorld("Export the session with its files…", "", documents::pack),
                new SeparatorMenuItem(),
                MenuItems.explained(
                        inWorld(
                                "Add a table of people, trips, vehicles or stands…",
                                "Shortcut+T",
                                models.tables()::chooseAndAdd),
                        "Open and import a trip file or a fleet: CSV, Excel or GeoJSON."),
                MenuItems.explained(
                        inWorld("Add zones…", "", models.zones()::chooseAndAdd),
                        "Taxi zones, districts or traffic analysis zones from a file of polygons, for trips by zone and results by zone."),
                MenuItems.explained(
                        inWorld("Add counts between zones…", "", models.zones()::chooseAndAddCounts),
                        "An origin-destination (OD) matrix: a list, a square matrix or TNTP."),
                MenuItems.explained(
                        inWorld("Add chargers from a table…", "", models.tables()::chooseChargers),
                        "Charging stations for electric vehicles, with their plugs and power."),
                MenuItems.explained(
                        inWorld(
                                "Add chargers from OpenStreetMap…",
                                "",
                                () -> models.stations().add()),
                        StationImports.HELP),
                MenuItems.explained(
                        inWorld("Replay GPS traces…", "", models.traces()::chooseAndAdd),
                        "Match recorded vehicles to the roads, and play them through the indexes: GPX, a table or GeoJSON."),
                inWorld("Add a backdrop…", "", models.backdrops()::chooseAndAdd),
                styles,
                backdrops,
                tiles(),
                inWorld("Map report", "", models.imports()::showReport),
                MenuItems.explained(
                        inWorld("Upgrade the road rules…", "", documents::upgrade),
                        "Let an older session obey turn restrictions and barriers."),
                new SeparatorMenuItem(),
                MenuItems.explained(item("Quit", "Shortcut+Q", quit), "Exit FleetLens. It offers to save first."));
    }

    private Menu styles(Backdrop backdrop) {
        Menu menu = new Menu(backdrop.choice().title());
        menu.setMnemonicParsing(false);
        for (Backdrop.Style style : Backdrop.Style.values()) {
            menu.getItems()
                    .add(option(
                            Words.capitalised(style.word()),
                            "",
                            new SimpleBooleanProperty(backdrop.choice().style() == style),
                            () -> models.backdrops().restyle(backdrop, style)));
        }
        return menu;
    }

    private Menu tiles() {
        TileModel tiles = models.tiles();
        return menu(
                "Map tiles",
                MenuItems.explained(
                        inWorld("Add a file of tiles…", "", tiles::chooseAndAdd),
                        "Lay a base map or background from MBTiles or PMTiles under the roads."),
                MenuItems.disabledWhile(
                        tiles.file().map(Optional::isEmpty), item("Remove the file of tiles", "", tiles::remove)),
                MenuItems.explained(
                        MenuItems.disabledWhile(
                                world.absent(),
                                option(
                                        "Use a tile server…",
                                        "",
                                        tiles.server().map(Optional::isPresent),
                                        tiles::toggleServer)),
                        "Fetch a base map or background online, from an XYZ address or URL."));
    }

    private Menu edit() {
        ToolModel tools = models.tools();
        Menu menu = menu(
                "_Edit",
                item("Undo", "Shortcut+Z", () -> {
                    if (models.view().workspace().get() == Workspace.TEACH) {
                        models.teach().whiteboard().undo();
                    } else {
                        world.undo();
                    }
                }),
                inWorld("Redo", "Shortcut+Shift+Z", () -> {
                    if (models.view().workspace().get() != Workspace.TEACH) {
                        world.redo();
                    }
                }),
                new SeparatorMenuItem());
        for (Tool tool : Tool.values()) {
            menu.getItems()
                    .add(option(
                            tool.label() + " tool",
                            "Shortcut+" + (List.of(Tool.values()).indexOf(tool) + 1) % 10,
                            tools.tool().isEqualTo(tool),
                            () -> tools.tool().set(tool)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        MenuItems.explained(
                                inWorld("Add people at random", "Shortcut+P", tools::addPeopleAtRandom),
                                "As many passengers as the Inject tab says."),
                        MenuItems.explained(
                                inWorld("Add vehicles at random", "Shortcut+Shift+P", tools::addVehiclesAtRandom),
                                "As many cabs, taxis or cars as the Inject tab says."),
                        new SeparatorMenuItem(),
                        inWorld("Generate standing queries", "", models.standingQueries()::generate),
                        inWorld("Remove all standing queries", "", models.standingQueries()::clear),
                        new SeparatorMenuItem(),
                        inWorld("Learn regions", "", () -> world.perform(new Command.LearnRegions())),
                        inWorld("Forget learned regions", "", () -> world.perform(new Command.ForgetRegions())),
                        new SeparatorMenuItem());
        menu.getItems()
                .addAll(
                        ofSelection(
                                "Delete the selection",
                                "Delete",
                                subject -> subject.removal().isPresent(),
                                world::delete),
                        ofSelection(
                                "Show where the selected vehicle has been",
                                "",
                                Subject.OfVehicle.class::isInstance,
                                subject -> models.history().trajectory(((Subject.OfVehicle) subject).id())),
                        item("Select nothing", "", () -> world.select(null)),
                        new SeparatorMenuItem(),
                        inWorld(
                                "Pick a road for its space-time diagram",
                                "",
                                () -> tools.tool().set(Tool.HISTORY)),
                        inWorld(
                                "Copy the coordinates of the map's middle",
                                "",
                                () -> MapArea.copyPlace(
                                        world, models.view().viewport().get().centre())));
        return menu;
    }

    /** Under Teach the selection is out of sight, so nothing is done to it. */
    private MenuItem ofSelection(String text, String keys, Predicate<Subject> suits, Consumer<Subject> action) {
        MenuItem item = item(text, keys, () -> world.selected().filter(suits).ifPresent(action));
        Runnable refresh = () -> item.setDisable(world.selected().filter(suits).isEmpty()
                || models.view().workspace().get() == Workspace.TEACH);
        world.onSelection(selected -> refresh.run());
        models.view().workspace().subscribe(workspace -> refresh.run());
        return item;
    }

    private Menu view(Map<String, BooleanProperty> panels) {
        ViewModel view = models.view();
        Menu layers = new Menu("Layers");
        for (MapLayer layer : MapLayers.SWITCHED) {
            layers.getItems()
                    .add(option(
                            layer.label(),
                            "",
                            view.style().map(style -> style.shows(layer)),
                            () -> view.restyle(style -> style.with(layer, !style.shows(layer)))));
        }
        for (BoxRole role : BoxRole.values()) {
            layers.getItems()
                    .add(option(
                            "Index: " + role.plural(),
                            "",
                            view.style().map(style -> style.shows(role)),
                            () -> view.restyle(style -> style.with(role, !style.shows(role)))));
        }
        Menu menu = menu(
                "_View",
                item("Zoom in", "Shortcut+Equals", view::zoomIn),
                item("Zoom out", "Shortcut+Minus", view::zoomOut),
                item("Fit the whole map", "Shortcut+0", view::fit),
                inWorld("Find a street, place or id…", "Shortcut+F", view::search),
                new SeparatorMenuItem(),
                menu(
                        "Workspace",
                        Stream.of(Workspace.values())
                                .map(each -> option(
                                        each.label(),
                                        "F" + (5 + List.of(Workspace.values()).indexOf(each)),
                                        view.workspace().isEqualTo(each),
                                        () -> view.workspace().set(each)))
                                .toArray(MenuItem[]::new)),
                indexes(),
                panes(),
                layers);
        panels.forEach((name, shown) -> menu.getItems().add(option(name, "", shown, () -> shown.set(!shown.get()))));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        option(
                                "Dark theme",
                                "Shortcut+D",
                                view.style().map(style -> style.palette() == Palette.DARK),
                                () -> view.restyle(style ->
                                        style.with(style.palette() == Palette.DARK ? Palette.LIGHT : Palette.DARK))));
        return menu;
    }

    private Menu indexes() {
        IndexModel indexes = models.indexes();
        Menu menu = new Menu("Indexes");
        models.plugins()
                .all()
                .subscribe(loaded -> menu.getItems()
                        .setAll(Indexes.CHOICES.stream()
                                .filter(choice -> choice.copy() == 1)
                                .map(choice -> option(
                                        choice.title(),
                                        "",
                                        indexes.on().map(on -> on.contains(choice)),
                                        () -> models.overlays()
                                                .setOn(
                                                        choice,
                                                        !indexes.on().get().contains(choice))))
                                .toList()));
        return menu;
    }

    private Menu panes() {
        IndexModel indexes = models.indexes();
        return menu(
                "Panes",
                IndexModel.PANE_COUNTS.stream()
                        .map(count -> option(
                                Words.count(count, "pane", "panes"),
                                "Alt+" + count,
                                indexes.panes().map(panes -> panes.size() == count),
                                () -> indexes.setPaneCount(count)))
                        .toArray(MenuItem[]::new));
    }

    private Menu run() {
        Menu speeds = new Menu("Speed");
        for (double factor : Toolbar.SPEEDS) {
            speeds.getItems()
                    .add(option(
                            Toolbar.speedLabel(factor),
                            "",
                            world.speed().map(speed -> speed.doubleValue() == factor),
                            () -> world.speed().set(factor)));
        }
        return menu(
                "_Run",
                inWorld(
                        "Play or pause",
                        "Space",
                        () -> world.setPlaying(!world.playing().get())),
                inWorld("Step one second", "Shortcut+Period", world::step),
                inWorld(
                        "Go back a minute",
                        "Shortcut+Comma",
                        () -> world.frame().ifPresent(frame -> world.goTo(Math.max(0, frame.seconds() - 60)))),
                MenuItems.explained(
                        inWorld("Go to a time…", "Shortcut+G", this::goToTime), "Jump to any moment of the timeline."),
                inWorld("Go to the start", "Shortcut+Home", () -> world.goTo(0)),
                speeds,
                new SeparatorMenuItem(),
                inWorld("Run assignment", "Shortcut+R", () -> world.perform(new Command.Assign())),
                inWorld("Compare matchers", "Shortcut+M", models.comparisons()::hold),
                new SeparatorMenuItem(),
                inWorld("Reset the counters", "", models.counters()::reset),
                item(
                        "Cancel the work in progress",
                        "",
                        () -> models.task()
                                .ifPresentOrElse(
                                        Task::cancel, () -> models.notices().say("No work is in progress."))));
    }

    private void goToTime() {
        models.dialogs()
                .askText(
                        "Go to a time",
                        "The time of day, such as 08:30:",
                        world.clock(world.frame().map(Frame::seconds).orElse(0L)))
                .ifPresent(world::goTo);
    }

    private Menu help(Runnable find) {
        return menu(
                "_Help",
                MenuItems.explained(
                        item("Welcome", "", () -> models.view().welcoming().set(true)),
                        "The page of the first start, with ways to begin."),
                item("Find a command…", "Shortcut+K", find),
                MenuItems.explained(
                        item(
                                "Mouse and keys",
                                "F1",
                                () -> models.dialogs().showFacts("Mouse and keys", Help.gestures())),
                        "The gestures and the keyboard shortcuts."),
                item(
                        "About FleetLens",
                        "",
                        () -> models.dialogs()
                                .showFacts(
                                        "FleetLens " + Machine.version(),
                                        Help.about(
                                                world.map().map(RoadMap::credit).orElse(""),
                                                models.crashReporter().logFile()))));
    }

    private MenuItem inWorld(String text, String keys, Runnable action) {
        return MenuItems.inWorld(world, text, keys, action);
    }
}
