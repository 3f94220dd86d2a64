package org.fleetlens.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** Finds roads by the name or number that a user has typed. */
public final class RoadNames {
    private static final int SUGGESTIONS = 5;

    private RoadNames() {}

    /** Letter case does not matter. Throws an {@link InputException}, with similar names, if no road has the name. */
    public static IntList roadsNamed(RoadNetwork network, String name) {
        String wanted = folded(name);
        IntList roads = IntArrayList.toList(IntStream.range(0, network.roadCount())
                .filter(road -> namesOf(network.traits(road))
                        .anyMatch(own -> folded(own).equals(wanted))));
        if (roads.isEmpty()) {
            String stem = withoutAccents(wanted.substring(
                    0, Math.min(wanted.length(), Math.max(4, wanted.length() * 2 / 3))));
            List<String> similar = IntStream.range(0, network.roadCount())
                    .boxed()
                    .flatMap(road -> namesOf(network.traits(road)))
                    .distinct()
                    .filter(own ->
                            !stem.isEmpty() && withoutAccents(folded(own)).contains(stem))
                    .sorted()
                    .limit(SUGGESTIONS)
                    .toList();
            throw new InputException("No road on this map is named " + Words.quote(name) + "."
                    + (similar.isEmpty()
                            ? " Check the spelling."
                            : " Similar names: " + String.join(", ", similar) + "."));
        }
        return roads;
    }

    /** A road may have several numbers, as in "E 6;E 20". */
    private static Stream<String> namesOf(RoadTraits traits) {
        return Stream.concat(Stream.of(traits.name()), Stream.of(traits.ref().split(";", -1)))
                .map(String::strip)
                .filter(own -> !own.isEmpty());
    }

    private static String folded(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
    }

    private static String withoutAccents(String folded) {
        return folded.replaceAll("\\p{M}", "");
    }
}
