package org.fleetlens.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.fleetlens.drawing.chart.Chart;
import org.fleetlens.drawing.map.ThemeLayer;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.analysis.Themes;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.results.Metrics;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.study.Charts;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.FigureTable;
import org.fleetlens.ui.widgets.FigureView;
import org.fleetlens.ui.widgets.Form;
import org.fleetlens.ui.widgets.Widgets;

/** How the people and the fleet are faring, with a second column for the variant in the other pane. */
final class ResultsPage extends VBox {
    private static final long REFRESH_NANOS = 900_000_000;

    private static final double COLUMN_WIDTH = 86;
    private static final double HEADER_PADDING = 14;
    private static final int MOST_CHARTS = 6;

    private final Models models;
    private final FigureTable<Metric> table = new FigureTable<>("Results since the warm-up");
    private final TableColumn<Metric, String> own;
    private final TableColumn<Metric, String> other;
    private final Label note = Widgets.paragraph("", "note");
    private final List<FigureView> charts;
    private List<Summary> summaries = List.of();
    private List<Object> shownFor = List.of();
    private long askedAt = System.nanoTime();
    private boolean onShow;

    ResultsPage(Models models) {
        this.models = models;
        WorldModel world = models.world();
        setId("results-page");
        getStyleClass().add("page");
        table.explain(table.words("", 150, this::label), Metric::meaning);
        own = table.figures("", 95, metric -> figure(0, metric));
        other = table.figures("", 95, metric -> figure(1, metric));
        Stream.of(own, other).forEach(column -> column.setMinWidth(COLUMN_WIDTH));
        table.getColumns().get(0).setMinWidth(136);
        table.showAll(Metrics.BASIC);
        charts =
                Stream.generate(() -> new FigureView(models)).limit(MOST_CHARTS).toList();
        Form form = Widgets.styled(new Form(models.notices()), "inset");
        Stream.of(PlanSettings.WARM_UP, PlanSettings.TARGET)
                .forEach(parameter -> form.field(parameter, world::changeFromStart));
        form.field(Themes.REACH, (parameter, value) -> {
            world.refocus(focus -> focus.reaching(60 * Double.parseDouble(value)));
            models.view().restyle(style -> style.with(ThemeLayer.REACH, true));
        });
        getChildren().addAll(note, PricesForm.of(models), table);
        getChildren().addAll(charts);
        getChildren().add(form);
        world.onFrame(frame -> {
            form.show(frame.settings());
            refresh();
        });
    }

    void setOnShow(boolean shown) {
        onShow = shown;
        refresh();
    }

    /** Asking makes a new frame, so it asks only when something has changed. */
    private void refresh() {
        models.world().playback().filter(any -> onShow).ifPresent(playback -> {
            List<Object> state = List.of(
                    playback.frame().seconds(),
                    playback.timeline(),
                    playback.twin() != null,
                    models.variants().all().get(),
                    models.variants().beside().get());
            if (!state.equals(shownFor) && (!playback.playing() || System.nanoTime() - askedAt > REFRESH_NANOS)) {
                shownFor = state;
                askedAt = System.nanoTime();
                Jobs.then(models.world().summaries(), this::show, models.notices()::report);
            }
        });
    }

    private void show(List<Summary> fresh) {
        summaries = fresh;
        Summary summary = fresh.get(0);
        long warmUp = 60L * summary.settings().whole(PlanSettings.WARM_UP);
        String advice = (summary.seconds() < warmUp
                ? "Warming up: counting starts at " + TimeOfDay.spell(TimeOfDay.start(summary.settings()) + warmUp)
                        + "."
                : summary.get(TripStatistics.REQUESTS) == 0
                        ? "Nobody has asked for a ride yet. Add some in the Demand tab."
                        : "One run. Compare shows what is more than chance.");
        String current = models.variants().all().get().current();
        String beside = models.variants().beside().get().orElse("");
        boolean named = fitsAColumn(current) && fitsAColumn(beside);
        own.setText(named ? current : fresh.size() > 1 ? "Editing" : "So far");
        other.setText(named ? beside : "Other");
        note.setText(
                named || fresh.size() == 1 ? advice : "Editing: " + current + "\nOther: " + beside + "\n" + advice);
        other.setVisible(fresh.size() > 1);
        List<Metric> shown = Summary.shown(fresh);
        if (!shown.equals(table.getItems())) {
            table.showAll(shown);
        }
        table.refresh();
        List<String> names = List.of(current, beside);
        List<Chart> drawn = new ArrayList<>(
                fresh.size() == 1
                        ? List.of(Charts.waits("Waiting times", summary), Charts.fleet("The fleet", summary))
                        : List.of(
                                Charts.waits(names, fresh),
                                Charts.unserved(names, fresh),
                                Charts.fleet("The fleet: " + current, summary),
                                Charts.fleet("The fleet: " + beside, fresh.get(1))));
        drawn.addAll(Charts.charging(names, fresh));
        for (int i = 0; i < MOST_CHARTS; i++) {
            charts.get(i).show(i < drawn.size() ? drawn.get(i) : null);
            Widgets.show(charts.get(i), i < drawn.size());
        }
    }

    private String label(Metric metric) {
        return metric.equals(TripStatistics.WITHIN_TARGET) && !summaries.isEmpty()
                ? "Picked up in " + summaries.get(0).settings().text(PlanSettings.TARGET) + " min"
                : metric.label();
    }

    private String figure(int place, Metric metric) {
        return place < summaries.size()
                ? metric.unit().spell(summaries.get(place).get(metric))
                : "";
    }

    private boolean fitsAColumn(String name) {
        Text header = new Text(name);
        header.setFont(Font.font(
                note.getFont().getFamily(), FontWeight.BOLD, note.getFont().getSize()));
        return header.getLayoutBounds().getWidth() + HEADER_PADDING <= COLUMN_WIDTH;
    }
}
