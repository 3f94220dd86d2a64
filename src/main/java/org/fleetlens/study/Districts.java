package org.fleetlens.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.analysis.District;
import org.fleetlens.simulation.analysis.Ranking;
import org.fleetlens.simulation.analysis.Summary;
import org.fleetlens.simulation.results.Gaps;
import org.fleetlens.simulation.results.Metric;

/** The part of a comparison's report that says who is served badly. */
final class Districts {
    private static final int WORST_SHOWN = 5;

    private Districts() {}

    /** {@code runs} has each variant's summaries, whose requests are pooled. */
    static void addTo(Report report, List<String> names, List<List<Summary>> runs) {
        report.heading("Who is served badly");
        report.text(
                "The longest mean waits, the largest share unserved, and last the shortest wait, over all runs. A request counts"
                        + " where it was made. Only zones with " + Gaps.FEWEST_REQUESTS
                        + " requests or more in a run count, and a world with no zones is cut into some 25 squares.");
        for (int side = 0; side < names.size(); side++) {
            addVariant(report, names.get(side), runs.get(side));
        }
    }

    private static void addVariant(Report report, String name, List<Summary> runs) {
        Ranking ranking = Ranking.of(
                runs.stream()
                        .flatMap(summary -> summary.districts().stream())
                        .collect(Collectors.toMap(District::id, each -> each, District::plus, LinkedHashMap::new))
                        .values(),
                runs.size());
        if (ranking.byUnserved().size() < 2) {
            report.text(name + ": fewer than two zones have enough requests.");
            return;
        }
        List<District> byWait = new ArrayList<>(ranking.byWait());
        Collections.reverse(byWait);
        report.table(
                List.of(name, "Requests a run", "Mean wait", "Refused", "Gave up", "Unreachable"),
                Stream.of(
                                byWait.stream().limit(WORST_SHOWN),
                                Stream.of(Ranking.worst(ranking.byUnserved()))
                                        .filter(each -> each.unservedPercent() > 0),
                                ranking.byWait().stream().limit(1))
                        .flatMap(each -> each)
                        .distinct()
                        .map(each -> List.of(
                                each.name(),
                                Words.decimal(each.requests() / (double) runs.size(), 0),
                                Metric.Unit.SECONDS.spell(each.meanWait()),
                                share(each.refused(), each),
                                share(each.gaveUp(), each),
                                share(each.unreachable(), each)))
                        .toList());
    }

    private static String share(int count, District of) {
        return Metric.Unit.PERCENT.spell(100.0 * count / of.requests());
    }
}
