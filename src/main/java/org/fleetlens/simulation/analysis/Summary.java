package org.fleetlens.simulation.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlens.common.Settings;
import org.fleetlens.simulation.model.TripRecord;
import org.fleetlens.simulation.results.EnergyStatistics;
import org.fleetlens.simulation.results.FleetStatistics;
import org.fleetlens.simulation.results.Gaps;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.results.Metrics;
import org.fleetlens.simulation.results.Sample;
import org.fleetlens.simulation.results.TripStatistics;
import org.fleetlens.simulation.world.World;

/**
 * A planner's results, without the warm-up.
 *
 * @param figures NaN where there is nothing to measure
 * @param histograms for each width of bin, how many of those who were picked up waited so long; the last bin has all longer waits
 * @param binSeconds the width that suits these waits
 * @param samples the whole run, warm-up included
 * @param energy the same of the chargers; empty if there has never been a battery
 */
public record Summary(
        long seconds,
        Settings settings,
        Map<Metric, Double> figures,
        Map<Integer, List<Integer>> histograms,
        int binSeconds,
        List<Sample> samples,
        List<EnergyStatistics.Sample> energy,
        List<District> districts) {
    private static final int BINS = 12;
    private static final List<Integer> WIDTHS = List.of(15, 30, 60, 120, 300, 600, 1_800, 3_600);

    public List<Integer> histogram() {
        return histogram(binSeconds);
    }

    /** In the bins of any summary, so that two can share an axis. */
    public List<Integer> histogram(int width) {
        return Objects.requireNonNull(histograms.get(width));
    }

    public double get(Metric metric) {
        return figures.getOrDefault(metric, Double.NaN);
    }

    /** The figures to show of some runs: without those of features that none of them has. */
    public static List<Metric> shown(List<Summary> summaries) {
        return Metrics.shown(metric -> summaries.stream().anyMatch(each -> !Double.isNaN(each.get(metric))));
    }

    public static Summary of(World world) {
        TripStatistics trips = world.metrics().get(TripStatistics.class);
        long now = world.clock().now();
        double longWait = TripStatistics.percentile(trips.waits(), 98);
        int bin = WIDTHS.stream()
                .filter(width -> !(longWait > width * BINS))
                .findFirst()
                .orElse(Collections.max(WIDTHS));
        double[] pickedUp = trips.counted()
                .filter(TripRecord::wasPickedUp)
                .mapToDouble(TripRecord::waited)
                .toArray();
        List<District> districts = District.of(world);
        Ranking ranking = Ranking.of(districts, 1);
        Map<Metric, Double> figures = world.metrics().figures();
        figures.put(Gaps.WAIT, ranking.waitGap());
        figures.put(Gaps.UNSERVED, ranking.unservedGap());
        return new Summary(
                now,
                world.settings(),
                figures,
                WIDTHS.stream().collect(Collectors.toMap(width -> width, width -> binned(pickedUp, width))),
                bin,
                world.metrics().get(FleetStatistics.class).samples(),
                world.metrics().get(EnergyStatistics.class).samples(),
                districts);
    }

    private static List<Integer> binned(double[] waits, int width) {
        int[] counts = new int[BINS];
        Arrays.stream(waits).forEach(wait -> counts[(int) Math.min(BINS - 1, wait / width)]++);
        return IntStream.of(counts).boxed().toList();
    }
}
