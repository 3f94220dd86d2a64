package org.fleetlens.experiment;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.fleetlens.common.Words;

/**
 * What one method did at one point of an experiment.
 *
 * @param varied the quantity that {@code x} is a value of
 * @param measures by their names, which end in their units
 */
record Row(String varied, double x, String workload, String method, Map<String, Double> measures) {
    static final String LOW = "_low";
    static final String HIGH = "_high";

    static Row of(String varied, double x, String workload, String method) {
        return new Row(varied, x, workload, method, Map.of());
    }

    Row with(String measure, double value) {
        Map<String, Double> more = new LinkedHashMap<>(measures);
        more.put(measure, value);
        return new Row(varied, x, workload, method, more);
    }

    /** The median of some repeats, and their quartiles as its spread. */
    Row withSpread(String measure, double[] repeats) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return with(measure, percentile.evaluate(repeats, 50))
                .with(measure + LOW, percentile.evaluate(repeats, 25))
                .with(measure + HIGH, percentile.evaluate(repeats, 75));
    }

    /** The same result, as a point of another part. */
    Row under(String part, double value) {
        return new Row(part, value, workload, method, measures);
    }

    /** NaN if it was not measured. */
    double get(String measure) {
        return measures.getOrDefault(measure, Double.NaN);
    }

    boolean sharesPoint(Row other) {
        return varied.equals(other.varied) && x == other.x && workload.equals(other.workload);
    }

    /** In words. */
    String point() {
        return (workload.isEmpty() ? "" : workload + ", ") + varied + " " + Words.plain(x);
    }
}
