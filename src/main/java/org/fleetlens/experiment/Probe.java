package org.fleetlens.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Index;
import org.fleetlens.index.Indexes;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.network.RoadMap;

/** An index on the bench, with its counters. */
final class Probe {
    final Index index;
    final Counters counters = new Counters();

    /** A key with no dot is one of the index's own, without its name. */
    Probe(String name, RoadMap map, Map<String, ?> values) {
        Map<String, String> settings = new LinkedHashMap<>();
        values.forEach((key, value) -> settings.put(
                key.contains(".") ? key : name + "." + key,
                value instanceof Double number ? Words.plain(number) : value.toString()));
        index = Indexes.named(name)
                .create(
                        map.network().bounds(),
                        Settings.of(Indexes.PARAMETERS).with(settings),
                        counters,
                        map.roadsIfAny());
    }

    PositionIndex positions() {
        return (PositionIndex) index;
    }

    /** The counters now. */
    Tally read() {
        return Tally.of(counters.read());
    }

    /** What each of some range queries costs, on average. */
    Tally ask(List<Box> queries) {
        Tally before = read();
        queries.forEach(positions()::range);
        return read().since(before, queries.size());
    }

    /** Windows anywhere in a space, whose sides are this share of its sides. */
    static List<Box> windows(Box space, double share, int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> {
                    double x = space.minX() + (1 - share) * space.width() * random.nextDouble();
                    double y = space.minY() + (1 - share) * space.height() * random.nextDouble();
                    return new Box(x, y, x + share * space.width(), y + share * space.height());
                })
                .limit(count)
                .toList();
    }
}
