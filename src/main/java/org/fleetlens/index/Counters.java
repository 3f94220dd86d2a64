package org.fleetlens.index;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One index's counters. They outlive the index, so that totals carry on when a new parameter rebuilds it. */
public final class Counters {
    /** A counter at one moment. {@code meaning} says exactly what this index counts in it. */
    public record Reading(String key, String label, String meaning, long total) {}

    private record Declared(String label, String meaning, Counter counter) {}

    private final Map<String, Declared> declared = new LinkedHashMap<>();

    public Counter declare(Measure measure, String meaning) {
        return declare(measure.key(), measure.label(), meaning);
    }

    /** A counter of the index's own. Declaring a key again gives the same counter. */
    public Counter declare(String key, String label, String meaning) {
        return declared.computeIfAbsent(key, unused -> new Declared(label, meaning, new Counter())).counter;
    }

    /** In the order of declaration. */
    public List<Reading> read() {
        List<Reading> readings = new ArrayList<>();
        declared.forEach(
                (key, entry) -> readings.add(new Reading(key, entry.label, entry.meaning, entry.counter.total)));
        return readings;
    }

    /** Goes back to earlier readings, so that a check or a cancelled query leaves no trace. */
    public void restore(List<Reading> readings) {
        for (Reading reading : readings) {
            declare(reading.key, reading.label, reading.meaning).total = reading.total;
        }
    }
}
