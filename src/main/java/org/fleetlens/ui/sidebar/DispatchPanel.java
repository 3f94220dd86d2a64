package org.fleetlens.ui.sidebar;

import atlantafx.base.controls.ToggleSwitch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.dispatch.BatchPolicy;
import org.fleetlens.dispatch.CandidateRule;
import org.fleetlens.dispatch.Policies;
import org.fleetlens.dispatch.PooledPolicy;
import org.fleetlens.matching.Matchers;
import org.fleetlens.simulation.config.BookingSettings;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.config.WorldSettings;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.ParameterField;
import org.fleetlens.ui.widgets.Widgets;

/** Chooses how people get their vehicles. */
final class DispatchPanel {
    private static final Parameter.Quantity K = new Parameter.Quantity(
            "dispatch.k",
            "Nearest",
            "vehicles",
            CandidateRule.USUAL_K,
            1,
            CandidateRule.LARGEST_K,
            true,
            "How many of the nearest vehicles are considered for each person.");
    private static final Parameter.Quantity INTERVAL = new Parameter.Quantity(
            "dispatch.interval",
            "Every",
            "s",
            30,
            1,
            BatchPolicy.REPEAT.max(),
            true,
            "The interval, in simulated time.");

    private enum Rule {
        ALL("All vehicles", "Every free vehicle is considered for every person."),
        NEAREST("Nearest by road", "Only the few vehicles that would reach a person soonest."),
        STRAIGHT("Straight line", "Only the few nearest as the crow flies. Every index that is on is asked for them."),
        QUADRANT(
                "By quadrant",
                "The vehicles in the person's quadrant, or failing that in its neighbours. It can miss the nearest one.");

        final String label;
        final String meaning;

        Rule(String label, String meaning) {
            this.label = label;
            this.meaning = meaning;
        }
    }

    private final WorldModel world;
    private final Form form;
    private final ComboBox<String> policy = Widgets.choice(
            Policies.choice().options(), name -> name, Policies.choice().help());
    private final ComboBox<Rule> rule =
            Widgets.choice(List.of(Rule.values()), each -> each.label, BatchPolicy.CANDIDATES.help());
    private final ComboBox<String> matcher = Widgets.choice(Matchers.names(), name -> name, BatchPolicy.MATCHER.help());
    private final ToggleSwitch repeat =
            Widgets.explained(new ToggleSwitch(), "Run the assignment by itself, again and again.");
    private final Label meaning = Widgets.paragraph("", "note");
    private final ParameterField k;
    private final ParameterField interval;
    /** The rows of the policies' own parameters. Only those of the policy in force are shown. */
    private final Map<Parameter, List<Node>> rows = new HashMap<>();

    private Settings shown = WorldSettings.DEFAULTS;
    /** True while the controls are being set from the world, rather than by the user. */
    private boolean following;

    DispatchPanel(Models models) {
        world = models.world();
        form = new Form(models.notices());
        policy.setId("dispatch-policy");
        form.row(Policies.POLICY.label(), policy);
        form.add(PlanSettings.IDLE, world::change);
        form.add(PlanSettings.LONGEST, world::change);
        form.field(BookingSettings.PROMISE, world::change);

        k = new ParameterField(
                K,
                (parameter, value) -> world.change(
                        BatchPolicy.CANDIDATES, (rule.getValue() == Rule.STRAIGHT ? "straight:" : "nearest:") + value),
                models.notices());
        interval = new ParameterField(
                INTERVAL, (parameter, value) -> world.change(BatchPolicy.REPEAT, value), models.notices());
        repeat.setId("repeat");
        addMissingRows(models);

        k.disableProperty()
                .bind(rule.valueProperty()
                        .isNotEqualTo(Rule.NEAREST)
                        .and(rule.valueProperty().isNotEqualTo(Rule.STRAIGHT)));
        interval.disableProperty().bind(repeat.selectedProperty().not());
        follow(shown);
        rule.valueProperty()
                .subscribe((old, chosen) -> change(
                        BatchPolicy.CANDIDATES,
                        switch (chosen) {
                            case ALL -> "all";
                            case NEAREST -> "nearest:" + k.value();
                            case STRAIGHT -> "straight:" + k.value();
                            case QUADRANT -> "quadrant";
                        }));
        policy.valueProperty().subscribe((old, chosen) -> change(Policies.POLICY, chosen));
        matcher.valueProperty().subscribe((old, chosen) -> change(BatchPolicy.MATCHER, chosen));
        repeat.selectedProperty().subscribe((old, on) -> change(BatchPolicy.REPEAT, on ? interval.value() : "0"));
        models.plugins().all().subscribe(() -> {
            following = true;
            matcher.getItems().setAll(Matchers.names());
            policy.getItems().setAll(Policies.choice().options());
            addMissingRows(models);
            follow(shown);
        });
        world.onFrame(frame -> {
            if (!frame.settings().values().equals(shown.values())) {
                follow(frame.settings());
            }
        });
    }

    private void addMissingRows(Models models) {
        Policies.ALL.stream()
                .flatMap(each -> each.parameters().stream())
                .distinct()
                .filter(parameter -> !rows.containsKey(parameter))
                .forEach(parameter -> {
                    int first = form.getChildren().size();
                    addRows(parameter, models);
                    rows.put(
                            parameter,
                            List.copyOf(form.getChildren()
                                    .subList(first, form.getChildren().size())));
                });
    }

    /** The assignment query's three parameters have controls of their own. */
    private void addRows(Parameter parameter, Models models) {
        if (parameter.equals(BatchPolicy.CANDIDATES)) {
            form.row("Candidates", rule);
            form.wide(meaning);
            form.row(K.label(), k, Widgets.styled(new Label(K.unit()), "unit"));
        } else if (parameter.equals(BatchPolicy.MATCHER)) {
            form.row("Matcher", matcher);
        } else if (parameter.equals(BatchPolicy.REPEAT)) {
            form.row("Repeat every", repeat, interval, Widgets.styled(new Label("s"), "unit"));
            form.wide(Widgets.button(
                    "Compare matchers",
                    "Pause, and try every matcher and candidate rule on the people who are waiting now.",
                    models.comparisons()::hold));
        } else if (parameter.equals(PooledPolicy.BATCH)) {
            form.field(PooledPolicy.BATCH, world::change);
        } else {
            form.add(parameter, world::change);
        }
    }

    Form form() {
        return form;
    }

    private void change(Parameter parameter, String value) {
        if (!following) {
            world.change(parameter, value);
        }
    }

    private void follow(Settings settings) {
        shown = settings;
        following = true;
        form.show(settings);
        List<Parameter> own = Policies.chosen(settings).parameters();
        rows.forEach((parameter, nodes) -> nodes.forEach(node -> Widgets.show(node, own.contains(parameter))));
        form.closeGaps();
        CandidateRule inForce = CandidateRule.parse(settings.text(BatchPolicy.CANDIDATES));
        rule.setValue(
                inForce instanceof CandidateRule.All
                        ? Rule.ALL
                        : inForce instanceof CandidateRule.Nearest
                                ? Rule.NEAREST
                                : inForce instanceof CandidateRule.Straight ? Rule.STRAIGHT : Rule.QUADRANT);
        if (rule.getValue() == Rule.NEAREST || rule.getValue() == Rule.STRAIGHT) {
            k.show(Integer.toString(inForce.k()));
        }
        policy.setValue(settings.text(Policies.POLICY));
        meaning.setText(rule.getValue().meaning);
        matcher.setValue(settings.text(BatchPolicy.MATCHER));
        repeat.setSelected(settings.whole(BatchPolicy.REPEAT) > 0);
        if (repeat.isSelected()) {
            interval.show(settings.text(BatchPolicy.REPEAT));
        }
        following = false;
    }
}
