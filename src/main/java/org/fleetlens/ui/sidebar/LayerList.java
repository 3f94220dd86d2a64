package org.fleetlens.ui.sidebar;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.fleetlens.drawing.Layer;
import org.fleetlens.drawing.Look;
import org.fleetlens.drawing.Swatch;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.Indexes;
import org.fleetlens.simulation.Dots;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.ViewModel;
import org.fleetlens.ui.widgets.SwatchPicture;
import org.fleetlens.ui.widgets.Widgets;

/** Switches layers on and off, and is the legend. */
final class LayerList extends VBox {
    private final ViewModel view;

    LayerList(Models models) {
        view = models.view();
        getStyleClass().add("layers");
        getChildren().add(Widgets.styled(new Label("Layers"), "heading"));
        add(Layer.VEHICLES);
        getChildren().add(keys(Dots.Kind.FREE, Dots.Kind.PARKED, Dots.Kind.FETCHING, Dots.Kind.CARRYING));
        add(Layer.PEOPLE);
        getChildren().add(keys(Dots.Kind.WAITING, Dots.Kind.ASSIGNED));
        List.of(Layer.PAIRS, Layer.STANDS).forEach(this::add);
        for (IndexProvider provider : Indexes.ALL) {
            for (IndexProvider.Legend line : provider.legend()) {
                add(
                        line.label(),
                        line.meaning(),
                        Swatch.of(line.role()),
                        look -> look.shows(line.role()),
                        (look, shown) -> look.with(line.role(), shown));
            }
        }
        List.of(Layer.QUERY, Layer.NAMES).forEach(this::add);
    }

    private void add(Layer layer) {
        add(
                layer.label(),
                layer.meaning(),
                Swatch.of(layer),
                look -> look.shows(layer),
                (look, shown) -> look.with(layer, shown));
    }

    private void add(
            String label,
            String meaning,
            Swatch swatch,
            Predicate<Look> shows,
            BiFunction<Look, Boolean, Look> change) {
        CheckBox box = Widgets.explained(new CheckBox(label), meaning);
        box.setGraphic(picture(swatch));
        view.look().subscribe(look -> box.setSelected(shows.test(look)));
        box.setOnAction(event -> view.restyle(look -> change.apply(look, box.isSelected())));
        getChildren().add(box);
    }

    private Node keys(Dots.Kind... kinds) {
        GridPane keys = Widgets.styled(new GridPane(), "keys");
        for (int i = 0; i < kinds.length; i++) {
            keys.add(Widgets.styled(new Label(kinds[i].word(), picture(Swatch.of(kinds[i]))), "unit"), i % 2, i / 2);
        }
        return keys;
    }

    private Node picture(Swatch swatch) {
        return new SwatchPicture(swatch, view);
    }
}
