package org.fleetlens.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.chart.Chart;
import org.fleetlens.drawing.surface.Figure;
import org.fleetlens.index.Indexes;
import org.fleetlens.index.Measure;
import org.fleetlens.simulation.results.BookingStatistics;
import org.fleetlens.simulation.results.CostStatistics;
import org.fleetlens.simulation.results.EnergyStatistics;
import org.fleetlens.simulation.results.FleetStatistics;
import org.fleetlens.simulation.results.Gaps;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.results.Metrics;
import org.fleetlens.simulation.results.TripStatistics;

/** Sets a finished sweep out: the first setting along each chart, and a line for each combination of the others. */
record SweepReport(Sweep.Plan plan, List<Sweep.Row> rows) {
    private static final List<Metric> CHARTED = List.of(
            TripStatistics.WITHIN_TARGET,
            TripStatistics.MEAN_WAIT,
            TripStatistics.P90_WAIT,
            TripStatistics.GAVE_UP,
            BookingStatistics.REFUSED,
            TripStatistics.STILL_WAITING,
            TripStatistics.UNREACHABLE,
            FleetStatistics.BUSY,
            FleetStatistics.EMPTY,
            Gaps.WAIT,
            CostStatistics.COST,
            CostStatistics.PER_RIDE,
            CostStatistics.REVENUE,
            CostStatistics.CO2,
            EnergyStatistics.USED,
            EnergyStatistics.WAIT,
            EnergyStatistics.PEAK,
            EnergyStatistics.FLAT);
    private static final List<Metric> TABLED = List.of(
            TripStatistics.WITHIN_TARGET,
            TripStatistics.MEAN_WAIT,
            TripStatistics.P90_WAIT,
            TripStatistics.GAVE_UP,
            TripStatistics.UNREACHABLE,
            TripStatistics.STILL_WAITING);
    private static final List<Metric> OF_MONEY = List.of(
            TripStatistics.MEAN_WAIT,
            CostStatistics.COST,
            CostStatistics.PER_RIDE,
            CostStatistics.REVENUE,
            CostStatistics.CO2);
    private static final List<Metric> OF_ENERGY = List.of(
            EnergyStatistics.USED,
            EnergyStatistics.CHARGES,
            EnergyStatistics.WAIT,
            EnergyStatistics.PEAK,
            EnergyStatistics.FLAT);
    private static final List<Measure> COUNTED = List.of(Measure.UPDATES, Measure.UPLINK, Measure.PAGES);
    private static final int MOST_LINES = 16;

    Report make() {
        List<String> labels = plan.varied().stream()
                .map(each -> Sweep.Varied.parameter(each.key()).label())
                .toList();
        Report report = new Report(plan.session() + ": varying " + Words.series(labels, "and"));
        report.text(Words.count(plan.size() / plan.runs(), "combination", "combinations") + ", each run "
                + Words.count(plan.runs(), "time", "times") + " with the same seeds, from " + plan.seed() + "."
                + (plan.runs() > 1
                        ? " The whiskers are 95% intervals."
                        : " One run has no interval: do not trust a small difference."));
        plan.assumptions().stream()
                .filter(row -> row.get(0).equals(Case.SPEEDS))
                .forEach(row -> report.text(row.get(1)));
        List<String> keys = rows.stream()
                .flatMap(row -> row.figures().keySet().stream())
                .distinct()
                .toList();
        TradeOff tradeOff = tradeOff();
        if (!tradeOff.options().isEmpty()) {
            tradeOff.addTo(report, labels);
        }
        List<Metric> shown = Metrics.shown(metric ->
                rows.stream().anyMatch(row -> !Double.isNaN(row.figures().getOrDefault(metric.key(), Double.NaN))));
        Set<Map<String, String>> unbeaten =
                tradeOff.unbeaten().stream().map(TradeOff.Option::values).collect(Collectors.toSet());
        List<Metric> ofMoney = OF_MONEY.stream().filter(shown::contains).toList();
        if (ofMoney.size() > 1) {
            addTable(report, labels, ofMoney, unbeaten);
        }
        List<Figure> charts = new ArrayList<>();
        CHARTED.stream()
                .filter(metric -> occurs(metric.key()))
                .forEach(metric -> charts.add(chart(metric.label(), Charts.axisLabel(metric), metric.key())));
        for (Measure measure : charts.isEmpty()
                        || plan.varied().stream()
                                .anyMatch(each -> Indexes.PARAMETERS.contains(Sweep.Varied.parameter(each.key())))
                ? COUNTED
                : List.<Measure>of()) {
            keys.stream()
                    .filter(key -> key.endsWith("." + measure.key()))
                    .forEach(key -> charts.add(
                            chart(measure.label() + ": " + key.substring(0, key.indexOf('.')), "total", key)));
        }
        for (int i = 0; i < charts.size(); i += 2) {
            report.figures(charts.subList(i, Math.min(charts.size(), i + 2)), List.of("", ""));
        }
        addTable(report, labels, TABLED, Set.of());
        if (shown.contains(EnergyStatistics.USED)) {
            addTable(report, labels, OF_ENERGY, Set.of());
        }
        List<Metric> others = shown.stream()
                .filter(metric -> Stream.of(Metrics.BASIC, OF_MONEY, OF_ENERGY, List.of(EnergyStatistics.CHARGED))
                        .noneMatch(each -> each.contains(metric)))
                .toList();
        if (!others.isEmpty()) {
            addTable(report, labels, others, Set.of());
        }
        report.heading("Assumptions");
        report.text(Report.LIMITS + " The varied settings replace those below.");
        report.table(List.of(plan.session(), ""), plan.assumptions());
        addData(report, keys, unbeaten);
        return report;
    }

    /** With a last column that marks the unbeaten combinations, if any are given. */
    private void addTable(Report report, List<String> labels, List<Metric> metrics, Set<Map<String, String>> unbeaten) {
        report.table(
                joined(
                        labels,
                        metrics.stream().map(Metric::label).toList(),
                        unbeaten.isEmpty() ? List.of() : List.of("Unbeaten")),
                points().mapToObj(point -> joined(
                                plan.values(point).values(),
                                metrics.stream()
                                        .map(metric -> metric.unit()
                                                .spell(estimate(point, metric.key())
                                                        .mean()))
                                        .toList(),
                                unbeaten.isEmpty()
                                        ? List.of()
                                        : List.of(unbeaten.contains(plan.values(point)) ? "yes" : "")))
                        .toList());
    }

    /** Beside combinations that have a cost, one with no prices costs nothing. One in which nobody waited is left out. */
    TradeOff tradeOff() {
        String cost = CostStatistics.COST.key();
        return new TradeOff(
                !occurs(cost)
                        ? List.of()
                        : points().mapToObj(point -> {
                                    Estimate estimate = estimate(point, cost);
                                    return new TradeOff.Option(
                                            plan.values(point),
                                            estimate.runs() == 0 ? 0 : estimate.mean(),
                                            estimate(point, TripStatistics.MEAN_WAIT.key())
                                                    .mean());
                                })
                                .filter(option -> !Double.isNaN(option.meanWait()))
                                .toList());
    }

    private boolean occurs(String key) {
        return rows.stream().anyMatch(row -> row.figures().getOrDefault(key, 0.0) > 0);
    }

    /** The first run of each combination. */
    private IntStream points() {
        return IntStream.iterate(0, run -> run < plan.size(), run -> run + plan.runs());
    }

    private Estimate estimate(int point, String key) {
        Estimate estimate = Estimate.of(rows.subList(point, point + plan.runs()).stream()
                .mapToDouble(row -> row.figures().getOrDefault(key, Double.NaN)));
        return key.equals(TripStatistics.WITHIN_TARGET.key()) || key.equals(FleetStatistics.BUSY.key())
                ? estimate.asPercentage()
                : estimate;
    }

    private Chart chart(String title, String unit, String key) {
        Sweep.Varied first = plan.varied().get(0);
        Parameter parameter = Sweep.Varied.parameter(first.key());
        boolean numeric = first.values().stream().allMatch(value -> Double.isFinite(Numbers.parse(value)));
        Map<String, List<Chart.Value>> lines = new LinkedHashMap<>();
        points().forEach(point -> {
            Map<String, String> values = plan.values(point);
            String x = Objects.requireNonNull(values.remove(first.key()));
            lines.computeIfAbsent(
                            values.entrySet().stream()
                                    .map(each -> Sweep.Varied.parameter(each.getKey())
                                                    .label() + " " + each.getValue())
                                    .collect(Collectors.joining(", ")),
                            name -> new ArrayList<>())
                    .add(estimate(point, key)
                            .at(numeric ? Numbers.parse(x) : first.values().indexOf(x)));
        });
        List<Chart.Series> series = new ArrayList<>();
        lines.forEach((name, values) -> series.add(new Chart.Series(
                name,
                series.size(),
                values.stream()
                        .sorted(Comparator.comparingDouble(Chart.Value::x))
                        .toList())));
        String label = parameter.label() + (parameter.unit().isEmpty() ? "" : ", " + parameter.unit());
        return new Chart(
                numeric ? Chart.Form.LINES : Chart.Form.BARS,
                title + (series.size() > MOST_LINES ? " (the first " + MOST_LINES + ")" : ""),
                numeric ? Chart.Axis.of(label, Chart.Axis.Kind.FITTED) : Chart.Axis.named(label, first.values()),
                Chart.Axis.of(unit, Chart.Axis.Kind.FROM_ZERO),
                series.stream().limit(MOST_LINES).toList());
    }

    /** The figures of features follow the indexes' counters, so that released columns and rows keep their places. */
    private void addData(Report report, List<String> all, Set<Map<String, String>> unbeaten) {
        List<String> later = Metrics.ALL.stream()
                .filter(metric -> !Metrics.BASIC.contains(metric))
                .map(Metric::key)
                .toList();
        List<String> released = all.stream().filter(key -> !later.contains(key)).toList();
        List<String> keys = joined(released, later, List.of());
        List<String> varied = plan.varied().stream().map(Sweep.Varied::key).toList();
        List<List<String>> runs = new ArrayList<>(List.of(joined(varied, List.of("seed", "digest"), keys)));
        for (int run = 0; run < rows.size(); run++) {
            Sweep.Row row = rows.get(run);
            runs.add(joined(
                    plan.values(run).values(),
                    List.of(Long.toString(plan.seed(run)), row.digest()),
                    keys.stream()
                            .map(key -> Report.cell(row.figures().getOrDefault(key, Double.NaN)))
                            .toList()));
        }
        report.data("runs.csv", runs);
        List<List<String>> means =
                new ArrayList<>(List.of(joined(varied, List.of("result"), List.of("mean", "low", "high"))));
        for (List<String> group : List.of(released, later)) {
            points().forEach(point -> group.forEach(key -> {
                Estimate estimate = estimate(point, key);
                means.add(joined(
                        plan.values(point).values(),
                        List.of(key),
                        DoubleStream.of(estimate.mean(), estimate.low(), estimate.high())
                                .mapToObj(Report::cell)
                                .toList()));
            }));
        }
        report.data("means.csv", means);
        if (!unbeaten.isEmpty()) {
            List<List<String>> options = new ArrayList<>(List.of(joined(
                    varied, List.of(CostStatistics.COST.key(), TripStatistics.MEAN_WAIT.key()), List.of("unbeaten"))));
            tradeOff()
                    .options()
                    .forEach(each -> options.add(joined(
                            each.values().values(),
                            List.of(Report.cell(each.cost()), Report.cell(each.meanWait())),
                            List.of(Boolean.toString(unbeaten.contains(each.values()))))));
            report.data("cost-and-wait.csv", options);
        }
    }

    private static List<String> joined(Collection<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(Collection::stream).toList();
    }
}
