package org.fleetlens.ui.counters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fleetlens.common.Words;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Measure;
import org.fleetlens.simulation.Frame;
import org.fleetlens.ui.model.CounterHistory;
import org.fleetlens.ui.model.CounterModel;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.widgets.Widgets;

/** The main counters of an index as a row of tiles, and on request all its others. */
public final class CounterBar extends HBox {
    private static final List<Measure> MAIN =
            List.of(Measure.MOVES, Measure.UPLINK, Measure.DOWNLINK, Measure.UPDATES, Measure.SPLITS, Measure.MERGES);
    private static final int COLUMNS = MAIN.size() + 1;

    private final CounterModel counters;
    private final GridPane grid = new GridPane();
    private final Map<String, Tile> tiles = new LinkedHashMap<>();
    private final Tile saved = Widgets.styled(new Tile("saved", "Updates saved"), "saved");
    private final ToggleButton more =
            Widgets.explained(new ToggleButton("More"), "Show the index's other counters, such as its update cases.");

    public CounterBar(Models models) {
        counters = models.counters();
        setId("counters");
        for (int column = 0; column < COLUMNS; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / COLUMNS);
            grid.getColumnConstraints().add(share);
        }
        for (Measure measure : MAIN) {
            Tile tile = new Tile(measure.key(), measure.label());
            grid.add(tile, tiles.size(), 0);
            tiles.put(measure.key(), tile);
        }
        grid.add(saved, MAIN.size(), 0);
        setHgrow(grid, Priority.ALWAYS);
        Button reset = Widgets.button("Reset", "Count from now.", counters::reset);
        reset.setMaxWidth(Double.MAX_VALUE);
        more.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(grid, Widgets.styled(new VBox(reset, more), "buttons"));
        counters.onChange(indexes -> indexes.stream().findFirst().ifPresent(this::show));
        more.selectedProperty().subscribe(() -> {
            tiles.values().stream().skip(MAIN.size()).forEach(tile -> Widgets.show(tile, more.isSelected()));
            counters.announce();
        });
    }

    public BooleanProperty showsAll() {
        return more.selectedProperty();
    }

    private void show(Frame.IndexView index) {
        CounterHistory history = counters.of(index);
        for (Counters.Reading reading : index.counters()) {
            if (more.isSelected() && !tiles.containsKey(reading.key())) {
                Tile tile = new Tile(reading.key(), reading.label());
                int place = tiles.size() + 1;
                grid.add(tile, place % COLUMNS, place / COLUMNS);
                tiles.put(reading.key(), tile);
            }
            Optional.ofNullable(tiles.get(reading.key())).ifPresent(tile -> tile.show(reading, history));
        }
        OptionalDouble share = history.saved();
        saved.show(
                share.isEmpty() ? "–" : Words.decimal(100 * share.getAsDouble(), 1) + "%",
                "vs. every move",
                "How many fewer index updates this index made than one that writes every move, join and leave.");
    }
}
