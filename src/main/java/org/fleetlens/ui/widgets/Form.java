package org.fleetlens.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.ui.model.Notices;

/** Rows of a label and a control, under headings. */
public final class Form extends GridPane {
    private final Notices notices;
    private final List<ParameterField> fields = new ArrayList<>();

    public Form(Notices notices) {
        this.notices = notices;
        getStyleClass().add("form");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints controls = new ColumnConstraints();
        controls.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(List.of(labels, controls));
    }

    public void heading(String text) {
        wide(Widgets.styled(new Label(text), getRowCount() == 0 ? "first-heading" : "later-heading", "heading"));
    }

    public void wide(Node node) {
        add(node, 0, getRowCount(), 2, 1);
    }

    public void row(String text, Node control, Node... more) {
        Label label = new Label(text);
        label.setLabelFor(control);
        HBox controls = Widgets.styled(new HBox(control), "row");
        controls.getChildren().addAll(more);
        if (control instanceof ComboBox<?> box) {
            box.setPrefWidth(0);
            HBox.setHgrow(box, Priority.ALWAYS);
        }
        addRow(getRowCount(), label, controls);
    }

    /** A row for a parameter, with its unit. {@link #show} keeps it up to date. */
    public ParameterField field(Parameter parameter, BiConsumer<Parameter, String> change, Node... more) {
        ParameterField field = new ParameterField(parameter, change, notices);
        fields.add(field);
        String unit = parameter instanceof Parameter.Quantity quantity ? quantity.unit() : "";
        row(parameter.label(), field, more.length > 0 ? more : new Node[] {Widgets.styled(new Label(unit), "unit")});
        return field;
    }

    /** Updates the fields whose parameters these settings hold. */
    public void show(Settings settings) {
        for (ParameterField field : fields) {
            if (settings.values().containsKey(field.parameter().key())) {
                field.show(settings.text(field.parameter()));
            }
        }
    }
}
