package org.fleetlens.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.base.Ground;
import org.fleetlens.drawing.chart.IntervalChart;
import org.fleetlens.drawing.figure.MapFigure;
import org.fleetlens.drawing.map.DotLayer;
import org.fleetlens.drawing.map.MapLayer;
import org.fleetlens.drawing.map.MapStyle;
import org.fleetlens.drawing.map.PairLayer;
import org.fleetlens.drawing.map.QueryLayer;
import org.fleetlens.drawing.map.StandLayer;
import org.fleetlens.drawing.map.StandingQueryLayer;
import org.fleetlens.drawing.map.ThemeLayer;
import org.fleetlens.drawing.map.ZoneLayer;
import org.fleetlens.drawing.surface.Figure;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.geometry.Box;
import org.fleetlens.network.RoadMap;
import org.fleetlens.session.OpenSession;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.analysis.Themes;
import org.fleetlens.simulation.command.Differences;
import org.fleetlens.simulation.config.PlanSettings;
import org.fleetlens.simulation.frame.Focus;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.FrameBuilder;
import org.fleetlens.simulation.results.BookingStatistics;
import org.fleetlens.simulation.results.CostStatistics;
import org.fleetlens.simulation.results.EnergyStatistics;
import org.fleetlens.simulation.results.Gaps;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.results.Metrics;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Paired runs of two cases. Each pair has one seed, so both meet the same people, and chance largely cancels out. */
public final class Comparison {
    public static final Parameter.Quantity RUNS = new Parameter.Quantity(
            "runs",
            "Runs of each",
            "",
            10,
            2,
            1_000,
            true,
            "How many times each is run, with other random people each time. More runs give narrower intervals.");

    /** The means of both, and the second less the first. */
    public record Difference(Metric metric, double a, double b, Estimate change) {
        boolean isOneSided() {
            return Double.isNaN(a) != Double.isNaN(b);
        }
    }

    /** The frame and the warnings are kept for the first seed alone. */
    private record Outcome(Summary summary, @Nullable Frame frame, List<String> warnings) {}

    private static final List<Metric> HEADLINES = List.of(
            TripStatistics.MEAN_WAIT, TripStatistics.P90_WAIT, TripStatistics.WITHIN_TARGET, TripStatistics.MEAN_RIDE);
    private static final List<Metric> UNSERVED = List.of(
            TripStatistics.GAVE_UP,
            TripStatistics.UNREACHABLE,
            TripStatistics.STILL_WAITING,
            BookingStatistics.REFUSED,
            EnergyStatistics.FLAT);

    /** These lead the report too, where a variant has them. */
    private static final List<Metric> FEATURED = List.of(
            CostStatistics.COST,
            CostStatistics.PER_RIDE,
            CostStatistics.REVENUE,
            CostStatistics.CO2,
            EnergyStatistics.WAIT);

    private final List<Case> cases;
    private final int runs;
    private final boolean resampled;
    /** The first case's outcome, then the second's, for each seed. */
    private final List<Outcome> outcomes;

    public Comparison(Case a, Case b, int runs, boolean resampled, Progress progress) {
        if (resampled && !Resampling.hasTrips(a.scenario()) && !Resampling.hasTrips(b.scenario())) {
            throw new InputException(
                    "There is no table of trips to resample. Random demand already differs from run to run.");
        }
        this.resampled = resampled;
        this.runs = Integer.parseInt(RUNS.accept(Integer.toString(runs)));
        cases = List.of(a, b);
        List<Case> lean = List.of(a.withoutIndexes(), b.withoutIndexes());
        outcomes = Workers.all(2 * runs, "Comparing", progress, (place, part) -> {
            long seed = a.scenario().seed() + place / 2;
            Run run = (resampled ? Resampling.of(lean.get(place % 2), seed) : lean.get(place % 2)).play(seed, part);
            List<String> warnings = new ArrayList<>();
            run.drainWarnings(warning -> warnings.add(lean.get(place % 2).name() + ", " + warning));
            return new Outcome(
                    run.summary(),
                    place < 2
                            ? new FrameBuilder(run)
                                    .take(Focus.NONE.with(
                                            Set.of(Themes.Kind.WAITS, Themes.Kind.ROAD_USE, Themes.Kind.ZONE_WAITS)))
                            : null,
                    place < 2 ? warnings : List.of());
        });
    }

    public List<String> warnings() {
        return Stream.concat(
                        differOnlyLater()
                                ? Stream.of("the variants differ only after these runs end. Run them for longer.")
                                : Stream.empty(),
                        outcomes.stream()
                                .flatMap(outcome -> outcome.warnings.stream())
                                .limit(20))
                .toList();
    }

    private boolean differOnlyLater() {
        Scenario a = cases.get(0).scenario();
        Scenario b = cases.get(1).scenario();
        return a.settings().equals(b.settings())
                && !a.commands().equals(b.commands())
                && cases.get(0).played().equals(cases.get(1).played());
    }

    public List<Difference> differences() {
        return Metrics.ALL.stream().map(this::difference).toList();
    }

    /** Without the figures of features that neither variant has. */
    public List<Difference> shown() {
        return Summary.shown(outcomes.stream().map(Outcome::summary).toList()).stream()
                .map(this::difference)
                .toList();
    }

    /** A seed counts only if both of its runs have the figure. A feature that one variant lacks has the other's mean, and no change. */
    private Difference difference(Metric metric) {
        int[] pairs = IntStream.range(0, runs)
                .filter(run -> !Double.isNaN(value(run, 0, metric) + value(run, 1, metric)))
                .toArray();
        Function<IntToDoubleFunction, Estimate> over =
                figure -> Estimate.of(IntStream.of(pairs).mapToDouble(figure));
        IntToDoubleFunction mean = side -> Estimate.of((pairs.length == 0 && !Metrics.BASIC.contains(metric)
                                ? IntStream.range(0, runs)
                                : IntStream.of(pairs))
                        .mapToDouble(run -> value(run, side, metric)))
                .mean();
        return new Difference(
                metric,
                mean.applyAsDouble(0),
                mean.applyAsDouble(1),
                over.apply(run -> value(run, 1, metric) - value(run, 0, metric)));
    }

    private double value(int run, int side, Metric metric) {
        return outcomes.get(2 * run + side).summary.get(metric);
    }

    public String sentence(Difference difference) {
        Metric metric = difference.metric;
        Estimate change = difference.change;
        String label = metric.equals(TripStatistics.WITHIN_TARGET)
                ? "Picked up within " + cases.get(0).scenario().settings().text(PlanSettings.TARGET) + " min"
                : metric.label();
        if (difference.isOneSided()) {
            int side = Double.isNaN(difference.a) ? 1 : 0;
            return "%s: %s in %s; %s has no such figure."
                    .formatted(
                            label,
                            metric.unit().spell(side == 0 ? difference.a : difference.b),
                            Words.quote(cases.get(side).name()),
                            Words.quote(cases.get(1 - side).name()));
        }
        if (change.runs() < 2) {
            return label + ": there was too little to measure.";
        }
        String both =
                metric.unit().spell(difference.b) + " against " + metric.unit().spell(difference.a);
        if (!change.isClear()) {
            return label + ": no clear difference (" + both
                    + (change.low() == change.high()
                            ? ""
                            : "; the change lies between " + signed(metric, change.low()) + " and "
                                    + signed(metric, change.high()))
                    + ").";
        }
        if (isTiny(difference)) {
            return label + ": hardly any difference (" + both + ").";
        }
        List<String> words = metric.equals(Gaps.WAIT) || metric.equals(Gaps.UNSERVED)
                ? List.of("wider", "narrower")
                : switch (metric.unit()) {
                    case SECONDS -> List.of("longer", "shorter");
                    case COUNT -> List.of("more", "fewer");
                    case PERCENT, MONEY, KW -> List.of("higher", "lower");
                    case KM, KWH, KG -> List.of("more", "less");
                };
        return "%s: %s %s in %s (%s; %s)."
                .formatted(
                        label,
                        amount(metric, Math.abs(change.mean())),
                        words.get(change.mean() > 0 ? 0 : 1),
                        Words.quote(cases.get(1).name()),
                        both,
                        change.low() == change.high()
                                ? "the same in every run"
                                : "95% interval " + signed(metric, change.low()) + " to "
                                        + signed(metric, change.high()));
    }

    /** A clear difference that rounds to nothing. */
    private static boolean isTiny(Difference difference) {
        return difference.change.isClear()
                && !amount(difference.metric, Math.abs(difference.change.mean()))
                        .matches(".*[1-9].*");
    }

    private static IntervalChart.Row row(Difference difference) {
        Estimate change = difference.change;
        String label = difference.metric.label();
        return isTiny(difference)
                ? new IntervalChart.Row(label, 0, 0, 0, "hardly any difference")
                : new IntervalChart.Row(
                        label,
                        change.mean(),
                        change.low(),
                        change.high(),
                        change.runs() < 2
                                ? "too little to measure"
                                : change.isClear() ? signed(difference.metric, change.mean()) : "no clear difference");
    }

    private static String amount(Metric metric, double value) {
        return metric.unit().spell(value).replace("%", " points");
    }

    private static String signed(Metric metric, double value) {
        String size = amount(metric, Math.abs(value));
        return (size.matches(".*[1-9].*") ? value > 0 ? "+" : "−" : "") + size;
    }

    /** Those who were not served, and vehicles that ran flat, get a sentence whenever there are any. */
    public List<String> findings() {
        return Stream.of(HEADLINES, UNSERVED, FEATURED)
                .flatMap(List::stream)
                .map(this::difference)
                .filter(each -> HEADLINES.contains(each.metric) || each.a > 0 || each.b > 0)
                .map(this::sentence)
                .toList();
    }

    public Report report() {
        Case a = cases.get(0);
        Case b = cases.get(1);
        List<String> names = List.of(a.name(), b.name());
        Report report = new Report(b.name() + " against " + a.name());
        findings().forEach(report::finding);
        report.text(
                "Each was run " + runs
                        + " times, in pairs with the same seed, so that both meet the same people wherever their demand is the same. An interval shows how far chance could have moved a difference. It says nothing of errors in the assumptions.");
        if (Resampling.hasTrips(a.scenario())) {
            report.text(
                    !resampled
                            ? "The trips from a table are the same in every run, so the intervals do not cover how demand varies from day to day. Resample them for that."
                            : Resampling.drawsDays(a)
                                    ? "Each pair of runs drew one of the table's days, so the intervals cover how demand varies between them."
                                    : "Each pair of runs drew its trips from the table at random, so the intervals cover how days with the same rates differ by chance. They do not cover busier or quieter days: that takes a table of several days.");
        }
        warnings().forEach(warning -> report.text("Warning: " + warning));
        if (a.speeds().equals(b.speeds())) {
            report.text(a.speeds());
        } else {
            Stream.of(a, b).forEach(each -> report.text(each.name() + ": " + each.speeds()));
        }
        report.figure(new IntervalChart(
                "Change from " + a.name() + ", with its 95% interval",
                shown().stream()
                        .filter(each -> !each.isOneSided())
                        .map(Comparison::row)
                        .toList()));
        report.table(
                List.of("Result", a.name(), b.name(), "Change", "95% interval"),
                shown().stream()
                        .map(each -> List.of(
                                each.metric.label(),
                                each.metric.unit().spell(each.a),
                                each.metric.unit().spell(each.b),
                                signed(each.metric, each.change.mean()),
                                each.change.runs() < 2
                                        ? "–"
                                        : signed(each.metric, each.change.low()) + " to "
                                                + signed(each.metric, each.change.high())))
                        .toList());
        Districts.addTo(
                report,
                names,
                IntStream.range(0, 2)
                        .mapToObj(side -> IntStream.range(0, runs)
                                .mapToObj(run -> outcomes.get(2 * run + side).summary)
                                .toList())
                        .toList());
        report.heading("What differs");
        List<List<String>> lines = Differences.between(a.scenario(), b.scenario()).stream()
                .map(line -> List.of(names.get(line.inFirst() ? 0 : 1), line.when(), line.what()))
                .toList();
        Map<String, String> readB = b.session().atStart().options().values();
        List<String> readings = a.session().atStart().options().values().entrySet().stream()
                .filter(option -> !option.getValue().equals(readB.get(option.getKey())))
                .map(option -> option.getKey() + " is " + Words.quote(option.getValue()) + " in " + a.name() + " and "
                        + Words.quote(readB.getOrDefault(option.getKey(), "")) + " in " + b.name())
                .toList();
        if (!readings.isEmpty()) {
            report.text("Their maps are read differently: " + String.join("; ", readings) + ".");
        }
        if (lines.isEmpty()) {
            report.text("They have the same settings and commands.");
        } else {
            report.table(List.of("Only in", "When", "What"), lines);
        }
        report.heading("The first pair of runs");
        Set<String> notices = new CopyOnWriteArraySet<>();
        List<Ground> grounds =
                cases.stream().map(each -> ground(each.session(), notices::add)).toList();
        addMaps(report, ThemeLayer.WAITS, names, grounds);
        if (cases.stream()
                .allMatch(each ->
                        each.played().stream().anyMatch(timed -> timed.command() instanceof Command.SetZones))) {
            addMaps(report, ZoneLayer.WAITS, names, grounds);
        }
        addMaps(report, ThemeLayer.ROAD_USE, names, grounds);
        grounds.stream()
                .map(ground -> ground.tiles().credit())
                .filter(credit -> !credit.isEmpty())
                .distinct()
                .forEach(credit -> report.text("Base map: " + credit));
        notices.forEach(report::text);
        List<Summary> first = List.of(outcomes.get(0).summary, outcomes.get(1).summary);
        report.figures(List.of(Charts.waits(names, first), Charts.unserved(names, first)), List.of("", ""));
        report.figures(
                IntStream.range(0, 2)
                        .<Figure>mapToObj(side -> Charts.fleet("The fleet", outcomes.get(side).summary))
                        .toList(),
                names);
        List<Figure> charging = List.copyOf(Charts.charging(names, first));
        if (!charging.isEmpty()) {
            report.figures(charging, List.of("", ""));
        }
        report.heading("Assumptions");
        report.text(Report.LIMITS + " The seeds are " + a.scenario().seed() + " to "
                + (a.scenario().seed() + runs - 1) + ".");
        report.table(List.of(a.name(), ""), a.assumptions());
        report.table(
                List.of("Result", "What it counts"),
                shown().stream()
                        .map(each -> List.of(each.metric.label(), each.metric.meaning()))
                        .toList());
        addData(report);
        return report;
    }

    /** It reads the tiles of the page's maps now, so that the report can say what is wrong with them. */
    private static Ground ground(OpenSession session, Consumer<String> notices) {
        Ground ground = Ground.of(session, notices);
        Box area = session.map().map().network().body();
        Viewport view = Viewport.fitting(area, Html.WIDTH / 2, MapFigure.heightFor(area, Html.WIDTH / 2));
        ground.tiles().pieces(view.visible(0), view.scale());
        return ground;
    }

    private void addMaps(Report report, MapLayer theme, List<String> names, List<Ground> grounds) {
        MapStyle style = Stream.of(
                        DotLayer.VEHICLES,
                        DotLayer.PEOPLE,
                        PairLayer.PAIRS,
                        QueryLayer.QUERY,
                        StandingQueryLayer.WATCHES,
                        StandLayer.STANDS)
                .reduce(
                        MapStyle.STANDARD.with(theme, true),
                        (each, layer) -> each.with(layer, false),
                        (first, second) -> first);
        report.figures(
                IntStream.range(0, 2)
                        .<Figure>mapToObj(side -> {
                            RoadMap map = cases.get(side).session().map().map();
                            return new MapFigure(
                                    map,
                                    grounds.get(side),
                                    map.network().body(),
                                    style,
                                    Objects.requireNonNull(outcomes.get(side).frame));
                        })
                        .toList(),
                names.stream().map(name -> theme.label() + ": " + name).toList());
    }

    private void addData(Report report) {
        report.data(
                "differences.csv",
                Stream.concat(
                                Stream.of(List.of("result", "a", "b", "difference", "low", "high")),
                                differences().stream()
                                        .map(each -> Stream.concat(
                                                        Stream.of(each.metric.key()),
                                                        DoubleStream.of(
                                                                        each.a,
                                                                        each.b,
                                                                        each.change.mean(),
                                                                        each.change.low(),
                                                                        each.change.high())
                                                                .mapToObj(Report::cell))
                                                .toList()))
                        .toList());
        List<List<String>> rows = new ArrayList<>(List.of(
                Stream.concat(Stream.of("variant", "seed"), Metrics.ALL.stream().map(Metric::key))
                        .toList()));
        for (int place = 0; place < outcomes.size(); place++) {
            Summary summary = outcomes.get(place).summary;
            rows.add(Stream.concat(
                            Stream.of(
                                    cases.get(place % 2).name(),
                                    Long.toString(cases.get(0).scenario().seed() + place / 2)),
                            Metrics.ALL.stream().map(metric -> Report.cell(summary.get(metric))))
                    .toList());
        }
        report.data("runs.csv", rows);
    }
}
