package org.fleetlens.experiment;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Measure;

/** An index's counters, or their rise for each step or query. One that the index does not have is 0. */
record Tally(Map<String, Double> amounts) {
    static Tally of(List<Counters.Reading> readings) {
        return new Tally(readings.stream()
                .collect(Collectors.toMap(Counters.Reading::key, reading -> (double) reading.total())));
    }

    Tally since(Tally before, double times) {
        return new Tally(amounts.keySet().stream()
                .collect(Collectors.toMap(key -> key, key -> (get(key) - before.get(key)) / times)));
    }

    double get(String key) {
        return amounts.getOrDefault(key, 0.0);
    }

    double get(Measure measure) {
        return get(measure.key());
    }

    double messages() {
        return get(Measure.UPLINK) + get(Measure.DOWNLINK) + get(Measure.BROADCASTS);
    }
}
