package org.fleetlens.ui.sidebar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.map.ActivityLayer;
import org.fleetlens.drawing.map.BaseLayers;
import org.fleetlens.drawing.map.BatteryLayer;
import org.fleetlens.drawing.map.ChargerLayer;
import org.fleetlens.drawing.map.CityLayer;
import org.fleetlens.drawing.map.DotLayer;
import org.fleetlens.drawing.map.HistoryLayer;
import org.fleetlens.drawing.map.JunctionLayer;
import org.fleetlens.drawing.map.MapLayer;
import org.fleetlens.drawing.map.MapLayers;
import org.fleetlens.drawing.map.MapStyle;
import org.fleetlens.drawing.map.PairLayer;
import org.fleetlens.drawing.map.QueryLayer;
import org.fleetlens.drawing.map.RoadLayer;
import org.fleetlens.drawing.map.StandLayer;
import org.fleetlens.drawing.map.StandingQueryLayer;
import org.fleetlens.drawing.map.Swatch;
import org.fleetlens.drawing.map.ThemeLayer;
import org.fleetlens.drawing.map.TraceLayer;
import org.fleetlens.drawing.map.ZoneLayer;
import org.fleetlens.formats.map.Backdrop;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.model.Status;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.files.Backdrops;
import org.fleetlens.ui.model.world.ViewModel;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.widgets.SwatchPicture;
import org.fleetlens.ui.widgets.Widgets;

/** Switches layers on and off, and is the legend of what the panes show. */
final class LayerList extends VBox {
    private final Models models;
    private final ViewModel view;
    private final VBox overlays = Widgets.styled(new VBox(), "layers", "continued");
    /** Whatever the groups do not claim is listed after them. */
    private final List<MapLayer> unplaced = new ArrayList<>(MapLayers.SWITCHED);

    private final Node preprocessors;
    private List<Object> listed = List.of();

    LayerList(Models models) {
        this.models = models;
        view = models.view();
        getStyleClass().add("layers");
        preprocessors = box(ActivityLayer.PREPROCESSORS);
        Node watches = box(StandingQueryLayer.WATCHES);
        models.world().onFrame(frame -> Widgets.show(watches, !frame.watches().isEmpty()));
        Node traces = box(TraceLayer.TRACES);
        Widgets.show(traces, false);
        models.world().onWorld(loaded -> Widgets.show(traces, false));
        // It stays between two trips, when no recorded vehicle is about.
        models.world()
                .onFrame(frame -> Widgets.show(
                        traces, traces.isVisible() || !frame.recorded().stints().isEmpty()));
        Node backdrops = backdrops();
        Node islands = box(RoadLayer.ISLANDS);
        view.style().subscribe(style -> Widgets.show(islands, style.shows(RoadLayer.ISLANDS)));
        Node junctions = box(JunctionLayer.JUNCTIONS);
        models.world()
                .onWorld(
                        loaded -> Widgets.show(junctions, loaded.map().network().knowsTurns()));
        VBox onRoads = Widgets.styled(
                new VBox(
                        box(DotLayer.PEOPLE),
                        keys(Status.WAITING, Status.ASSIGNED),
                        box(PairLayer.PAIRS),
                        box(StandLayer.STANDS),
                        box(BaseLayers.NAMES),
                        junctions,
                        box(BaseLayers.SCENERY),
                        tiles(),
                        backdrops,
                        islands),
                "layers",
                "continued");
        Node unusual = keys(Status.OFF_DUTY, Status.TRAPPED, Status.CUT_OFF);
        models.world()
                .onFrame(frame -> Widgets.show(
                        unusual,
                        frame.city().works().arcs().findAny().isPresent()
                                || IntStream.range(0, frame.vehicles().size())
                                        .mapToObj(frame.vehicles()::kind)
                                        .anyMatch(kind -> kind == Status.OFF_DUTY || kind == Status.TRAPPED)));
        Node batteries = Widgets.styled(
                new VBox(keys(Status.CHARGING, Status.FLAT), box(BatteryLayer.CHARGE)), "layers", "continued");
        Node chargers = box(ChargerLayer.CHARGERS);
        Stream.of(batteries, chargers).forEach(node -> Widgets.show(node, false));
        models.world().onFrame(frame -> {
            Widgets.show(batteries, frame.vehicles().isElectric());
            Widgets.show(chargers, !frame.chargers().isEmpty());
        });
        VBox ofIndexes = Widgets.styled(
                new VBox(
                        overlays, watches, box(ActivityLayer.MESSAGES), box(ActivityLayer.HEAT), box(QueryLayer.QUERY)),
                "layers",
                "continued");
        VBox ofPast =
                Widgets.styled(new VBox(box(HistoryLayer.HISTORY), box(HistoryLayer.INTERVALS)), "layers", "continued");
        models.world().onFrame(frame -> Widgets.show(ofPast, frame.history() != null));
        VBox ofPlans = Widgets.styled(
                new VBox(
                        box(ThemeLayer.WAITS), box(ThemeLayer.ROAD_USE), box(ThemeLayer.REACH), box(CityLayer.CHANGES)),
                "layers",
                "continued");
        VBox ofZones = Widgets.styled(
                new VBox(box(ZoneLayer.ZONES), box(ZoneLayer.WAITS), box(ZoneLayer.REQUESTS)), "layers", "continued");
        Widgets.show(ofZones, false);
        models.world()
                .onFrame(frame ->
                        Widgets.show(ofZones, !frame.city().themes().zones().isEmpty()));
        view.workspace().subscribe(workspace -> {
            Widgets.show(ofIndexes, workspace != Workspace.PLAN);
            Widgets.show(ofPlans, workspace == Workspace.PLAN);
        });
        getChildren()
                .addAll(
                        Widgets.styled(new Label("Layers"), "heading"),
                        ofPast,
                        ofIndexes,
                        ofZones,
                        ofPlans,
                        box(DotLayer.VEHICLES),
                        keys(Status.FREE, Status.PARKED, Status.FETCHING, Status.CARRYING),
                        unusual,
                        batteries,
                        chargers,
                        traces,
                        onRoads);
        List.copyOf(unplaced).forEach(layer -> getChildren().add(box(layer)));
        models.world().onWorld(loaded -> Widgets.show(onRoads, !loaded.map().isFreeSpace()));
        models.world().onFrame(this::listOverlays);
    }

    /** Their switch, and until there are any, a way to add them. */
    private Node tiles() {
        Node box = box(BaseLayers.TILES);
        Node add = Widgets.button(
                "Add map tiles…",
                "Lay a base map from an MBTiles or PMTiles file under the roads. File, Map tiles has a tile server too.",
                models.tiles()::chooseAndAdd);
        models.tiles().loader().subscribe(loader -> {
            Widgets.show(box, loader.isPresent());
            Widgets.show(add, loader.isEmpty());
        });
        return Widgets.styled(new VBox(box, add), "layers", "continued");
    }

    /** Their one switch, and the style of each. */
    private Node backdrops() {
        VBox styles = Widgets.styled(new VBox(), "layers", "continued");
        VBox group = Widgets.styled(new VBox(box(BaseLayers.BACKDROPS), styles), "layers", "continued");
        models.backdrops().all().subscribe(all -> {
            Widgets.show(group, !all.isEmpty());
            // The rows stay while only a style changes, so that the one in use keeps the focus.
            ObservableList<Node> rows = styles.getChildren();
            rows.remove(Math.min(all.size(), rows.size()), rows.size());
            while (rows.size() < all.size()) {
                rows.add(style(rows.size()));
            }
        });
        return group;
    }

    private Node style(int place) {
        Backdrops backdrops = models.backdrops();
        Label title = Widgets.styled(new Label(), "unit");
        ComboBox<Backdrop.Style> style = Widgets.choice(
                List.of(Backdrop.Style.values()), each -> Words.capitalised(each.word()), Backdrops.STYLE.help());
        style.setId("backdrop-style-" + place);
        style.setMinWidth(USE_PREF_SIZE);
        title.setMaxWidth(Double.MAX_VALUE);
        title.setPrefWidth(0);
        HBox.setHgrow(title, Priority.ALWAYS);
        HBox row = new HBox(6, title, style);
        row.setAlignment(Pos.CENTER_LEFT);
        row.parentProperty().flatMap(parent -> backdrops.all()).subscribe(all -> {
            if (all != null && place < all.size()) {
                title.setText(all.get(place).choice().title());
                style.setValue(all.get(place).choice().style());
            }
        });
        style.valueProperty().subscribe((before, chosen) -> {
            Backdrop backdrop = backdrops.all().get().get(place);
            if (chosen != backdrop.choice().style()) {
                backdrops.restyle(backdrop, chosen);
            }
        });
        return row;
    }

    /** A role that several indexes share has one switch, under the first one's name for it. */
    private void listOverlays(Frame frame) {
        List<IndexChoice> shown = models.indexes().shown();
        if (!shown.equals(listed)) {
            listed = List.copyOf(shown);
            Map<BoxRole, IndexProvider.Legend> lines = new LinkedHashMap<>();
            shown.forEach(choice -> choice.provider()
                    .legend()
                    .forEach(line -> lines.merge(
                            line.role(),
                            line,
                            (first, other) -> first.label().equals(other.label())
                                    ? first
                                    : new IndexProvider.Legend(
                                            line.role(),
                                            Words.capitalised(line.role().plural()),
                                            first.meaning()))));
            overlays.getChildren()
                    .setAll(lines.values().stream()
                            .map(line -> box(
                                    line.label(),
                                    line.meaning(),
                                    Swatch.of(line.role()),
                                    style -> style.shows(line.role()),
                                    (style, on) -> style.with(line.role(), on)))
                            .toList());
            if (frame.indexes().stream()
                    .anyMatch(index -> index.preprocessors() > 0 && shown.contains(index.choice()))) {
                overlays.getChildren().add(preprocessors);
            }
        }
    }

    private Node box(MapLayer layer) {
        unplaced.remove(layer);
        return box(
                layer.label(),
                layer.meaning(),
                layer.swatch(),
                style -> style.shows(layer),
                (style, shown) -> style.with(layer, shown));
    }

    private Node box(
            String label,
            String meaning,
            Swatch swatch,
            Predicate<MapStyle> shows,
            BiFunction<MapStyle, Boolean, MapStyle> change) {
        CheckBox box = Widgets.explained(new CheckBox(label), meaning);
        box.setGraphic(new SwatchPicture(swatch, view));
        box.sceneProperty()
                .flatMap(scene -> view.style())
                .subscribe(style -> box.setSelected(style != null && shows.test(style)));
        box.setOnAction(event -> view.restyle(style -> change.apply(style, box.isSelected())));
        return box;
    }

    private Node keys(Status... kinds) {
        GridPane keys = Widgets.styled(new GridPane(), "keys");
        for (int i = 0; i < kinds.length; i++) {
            keys.add(
                    Widgets.styled(new Label(kinds[i].word(), new SwatchPicture(Swatch.of(kinds[i]), view)), "unit"),
                    i % 2,
                    i / 2);
        }
        return keys;
    }
}
