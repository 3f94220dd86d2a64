package org.fleetlens.ui.map;

import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.fleetlens.drawing.map.BaseLayers;
import org.fleetlens.drawing.map.PaintQueue;
import org.fleetlens.drawing.map.RenderState;
import org.fleetlens.drawing.map.RoadCache;
import org.fleetlens.engine.Playback;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.widgets.Picture;
import org.jspecify.annotations.Nullable;

/** The picture in one pane of the map. Each is painted in the background while the one before it goes to the screen. */
final class MapCanvas extends Pane {
    private final Models models;
    private final Picture picture = new Picture();
    private final AnimationTimer pulse = new AnimationTimer() {
        @Override
        public void handle(long now) {
            advance();
        }
    };
    private final int pane;

    private @Nullable PaintQueue queue;
    private @Nullable RenderState shown;
    private boolean stale;

    MapCanvas(Models models, int pane, ObservableValue<Optional<RoadCache>> roads) {
        this.pane = pane;

        this.models = models;
        picture.setManaged(false);
        getChildren().add(picture);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        roads.subscribe(cache -> {
            queue = cache.map(each -> new PaintQueue(each, models.jobs().quietly()))
                    .orElse(null);
            shown = null;
        });
        models.world().onPlayback(playback -> repaint());
        models.view().viewport().subscribe(view -> repaint());
        models.view().style().subscribe(style -> repaint());
        models.view().workspace().subscribe(workspace -> repaint());
        models.view().annotation().subscribe(annotation -> repaint());
    }

    /** What is on screen. */
    Optional<RenderState> state() {
        return Optional.ofNullable(shown);
    }

    void repaint() {
        stale = true;
        pulse.start();
    }

    private void advance() {
        PaintQueue pictures = queue;
        if (pictures == null || models.jobs().isClosed()) {
            pulse.stop(); // a running timer would keep the closed window and its world in memory
            return;
        }
        pictures.show(picture::show).ifPresent(state -> {
            shown = state;
            if (pane == 0) {
                models.view().countPicture();
            }
        });
        Optional<Playback> playback = models.world().playback();
        if (stale
                && playback.isPresent()
                && pane < models.indexes().panes().get().size()) {
            pictures.order(order(playback.get()));
        } else if (pictures.isIdle()) {
            pulse.stop();
        }
    }

    private PaintQueue.Order order(Playback playback) {
        RenderState state = models.shot(playback, pane, playback.glide(System.nanoTime()));
        stale = state.glide() < 1;
        // The credit stands once, in the corner of the last pane.
        String credit = pane + 1 < models.indexes().panes().get().size()
                ? ""
                : models.world()
                        .map()
                        .map(map -> BaseLayers.credit(map, models.tiles().atHand(), state.style()))
                        .orElse("");
        return new PaintQueue.Order(state, picture.density(), credit);
    }
}
