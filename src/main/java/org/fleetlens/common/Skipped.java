package org.fleetlens.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a reader left out, by reason, with the first few places so that the user can look them up. */
public final class Skipped {
    private static final int EXAMPLES = 3;

    private final Map<String, Integer> counts = new TreeMap<>();
    private final Map<String, List<String>> examples = new HashMap<>();

    public void add(String reason, String place) {
        if (counts.merge(reason, 1, Integer::sum) <= EXAMPLES) {
            examples.computeIfAbsent(reason, key -> new ArrayList<>()).add(place);
        }
    }

    public void addAll(Skipped other) {
        other.counts.forEach((reason, count) -> {
            List<String> places = other.examples.getOrDefault(reason, List.of());
            places.forEach(place -> add(reason, place));
            counts.merge(reason, count - places.size(), Integer::sum);
        });
    }

    public Map<String, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    public int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** One line for each reason, such as "no coordinates: 2 (line 4, line 9)". */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        counts.forEach((reason, count) -> lines.add("%s: %s (%s%s)"
                .formatted(
                        reason,
                        Words.count(count),
                        String.join(", ", examples.getOrDefault(reason, List.of())),
                        count > EXAMPLES ? ", …" : "")));
        return lines;
    }

    public void pack(Packer out) {
        out.map(counts, out::whole).map(examples, places -> out.list(places, out::text));
    }

    /** Fills one that is empty. */
    public Skipped unpack(Unpacker in) {
        counts.putAll(in.map(in::whole));
        examples.putAll(in.map(() -> in.list(in::text)));
        return this;
    }
}
