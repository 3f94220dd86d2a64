package org.fleetlens.network;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fleetlens.common.Skipped;

/** Decides from a line's OpenStreetMap-style tags whether cars may drive on it, which way, and how fast. */
public final class RoadRules {
    /** The tags that the rules read, in lower case. A reader may drop all others. */
    public static final Set<String> TAGS = Set.of(
            "highway",
            "fclass",
            "area",
            "motorcar",
            "motor_vehicle",
            "vehicle",
            "access",
            "oneway",
            "junction",
            "maxspeed",
            "maxspeed:forward",
            "maxspeed:backward",
            "tunnel",
            "name",
            "ref");

    private static final List<String> ACCESS_TAGS = List.of("motorcar", "motor_vehicle", "vehicle", "access");
    private static final Set<String> BARRED =
            Set.of("no", "private", "agricultural", "forestry", "emergency", "military", "psv", "bus");
    private static final Set<String> FORWARD = Set.of("yes", "true", "1", "f", "ft");
    private static final Set<String> BACKWARD = Set.of("-1", "t", "tf");
    private static final Set<String> BOTH = Set.of("b", "no", "false", "0", "alternating");
    private static final Set<String> UNSET = Set.of("", "no", "false", "f", "0");

    private static final Pattern FIRST_OF_LIST = Pattern.compile("\\[(['\"]?)(.*?)\\1(,.*)?]");

    private final boolean classified;
    private final Skipped skipped;
    private final Skipped assumed;
    private final Map<String, OptionalDouble> speeds = new HashMap<>();

    /**
     * Rules for one layer of lines.
     *
     * @param classified whether any line of the layer has a class; if none has, all are plain roads
     * @param skipped hears of the lines that are not roads
     * @param assumed hears of the values that could not be used
     */
    public RoadRules(boolean classified, Skipped skipped, Skipped assumed) {
        this.classified = classified;
        this.skipped = skipped;
        this.assumed = assumed;
    }

    public static boolean hasClass(Map<String, String> tags) {
        return tags.containsKey("highway") || tags.containsKey("fclass");
    }

    /** The road that these tags describe, if any; {@code place} names the line in the reports. */
    public Optional<RoadTraits> apply(Map<String, String> tags, String place) {
        String highway = classified ? first(tags, List.of("highway", "fclass")).replaceFirst(";.*", "") : "road";
        Optional<RoadClass> roadClass = RoadClass.of(highway);
        if (roadClass.isEmpty()) {
            return skip("not a road for cars", place);
        }
        if (word(tags, "area").equals("yes") || word(tags, "area").equals("true")) {
            return skip("an area", place);
        }
        if (BARRED.contains(first(tags, ACCESS_TAGS))) {
            return skip("closed to cars", place);
        }
        String oneway = word(tags, "oneway");
        if (oneway.equals("reversible")) {
            return skip("reversible one-way", place);
        }
        boolean impliedOneWay =
                highway.equals("motorway") || Set.of("roundabout", "circular").contains(word(tags, "junction"));
        boolean backwardOnly = BACKWARD.contains(oneway);
        boolean forwardOnly = FORWARD.contains(oneway) || (impliedOneWay && !backwardOnly && !BOTH.contains(oneway));
        if (!oneway.isEmpty() && !backwardOnly && !FORWARD.contains(oneway) && !BOTH.contains(oneway)) {
            assumed.add("unknown oneway value, taken as untagged", place);
        }

        boolean link = highway.endsWith("_link");
        double kmh = speed(tags, "maxspeed", roadClass.get().kmh(link), place);
        return Optional.of(new RoadTraits(
                roadClass.get(),
                link,
                backwardOnly ? 0 : speed(tags, "maxspeed:forward", kmh, place),
                forwardOnly ? 0 : speed(tags, "maxspeed:backward", kmh, place),
                isSet(tags, "tunnel"),
                single(tags, "name"),
                single(tags, "ref")));
    }

    private double speed(Map<String, String> tags, String key, double fallback, String place) {
        String value = tags.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
        if (value.isEmpty()) {
            return fallback;
        }
        OptionalDouble kmh = speeds.computeIfAbsent(value, MaxSpeed::parse);
        if (kmh.isEmpty()) {
            assumed.add("unusable maxspeed, taken as untagged", place);
        }
        return kmh.orElse(fallback);
    }

    private Optional<RoadTraits> skip(String reason, String place) {
        skipped.add(reason, place);
        return Optional.empty();
    }

    private static String first(Map<String, String> tags, List<String> keys) {
        for (String key : keys) {
            String value = word(tags, key);
            if (!value.isEmpty()) {
                return value;
            }
        }
        return "";
    }

    /** Whether a tag such as bridge or tunnel says anything but no. */
    public static boolean isSet(Map<String, String> tags, String key) {
        return !UNSET.contains(word(tags, key));
    }

    private static String word(Map<String, String> tags, String key) {
        return single(tags, key).toLowerCase(Locale.ROOT);
    }

    /** Where OSMnx has merged ways, a tag is a list such as ['primary', 'trunk']. Its first value stands for it. */
    private static String single(Map<String, String> tags, String key) {
        String value = tags.getOrDefault(key, "").strip();
        if (!value.startsWith("[")) {
            return value.equals("nan") ? "" : value;
        }
        Matcher first = FIRST_OF_LIST.matcher(value);
        return first.matches() ? first.group(2) : value;
    }
}
