package org.fleetlens.index;

import org.fleetlens.Fixtures;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;

/** Makes indexes for tests. */
public final class Benches {
    public static final Box SQUARE = new Box(0, 0, 1000, 1000);

    private Benches() {}

    /** An index with its counters. */
    public record Bench(PositionIndex index, Counters counters) {
        public long count(String key) {
            return counters.read().stream()
                    .filter(reading -> reading.key().equals(key))
                    .findFirst()
                    .orElseThrow()
                    .total();
        }

        public long count(Measure measure) {
            return count(measure.key());
        }

        public void put(int id, double x, double y) {
            index.insert(id, x, y, 0, 0);
        }

        public void move(int id, double x, double y) {
            index.move(id, x, y, 0, 0);
            index.check();
        }

        public IndexNode holder(int id) {
            return index.describe().stream()
                    .filter(node -> node.entries().contains(id))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** Settings are written "capacity=2", without the index's name unless they have a dot. The roads are 100 m apart. */
    public static Bench of(String name, String... settings) {
        Settings values = Settings.of(Indexes.PARAMETERS);
        for (String setting : settings) {
            String key = setting.substring(0, setting.indexOf('='));
            values = values.with(key.contains(".") ? key : name + "." + key, setting.substring(key.length() + 1));
        }
        Counters counters = new Counters();
        return new Bench(
                (PositionIndex) Indexes.named(name).create(SQUARE, values, counters, Fixtures.grid(11)), counters);
    }

    public static Pages pages(Counters counters, int cache) {
        return new Pages(
                new Setup(
                        SQUARE,
                        Settings.of(Pages.PARAMETERS).with(Pages.CACHE.key(), Integer.toString(cache)),
                        counters,
                        null),
                "");
    }
}
