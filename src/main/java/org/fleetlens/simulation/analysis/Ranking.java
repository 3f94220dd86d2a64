package org.fleetlens.simulation.analysis;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fleetlens.simulation.results.Gaps;

/** The districts that have enough requests to be judged, each list from the best to the worst. */
public record Ranking(List<District> byWait, List<District> byUnserved) {
    public static final Ranking NONE = new Ranking(List.of(), List.of());

    /** Of districts that sum so many runs. */
    public static Ranking of(Collection<District> districts, int runs) {
        int fewest = Gaps.FEWEST_REQUESTS * runs;
        return new Ranking(
                districts.stream()
                        .filter(each -> each.waits() >= fewest)
                        .sorted(Comparator.comparingDouble(District::meanWait))
                        .toList(),
                districts.stream()
                        .filter(each -> each.requests() >= fewest)
                        .sorted(Comparator.comparingDouble(District::unservedPercent))
                        .toList());
    }

    /** In seconds; NaN with fewer than two districts. */
    public double waitGap() {
        return gap(byWait, District::meanWait);
    }

    /** In percentage points; NaN with fewer than two districts. */
    public double unservedGap() {
        return gap(byUnserved, District::unservedPercent);
    }

    private static double gap(List<District> ranked, ToDoubleFunction<District> figure) {
        return ranked.size() < 2
                ? Double.NaN
                : figure.applyAsDouble(worst(ranked)) - figure.applyAsDouble(ranked.get(0));
    }

    public static District worst(List<District> ranked) {
        return ranked.get(ranked.size() - 1);
    }
}
