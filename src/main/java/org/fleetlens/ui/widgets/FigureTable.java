package org.fleetlens.ui.widgets;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.cell.TextFieldTableCell;

/** A compact table of text and figures, in a fixed order. */
public final class FigureTable<T> extends TableView<T> {
    private static final int HEADER_HEIGHT = 29;
    private static final int ROW_HEIGHT = 22;

    public FigureTable(String description) {
        setFixedCellSize(ROW_HEIGHT);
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

    public TableColumn<T, String> figures(String title, double width, Function<T, String> text) {
        TableColumn<T, String> column = words(title, width, text);
        column.getStyleClass().add("number");
        return column;
    }

    /** Gives each of a column's cells a tooltip. */
    public void explain(TableColumn<T, String> column, Function<T, String> help) {
        column.setCellFactory(unused -> {
            TableCell<T, String> cell = new TextFieldTableCell<>();
            cell.getStyleClass().remove("text-field-table-cell");
            Widgets.explain(
                    cell,
                    () -> cell.getTableRow().getItem() == null
                            ? column.getText()
                            : help.apply(cell.getTableRow().getItem()));
            return cell;
        });
    }

    /** Shows these rows, and is just tall enough for them. */
    public void showAll(List<T> rows) {
        getItems().setAll(rows);
        setMinHeight(USE_PREF_SIZE);
        setPrefHeight(HEADER_HEIGHT + ROW_HEIGHT * Math.max(1, rows.size()));
    }
}
