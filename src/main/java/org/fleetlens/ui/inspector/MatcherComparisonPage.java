package org.fleetlens.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fleetlens.common.Words;
import org.fleetlens.dispatch.Assignment;
import org.fleetlens.dispatch.MatcherComparison;
import org.fleetlens.dispatch.Problem;
import org.fleetlens.drawing.annotation.ComparisonAnnotation;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.MatcherComparisonModel;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.FigureTable;
import org.fleetlens.ui.widgets.SwatchPicture;
import org.fleetlens.ui.widgets.Widgets;

/** Every matcher and candidate rule beside the optimum. */
final class MatcherComparisonPage extends VBox {
    private final MatcherComparisonModel comparisons;
    private final WorldModel world;
    private final Label title = Widgets.styled(new Label(), "title");
    private final Label verdict = Widgets.paragraph("");
    private final FigureTable<Row> table = new FigureTable<>("Matchers and candidate rules, beside the optimum");

    /** An entry, with its figures worked out once. They are empty if it could not be run. */
    private record Row(
            MatcherComparison.Entry entry, String pairs, String total, String gap, String time, String verdict) {}

    MatcherComparisonPage(Models models) {
        comparisons = models.comparisons();
        world = models.world();
        setId("contest");
        getStyleClass().add("page");
        table.words("Candidates", 88, row -> row.entry.rule().toString());
        table.words("Matcher", 108, row -> row.entry.matcher().name());
        table.figures("Pairs", 52, Row::pairs);
        table.figures("Total", 68, Row::total);
        table.figures("Gap", 66, Row::gap);
        table.figures("Time", 66, Row::time);
        table.setPrefHeight(0);
        table.setPlaceholder(Widgets.paragraph("Add people, then press Compare now.", "note"));
        setVgrow(table, Priority.ALWAYS);
        Button adopt =
                Widgets.button("Use this method", "Make it the one that Run assignment uses.", comparisons::adopt);
        Button again =
                Widgets.button("Compare now", "Compare on the people and vehicles of this moment.", comparisons::hold);
        HBox legend = Widgets.styled(new HBox(), "row");
        for (ComparisonAnnotation.Line line : ComparisonAnnotation.Line.values()) {
            legend.getChildren()
                    .add(Widgets.styled(
                            new Label(line.meaning(), new SwatchPicture(line.swatch(), models.view())), "unit"));
        }
        adopt.getStyleClass().add(Styles.ACCENT);
        verdict.setMinHeight(62);
        verdict.setAlignment(Pos.TOP_LEFT);
        getChildren().addAll(title, table, legend, verdict, Widgets.styled(new HBox(adopt, again), "row"));
        table.getSelectionModel().selectedItemProperty().subscribe(row -> {
            comparisons.pick(row == null ? null : row.entry);
            verdict.setText(row == null ? "Pick a row to see its pairs." : row.verdict);
            adopt.setDisable(row == null || row.entry.assignment() == null);
        });
        models.world().playing().subscribe(playing -> {
            if (playing) {
                table.getSelectionModel().clearSelection();
            }
        });
        table.setOnMousePressed(event -> models.world().setPlaying(false));
        comparisons
                .result()
                .subscribe(result -> result.ifPresentOrElse(this::show, () -> {
                    title.setText("No comparison yet");
                    table.getItems().clear();
                }));
    }

    private void show(MatcherComparisonModel.Result result) {
        Problem problem = result.comparison().optimum().problem();
        title.setText(Words.count(problem.people().size(), "person", "people") + " and "
                + Words.count(problem.vehicles().size(), "free vehicle", "free vehicles") + " at "
                + world.clock(result.seconds()));
        table.getItems()
                .setAll(result.comparison().entries().stream()
                        .map(entry -> row(result.comparison(), entry))
                        .toList());
        table.getSelectionModel().clearAndSelect(0);
    }

    private static Row row(MatcherComparison comparison, MatcherComparison.Entry entry) {
        Assignment assignment = entry.assignment();
        if (assignment == null) {
            return new Row(entry, "–", "–", "too large", "–", entry.refusal());
        }
        Assignment.Summary summary = assignment.summary();
        OptionalDouble gap = comparison.gap(assignment);
        int missed = comparison.optimum().summary().assigned() - summary.assigned();
        long different = IntStream.range(0, assignment.problem().people().size())
                .filter(person -> comparison.differs(assignment, person))
                .count();
        String mean = "The mean pick-up takes " + Words.decimal(summary.meanSeconds(), 1) + "\u00A0s";
        String verdict = entry.equals(comparison.entries().get(0))
                ? "The optimum: the most pairs, at the least total pick-up time. " + mean + "."
                : (different == 0
                                ? "Everyone fares as in the optimum. "
                                : Words.count(different, "person fares", "people fare")
                                        + " differently from the optimum. ")
                        + (missed > 0
                                ? Words.count(missed)
                                        + " more (ringed) could have been served, so the total cannot be compared."
                                : mean + ", against "
                                        + Words.decimal(
                                                comparison.optimum().summary().meanSeconds(), 1) + "\u00A0s.");
        return new Row(
                entry,
                Words.count(summary.assigned()),
                summary.totalSeconds() < 1e6
                        ? Words.decimal(summary.totalSeconds(), 0) + " s"
                        : Words.decimal(summary.totalSeconds() / 3600, 0) + " h",
                gap.isEmpty()
                        ? Words.count(missed) + " fewer"
                        : gap.getAsDouble() == 0
                                ? "0"
                                : Double.isInfinite(gap.getAsDouble())
                                        ? "∞"
                                        : "+" + Words.decimal(100 * gap.getAsDouble(), 1) + "%",
                Words.elapsed(assignment.timing().total()),
                verdict + " Of the time, the matcher took "
                        + Words.elapsed(assignment.timing().matching()).replace(' ', '\u00A0') + ".");
    }
}
