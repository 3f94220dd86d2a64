package org.fleetlens.ui.widgets;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** A compact table of text and figures, in a fixed order. */
public final class FigureTable<T> extends TableView<T> {
    public FigureTable(String description) {
        getStyleClass().add("figures");
        setAccessibleText(description);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }

    /** {@code width} is the column's share, in pixels at the usual size. */
    public TableColumn<T, String> words(String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width);
        getColumns().add(column);
        return column;
    }

    public void figures(String title, double width, Function<T, String> text) {
        words(title, width, text).getStyleClass().add("number");
    }
}
