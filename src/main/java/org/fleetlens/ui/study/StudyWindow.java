package org.fleetlens.ui.study;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.Policies;
import org.fleetlens.index.Indexes;
import org.fleetlens.session.Variants;
import org.fleetlens.simulation.config.EnergySettings;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.simulation.scenario.FleetSize;
import org.fleetlens.simulation.scenario.Scenario;
import org.fleetlens.study.Comparison;
import org.fleetlens.study.SmallestFleet;
import org.fleetlens.study.Sweep;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.study.StudyModel;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.ParameterField;
import org.fleetlens.ui.widgets.Widgets;

/** Sets up a comparison, a sweep or a search for the smallest fleet. */
public final class StudyWindow {
    private static final Parameter.Quantity LENGTH = new Parameter.Quantity(
            "length",
            "Run for",
            "min",
            60,
            1,
            Scenario.LONGEST_SECONDS / 60.0,
            true,
            "How long each run lasts, from the start of the session.");
    private static final String NOTHING = "";

    /** For settings that are off, and so have no value to go round. */
    private static final Map<Parameter, String> FROM_ZERO =
            Map.of(EnergySettings.COUNT, "2, 4, 8, 16", EnergySettings.CAPACITY, "20, 40, 60");

    private final Models models;
    private final StudyModel studies;
    private final List<ComboBox<String>> variantBoxes = new ArrayList<>();
    private final List<ParameterField> lengths = new ArrayList<>();
    private final TabPane tabs;
    private final ReportWindow window;

    /** A length that the user has typed stays until this changes. */
    private long usualMinutes;

    private StudyWindow(Models models, Stage owner) {
        this.models = models;
        studies = models.studies();
        tabs = Widgets.tabs(
                new Tab("Compare", compare()), new Tab("Sweep", sweep()), new Tab("Smallest fleet", fleet()));
        window = new ReportWindow(
                models,
                studies.runner(),
                owner,
                "Studies",
                tabs,
                "Set a study up on the left, and start it. Its report appears here.");
        models.variants().all().subscribe(this::offer);
    }

    /** The window is made when it is first asked for. */
    public static void install(Models models, Stage owner) {
        List<StudyWindow> made = new ArrayList<>();
        models.studies().onOpen(kind -> {
            if (made.isEmpty()) {
                made.add(new StudyWindow(models, owner));
            }
            made.get(0).show(kind);
        });
    }

    private void offer(Variants variants) {
        String current = variants.current();
        String other = models.variants().counterpart().orElse(current);
        for (ComboBox<String> box : variantBoxes) {
            box.getItems().setAll(variants.names());
            box.setValue(current);
        }
        variantBoxes.get(current.equals(Variants.NONE.current()) ? 1 : 0).setValue(other);
    }

    private void show(StudyModel.Kind kind) {
        offer(models.variants().all().get());
        if (usualMinutes != studies.usualMinutes()) {
            usualMinutes = studies.usualMinutes();
            lengths.forEach(field -> field.show(Long.toString(usualMinutes)));
        }
        tabs.getSelectionModel().select(List.of(StudyModel.Kind.values()).indexOf(kind));
        window.show();
    }

    private Form compare() {
        Form form = form(
                "Runs two variants with the same people, several times, and says which differences are more than chance.");
        ComboBox<String> a = variant(form, "Before");
        ComboBox<String> b = variant(form, "After");
        Label lonely = Widgets.paragraph(
                "There is only one variant. Press 'What if…' under the map, and change something.", "note");
        models.variants()
                .all()
                .subscribe(all -> Widgets.show(lonely, all.others().isEmpty()));
        form.wide(lonely);
        CheckBox resample = Widgets.explained(
                new CheckBox("Resample the table's trips"),
                "Each pair of runs draws other trips from the table, so that the intervals cover how demand varies.");
        form.wide(resample);
        finish(
                form,
                Comparison.RUNS,
                "Compare",
                (minutes, runs) -> studies.compare(a.getValue(), b.getValue(), minutes, runs, resample.isSelected()));
        return form;
    }

    private Form sweep() {
        Form form = form(
                "Tries every combination of some values, and plots the results. With prices from the Results tab, it plots cost against waiting time too.");
        ComboBox<String> name = variant(form, "Variant");
        List<Supplier<String>> varied =
                List.of(varied(form, "Vary", FleetSize.VEHICLES.key()), varied(form, "And", NOTHING));
        finish(
                form,
                Sweep.RUNS,
                "Sweep",
                (minutes, runs) -> studies.sweep(
                        name.getValue(),
                        varied.stream()
                                .map(Supplier::get)
                                .filter(text -> !text.isEmpty())
                                .toList(),
                        minutes,
                        runs));
        return form;
    }

    /** Returns a way to read the row as KEY=V1,V2. */
    private Supplier<String> varied(Form form, String label, String first) {
        List<String> keys = Stream.of(
                        Stream.of(
                                NOTHING, FleetSize.VEHICLES.key(), WorldSettings.FLOW.key(), BatchPolicy.REPEAT.key()),
                        Stream.of(EnergySettings.COUNT, EnergySettings.WHERE, EnergySettings.CAPACITY)
                                .map(Parameter::key),
                        PlanSettings.ALL.stream().map(Parameter::key),
                        Scenario.empty().relevantSettings().keySet().stream(),
                        Indexes.CHOICES.stream()
                                .filter(choice -> choice.copy() == 1)
                                .flatMap(choice -> choice.parameters().stream())
                                .map(Parameter::key))
                .flatMap(each -> each)
                .distinct()
                .filter(key -> !key.equals(WorldSettings.INDEXES.key()))
                .toList();
        ComboBox<String> key = Widgets.choice(keys, StudyWindow::nameOf, "The setting to vary.");
        TextField values = Widgets.explained(new TextField(), "The values to try, with commas between them.");
        values.setId("values-" + label.toLowerCase(Locale.ROOT));
        HBox.setHgrow(values, Priority.ALWAYS);
        key.valueProperty().subscribe((before, chosen) -> {
            values.setDisable(chosen.isEmpty());
            values.setText(chosen.isEmpty() ? "" : suggestion(Sweep.Varied.parameter(chosen)));
        });
        key.setValue(first);
        form.row(label, key);
        form.row("Values", values);
        return () -> key.getValue().isEmpty() ? "" : key.getValue() + "=" + values.getText();
    }

    /** With its group, unless the label has that already. */
    private static String nameOf(String key) {
        if (key.isEmpty()) {
            return "nothing else";
        }
        String label = Sweep.Varied.parameter(key).label();
        String group = key.substring(0, Math.max(0, key.indexOf('.')));
        return label.toLowerCase(Locale.ROOT).contains(group) ? label : label + " (" + group + ")";
    }

    /** Round the value that is in force. */
    private String suggestion(Parameter parameter) {
        if ((parameter.equals(Policies.POLICY) ? Policies.choice() : parameter) instanceof Parameter.Choice choice) {
            return String.join(", ", choice.options());
        }
        String now = models.world()
                .frame()
                .map(frame -> parameter.equals(FleetSize.VEHICLES)
                        ? Integer.toString(frame.results().vehicles())
                        : frame.settings().text(parameter))
                .orElse(parameter.initial());
        return parameter instanceof Parameter.Quantity quantity && Numbers.parse(now) > 0
                ? DoubleStream.of(0.5, 0.75, 1, 1.5)
                        .map(factor -> Math.min(quantity.max(), factor * Numbers.parse(now)))
                        .mapToObj(value ->
                                Words.plain(quantity.whole() ? Math.ceil(value) : Math.rint(100 * value) / 100))
                        .distinct()
                        .collect(Collectors.joining(", "))
                : FROM_ZERO.getOrDefault(parameter, now);
    }

    private Form fleet() {
        Form form = form("Finds the smallest fleet that picks enough people up in time.");
        ComboBox<String> name = variant(form, "Variant");
        ParameterField share = form.field(SmallestFleet.SHARE, (parameter, value) -> {});
        ParameterField within = form.field(
                new Parameter.Quantity(
                        "within",
                        "Within",
                        "min",
                        PlanSettings.TARGET.standard(),
                        PlanSettings.TARGET.min(),
                        PlanSettings.TARGET.max(),
                        false,
                        "The longest wait that counts as in time."),
                (parameter, value) -> {});
        finish(
                form,
                SmallestFleet.RUNS,
                "Find the fleet",
                (minutes, runs) -> studies.smallestFleet(
                        name.getValue(), Double.parseDouble(share.value()), within.value(), minutes, runs));
        return form;
    }

    private Form form(String purpose) {
        Form form = new Form(studies.runner().notices());
        form.wide(Widgets.paragraph(purpose, "note"));
        return form;
    }

    private ComboBox<String> variant(Form form, String label) {
        ComboBox<String> box = Widgets.choice(List.of(), name -> name, "One of the session's variants.");
        variantBoxes.add(box);
        form.row(label, box);
        return box;
    }

    private void finish(Form form, Parameter runs, String action, BiConsumer<Long, Integer> start) {
        ParameterField length = form.field(LENGTH, (parameter, value) -> {});
        ParameterField count = form.field(runs, (parameter, value) -> {});
        lengths.add(length);
        Button button = Widgets.styled(
                Widgets.button(
                        action,
                        "Start the runs, on all cores.",
                        () -> start.accept(Long.parseLong(length.value()), Integer.parseInt(count.value()))),
                Styles.ACCENT);
        button.setId("start-" + action.toLowerCase(Locale.ROOT).replace(' ', '-'));
        form.wide(button);
    }
}
