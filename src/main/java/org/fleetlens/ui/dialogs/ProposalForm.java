package org.fleetlens.ui.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.ui.model.app.Proposal;
import org.fleetlens.ui.widgets.Widgets;

/** The fields of a {@link Proposal}. An empty one shows the guess that stands in for it. */
final class ProposalForm extends VBox {
    /** Holds the four numbers of a box. */
    private static final int FIELD_WIDTH = 270;

    private final Label hint = Widgets.paragraph("Grey values are used until you type or choose another.", "unit");
    private final Map<String, ComboBox<String>> boxes = new LinkedHashMap<>();
    private final Map<String, CheckBox> ticks = new LinkedHashMap<>();
    private final Settings start;
    private final Consumer<Settings> changed;
    private final Consumer<String> refused;
    private boolean filling;

    ProposalForm(Settings start, Consumer<Settings> changed, Consumer<String> refused) {
        super(6);
        this.start = start;
        this.changed = changed;
        this.refused = refused;
        setMinWidth(USE_PREF_SIZE);
        start.values().forEach((key, value) -> add(start.parameter(key), value));
        hint.setPrefWidth(FIELD_WIDTH);
        hint.setMaxWidth(Double.MAX_VALUE);
        Widgets.show(hint, false);
        getChildren().add(hint);
    }

    private void add(Parameter parameter, String value) {
        if (parameter instanceof Parameter.Choice choice && choice.options().equals(List.of("yes", "no"))) {
            CheckBox tick = Widgets.explained(new CheckBox(parameter.label()), parameter.help());
            tick.setId("option-" + parameter.key());
            tick.setSelected(value.equals("yes"));
            tick.selectedProperty().subscribe(this::apply);
            ticks.put(parameter.key(), tick);
            getChildren().add(tick);
            return;
        }
        ComboBox<String> box = Widgets.explained(new ComboBox<>(), parameter.help());
        box.setId("option-" + parameter.key());
        box.setPrefWidth(FIELD_WIDTH);
        if (parameter instanceof Parameter.Choice choice) {
            box.getItems().setAll(choice.options());
        } else {
            box.setEditable(true);
            Widgets.styled(box, "no-list");
        }
        box.setValue(value);
        // Leaving a field sets its value anew. If that counted as a change, a click on the button would only disable
        // it.
        box.valueProperty().subscribe((before, after) -> apply());
        boxes.put(parameter.key(), box);
        Label label = new Label(parameter.label() + (parameter.unit().isEmpty() ? "" : ", " + parameter.unit()));
        label.setLabelFor(box);
        getChildren().add(Widgets.styled(new HBox(label, Widgets.spacer(), box), "row"));
    }

    void set(String key, String value) {
        Objects.requireNonNull(boxes.get(key)).setValue(value);
    }

    private void apply() {
        if (filling) {
            return;
        }
        try {
            Settings values = start;
            for (Map.Entry<String, ComboBox<String>> field : boxes.entrySet()) {
                values = values.with(
                        field.getKey(),
                        Objects.requireNonNullElse(field.getValue().getValue(), ""));
            }
            for (Map.Entry<String, CheckBox> tick : ticks.entrySet()) {
                values = values.with(tick.getKey(), tick.getValue().isSelected() ? "yes" : "no");
            }
            changed.accept(values);
        } catch (InputException wrong) {
            refused.accept(String.valueOf(wrong.getMessage()));
        }
    }

    void show(Proposal.Preview<?> preview) {
        filling = true;
        boxes.forEach((key, box) -> {
            Widgets.show(box.getParent(), !preview.hidden.contains(key));
            List<String> choices = preview.choices.getOrDefault(key, List.of());
            if (!choices.isEmpty() && !choices.equals(box.getItems())) {
                String value = box.getValue();
                box.getItems().setAll(choices);
                box.setValue(value);
                box.getStyleClass().remove("no-list");
            }
            if (preview.guesses.containsKey(key)) {
                box.setPromptText(preview.guesses.get(key));
            }
        });
        ticks.forEach((key, tick) -> Widgets.show(tick, !preview.hidden.contains(key)));
        Widgets.show(hint, !preview.guesses.isEmpty());
        filling = false;
    }
}
