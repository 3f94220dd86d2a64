package org.fleetlens.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.chart.Chart;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.config.TimeOfDay;
import org.fleetlens.simulation.results.BookingStatistics;
import org.fleetlens.simulation.results.EnergyStatistics;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.results.Sample;
import org.fleetlens.simulation.results.TripStatistics;

/** The charts of one run's results. */
public final class Charts {
    private static final int MOST_POINTS = 300;
    private static final List<Metric> UNSERVED = List.of(
            TripStatistics.STILL_WAITING,
            TripStatistics.GAVE_UP,
            TripStatistics.UNREACHABLE,
            BookingStatistics.REFUSED);

    private Charts() {}

    /** Without those that no run has a figure for. */
    private static List<Metric> unserved(List<Summary> summaries) {
        return UNSERVED.stream()
                .filter(metric -> summaries.stream().anyMatch(summary -> !Double.isNaN(summary.get(metric))))
                .toList();
    }

    /** Those who were never picked up have bars of their own. */
    public static Chart waits(String title, Summary summary) {
        List<Integer> counts = summary.histogram();
        int bins = counts.size();
        List<Metric> unserved = unserved(List.of(summary));
        List<String> names = Stream.concat(
                        binNames(bins, summary.binSeconds()), unserved.stream().map(metric -> ""))
                .toList();
        List<Chart.Series> series = new ArrayList<>(List.of(new Chart.Series(
                "Picked up",
                0,
                IntStream.range(0, bins)
                        .mapToObj(bin -> Chart.Value.of(bin, counts.get(bin)))
                        .toList())));
        for (int i = 0; i < unserved.size(); i++) {
            series.add(new Chart.Series(
                    unserved.get(i).label(),
                    List.of(1, 4, 6, 3).get(i),
                    List.of(Chart.Value.of(bins + i, summary.get(unserved.get(i))))));
        }
        return new Chart(
                Chart.Form.BARS,
                title,
                Chart.Axis.named("minutes waited, from", names),
                Chart.Axis.of("requests", Chart.Axis.Kind.FROM_ZERO),
                series);
    }

    /** Several runs in the same bins, and on the same scale. */
    public static Chart waits(List<String> names, List<Summary> summaries) {
        int width = summaries.stream().mapToInt(Summary::binSeconds).max().orElseThrow();
        return paired(
                "Waiting times",
                Chart.Axis.named(
                        "minutes waited, from",
                        binNames(summaries.get(0).histogram().size(), width).toList()),
                names,
                summaries.stream()
                        .map(summary -> summary.histogram(width).stream()
                                .mapToDouble(count -> count)
                                .toArray())
                        .toList());
    }

    /** On a scale of their own, because beside all the others a few would not show. */
    public static Chart unserved(List<String> names, List<Summary> summaries) {
        return paired(
                "Not served",
                Chart.Axis.named(
                        "", unserved(summaries).stream().map(Metric::label).toList()),
                names,
                summaries.stream()
                        .map(summary -> unserved(summaries).stream()
                                .mapToDouble(metric -> Double.isNaN(summary.get(metric)) ? 0 : summary.get(metric))
                                .toArray())
                        .toList());
    }

    private static Chart paired(String title, Chart.Axis across, List<String> names, List<double[]> counts) {
        return new Chart(
                Chart.Form.BARS,
                title,
                across,
                Chart.Axis.of("requests", Chart.Axis.Kind.FROM_ZERO),
                IntStream.range(0, names.size())
                        .mapToObj(run -> new Chart.Series(
                                names.get(run),
                                run,
                                IntStream.range(0, counts.get(run).length)
                                        .mapToObj(bar -> Chart.Value.of(bar, counts.get(run)[bar]))
                                        .toList()))
                        .toList());
    }

    private static Stream<String> binNames(int bins, int seconds) {
        return IntStream.range(0, bins)
                .mapToObj(bin -> Words.plain(bin * seconds / 60.0) + (bin == bins - 1 ? "+" : ""));
    }

    public static Chart fleet(String title, Summary summary) {
        long start = TimeOfDay.start(summary.settings());
        List<Sample> all = summary.samples();
        List<Sample> samples = IntStream.range(0, all.size())
                .filter(i -> i % (1 + all.size() / MOST_POINTS) == 0 || i == all.size() - 1)
                .mapToObj(all::get)
                .toList();
        List<String> names = List.of(
                "Carrying", "Fetching", "Free, driving", "Free, parked", "Off duty", "Trapped", "Charging", "Flat");
        List<Integer> hues = List.of(0, 1, 5, 2, 7, 6, 3, 4);
        return new Chart(
                Chart.Form.STACK,
                title,
                Chart.Axis.of("time of day", Chart.Axis.Kind.CLOCK),
                Chart.Axis.of("vehicles", Chart.Axis.Kind.FROM_ZERO),
                IntStream.range(0, Sample.KINDS.size())
                        .filter(kind -> kind < 4
                                || samples.stream()
                                        .anyMatch(sample -> sample.vehicles().get(kind) > 0))
                        .mapToObj(kind -> new Chart.Series(
                                names.get(kind),
                                hues.get(kind),
                                samples.stream()
                                        .map(sample -> Chart.Value.of(
                                                (double) (start + sample.seconds()),
                                                sample.vehicles().get(kind)))
                                        .toList()))
                        .toList());
    }

    /** The power drawn and the queue for plugs, with a line for each run that has batteries. Empty if none has. */
    public static List<Chart> charging(List<String> names, List<Summary> summaries) {
        return summaries.stream().allMatch(summary -> summary.energy().isEmpty())
                ? List.of()
                : List.of(
                        overTheDay("Power drawn by the chargers", "kW", names, summaries, EnergyStatistics.Sample::kw),
                        overTheDay(
                                "Queue for a plug", "vehicles", names, summaries, EnergyStatistics.Sample::queueing));
    }

    private static Chart overTheDay(
            String title,
            String unit,
            List<String> names,
            List<Summary> summaries,
            ToDoubleFunction<EnergyStatistics.Sample> figure) {
        List<Chart.Series> lines = IntStream.range(0, summaries.size())
                .filter(run -> !summaries.get(run).energy().isEmpty())
                .mapToObj(run -> new Chart.Series(names.get(run), run, peaks(summaries.get(run), figure)))
                .toList();
        return new Chart(
                Chart.Form.LINES,
                lines.size() < summaries.size() ? title + ": " + lines.get(0).name() : title,
                Chart.Axis.of("time of day", Chart.Axis.Kind.CLOCK),
                Chart.Axis.of(unit, Chart.Axis.Kind.FROM_ZERO),
                lines);
    }

    /** Where there are too many samples to draw, the highest of each stretch, since a peak is what a planner must build for. */
    private static List<Chart.Value> peaks(Summary summary, ToDoubleFunction<EnergyStatistics.Sample> figure) {
        long start = TimeOfDay.start(summary.settings());
        List<EnergyStatistics.Sample> all = summary.energy();
        int stretch = 1 + all.size() / MOST_POINTS;
        return IntStream.iterate(0, first -> first < all.size(), first -> first + stretch)
                .mapToObj(first -> Collections.max(
                        all.subList(first, Math.min(all.size(), first + stretch)), Comparator.comparingDouble(figure)))
                .map(sample -> Chart.Value.of((double) (start + sample.seconds()), figure.applyAsDouble(sample)))
                .toList();
    }

    /** As in "Mean wait, s". */
    static String axisLabel(Metric metric) {
        return metric.label()
                + (metric.unit().symbol().isEmpty() ? "" : ", " + metric.unit().symbol());
    }
}
