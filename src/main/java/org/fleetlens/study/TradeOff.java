package org.fleetlens.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.chart.Chart;
import org.fleetlens.simulation.results.CostStatistics;
import org.fleetlens.simulation.results.Metric;
import org.fleetlens.simulation.results.TripStatistics;

/** A sweep's combinations by their mean cost and mean wait. Empty if no run has a cost. */
public record TradeOff(List<Option> options) {
    /** One combination. {@code values} are the varied settings, by key. */
    public record Option(Map<String, String> values, double cost, double meanWait) {
        /** No worse on either, and better on one. */
        boolean beats(Option other) {
            return cost <= other.cost && meanWait <= other.meanWait && (cost < other.cost || meanWait < other.meanWait);
        }

        /** As in "vehicles=100, chargers.count=4". */
        public String settings() {
            return values.entrySet().stream()
                    .map(each -> each.getKey() + "=" + each.getValue())
                    .collect(Collectors.joining(", "));
        }

        public String figures() {
            return "cost " + CostStatistics.COST.unit().spell(cost) + ", mean wait "
                    + Metric.Unit.SECONDS.spell(meanWait);
        }
    }

    /** Those that no other beats on both, the cheapest first. */
    public List<Option> unbeaten() {
        List<Option> kept = new ArrayList<>();
        options.stream()
                .sorted(Comparator.comparingDouble(Option::cost).thenComparingDouble(Option::meanWait))
                .forEach(option -> {
                    if (kept.isEmpty() || !kept.get(kept.size() - 1).beats(option)) {
                        kept.add(option);
                    }
                });
        return kept;
    }

    /** {@code labels} are those of the varied settings. */
    void addTo(Report report, List<String> labels) {
        List<Option> unbeaten = unbeaten();
        Set<Option> marked = Set.copyOf(unbeaten);
        report.finding(Words.count(unbeaten.size()) + " of " + Words.count(options.size()) + " combinations "
                + (unbeaten.size() == 1 ? "is" : "are") + " beaten by no other on both cost and mean wait.");
        report.figures(
                List.of(new Chart(
                        Chart.Form.FRONTIER,
                        "Cost against waiting time",
                        Chart.Axis.of(Charts.axisLabel(CostStatistics.COST), Chart.Axis.Kind.FITTED),
                        Chart.Axis.of(Charts.axisLabel(TripStatistics.MEAN_WAIT), Chart.Axis.Kind.FROM_ZERO),
                        List.of(
                                series("Unbeaten", 0, unbeaten),
                                series(
                                        "Beaten on both",
                                        7,
                                        options.stream()
                                                .filter(each -> !marked.contains(each))
                                                .toList())))),
                List.of(
                        "Each point is the mean of a combination's runs, named by " + Words.series(labels, "and")
                                + ". Points that lie close may change places by chance. A short wait can come of turning people away, so see who was served, too."));
    }

    private static Chart.Series series(String name, int hue, List<Option> options) {
        return new Chart.Series(
                name,
                hue,
                options.stream()
                        .map(each -> Chart.Value.of(each.cost, each.meanWait))
                        .toList(),
                options.stream()
                        .map(each -> String.join(", ", each.values.values()))
                        .toList());
    }
}
