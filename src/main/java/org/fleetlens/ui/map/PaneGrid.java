package org.fleetlens.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.fleetlens.drawing.base.Ground;
import org.fleetlens.drawing.map.BaseMap;
import org.fleetlens.drawing.map.RoadCache;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Workspace;
import org.fleetlens.ui.widgets.Widgets;

/** One, two or four panes of the map. They are the same size and share one viewport, which is what links them. */
final class PaneGrid extends Pane {
    private static final int GAP = 3;

    private final Models models;
    private final List<MapCanvas> canvases = new ArrayList<>();
    private final ObjectProperty<Optional<RoadCache>> roads = new SimpleObjectProperty<>(Optional.empty());

    private int laidOut;

    PaneGrid(Models models) {
        this.models = models;
        setId("panes");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        models.world().onWorld(loaded -> renewRoads());
        models.backdrops().all().subscribe(this::renewGround);
        models.backdrops().scenery().subscribe(this::renewGround);
        models.tiles().loader().subscribe(this::renewGround);
        models.tiles().onArrival(() -> {
            roads.get().ifPresent(RoadCache::outdate);
            canvases.forEach(MapCanvas::repaint);
        });
        models.indexes().panes().subscribe(panes -> {
            while (canvases.size() < panes.size()) {
                add();
            }
            getChildren().setAll(canvases.subList(0, panes.size()));
            pseudoClassStateChanged(PseudoClass.getPseudoClass("split"), panes.size() > 1);
            canvases.forEach(MapCanvas::repaint);
        });
    }

    private void renewRoads() {
        roads.set(models.world()
                .map()
                .map(map -> new RoadCache(
                        new BaseMap(map.network(), ground()),
                        models.jobs().quietly(),
                        () -> Platform.runLater(() -> canvases.forEach(MapCanvas::repaint)))));
        canvases.forEach(MapCanvas::repaint);
    }

    private void renewGround() {
        roads.get().ifPresent(cache -> cache.lay(ground()));
        canvases.forEach(MapCanvas::repaint);
    }

    private Ground ground() {
        return new Ground(
                models.backdrops().scenery().get(),
                models.backdrops().all().get(),
                models.tiles().atHand());
    }

    private void add() {
        MapCanvas canvas = new MapCanvas(models, canvases.size(), roads);
        new Gestures(models, canvas, canvases.size()).install();
        PaneChooser chooser = new PaneChooser(models, canvases.size());
        chooser.layoutXProperty()
                .bind(canvas.widthProperty().subtract(chooser.widthProperty()).subtract(6));
        chooser.setLayoutY(6);
        Label variant = Widgets.styled(new Label(), "caption", "heading");
        boolean first = canvases.isEmpty();
        variant.setMouseTransparent(true);
        variant.layoutXProperty()
                .bind(canvas.widthProperty().subtract(variant.widthProperty()).subtract(6));
        variant.setLayoutY(6);
        Runnable name = () -> {
            Optional<String> beside = models.variants().beside().get();
            variant.setVisible(beside.isPresent());
            variant.setText(first ? models.variants().all().get().current() + " (editing)" : beside.orElse(""));
            canvas.getChildren().remove(chooser);
            // Even a hidden one would be styled, which delays the first picture.
            if (chooser.isVisible()
                    && beside.isEmpty()
                    && models.view().workspace().get() != Workspace.PLAN) {
                canvas.getChildren().add(chooser);
            }
        };
        Stream.of(
                        chooser.visibleProperty(),
                        models.variants().beside(),
                        models.variants().all(),
                        models.view().workspace())
                .forEach(cause -> cause.subscribe(name));
        name.run();
        canvas.getChildren().add(variant);
        canvases.add(canvas);
    }

    /** Two panes stand side by side, if the map is clearly wider than it is tall. */
    @Override
    protected void layoutChildren() {
        int count = getChildren().size();
        int columns = count == 4 || (count == 2 && getWidth() >= 1.25 * getHeight()) ? 2 : 1;
        int rows = count / columns;
        int width = (int) Math.ceil((getWidth() - GAP * (columns - 1)) / columns);
        int height = (int) Math.ceil((getHeight() - GAP * (rows - 1)) / rows);
        for (int pane = 0; pane < count; pane++) {
            int row = pane / columns;
            canvases.get(pane).resizeRelocate(pane % columns * (width + GAP), row * (height + GAP), width, height);
        }
        Viewport before = models.view().viewport().get();
        models.view().resize(width, height);
        if (count != laidOut && laidOut > 0) {
            keepCentre(before);
        }
        laidOut = count;
    }

    /** A resize keeps the top left corner still, but what the user was looking at before a split is in the middle. */
    private void keepCentre(Viewport before) {
        if (!models.view().viewport().get().centre().equals(before.centre())) {
            models.view().move(view -> view.centredOn(before.centre()));
        }
    }
}
