package org.fleetlens.formats.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Parameter;

/** The files of one kind that come with the program. */
public record Bundle(String kind, String pattern, List<Item> items) {
    public static final Bundle MAPS = new Bundle(
            "map",
            "maps/%s",
            List.of(
                    new Item("gothenburg", "Gothenburg, empty", "gothenburg.geojson.gz"),
                    new Item("helsinki", "Central Helsinki, empty", "helsinki.osm.pbf"),
                    new Item("plane", "Free space, empty")));
    public static final Bundle SESSIONS = new Bundle(
            "session",
            "sessions/%s.json",
            List.of(
                    new Item("default", "200 cabs in Gothenburg"),
                    new Item("helsinki-cabs", "60 cabs in central Helsinki"),
                    new Item("bridge", "What if a bridge closes?"),
                    new Item("stadium", "A stadium empties"),
                    new Item("electric", "Electric or diesel, at example prices?"),
                    new Item("day", "A whole day: 1,000 cabs, 30,000 rides"),
                    new Item("busy", "2,000 cabs in Gothenburg"),
                    new Item("hashing", "Four ways of hashing, side by side"),
                    new Item("trees", "R*-tree, TPR-tree, quadtree and IMORS"),
                    new Item("standing", "Standing queries: GQR against safe regions"),
                    new Item("history", "Who was here? Five indexes of history"),
                    new Item("free-space", "A drifting crowd in free space")));

    public static final Bundle LESSONS = new Bundle(
            "lesson",
            "lessons/%s.txt",
            List.of(
                    new Item("moving-objects", "Why moving objects are hard to index"),
                    new Item("rstar-split", "How an R*-tree chooses, reinserts and splits"),
                    new Item("quadtree-split", "Quadrants that split and merge"),
                    new Item("qplusr-cases", "The Q+Rtree's six cases"),
                    new Item("hashing-margin", "Why ASP sends fewer messages than SP"),
                    new Item("hashing-buckets", "Buckets that split and merge"),
                    new Item("gqr-domains", "Resident domains in the GQR-tree"),
                    new Item("imors-update", "An IMORS update"),
                    new Item("mon-query", "Who was here? A MON-tree query"),
                    new Item("augmenting-path", "The best assignment, by augmenting paths"),
                    new Item("drake-hougardy", "Drake and Hougardy's shortcut"),
                    new Item("find-the-bug", "Find the bug")));

    private static final Parameter SIDE = new Parameter.Quantity(
            "side",
            "The side of a plane",
            "m",
            Source.FreeSpace.USUAL_SIDE,
            1,
            Source.FreeSpace.LONGEST_SIDE,
            true,
            "");

    /** The name that users type, the title in the menu, and what stands for it in the bundle's pattern. */
    public record Item(String name, String title, String file) {
        Item(String name, String title) {
            this(name, title, name);
        }
    }

    public List<String> names() {
        return items.stream().map(Item::name).toList();
    }

    /** The map "plane" may be given a side in metres, as in "plane:50000". */
    public Optional<Source> find(String name) {
        if (names().contains("plane") && name.matches("plane(:.*)?")) {
            String side = name.equals("plane")
                    ? Integer.toString(Source.FreeSpace.USUAL_SIDE)
                    : name.substring("plane:".length());
            return Optional.of(new Source.FreeSpace(Integer.parseInt(SIDE.accept(side))));
        }
        return items.stream()
                .filter(item -> item.name.equals(name))
                .findFirst()
                .map(item -> new Source.Bundled(name, pattern.formatted(item.file)));
    }

    /** A bundled name, or else a path. Write ./NAME for a file that has a bundled name. */
    public Source resolve(String nameOrPath) {
        return find(nameOrPath).orElseGet(() -> {
            Path path = Disk.path(nameOrPath);
            if (!Files.exists(path)) {
                throw new InputException(
                        "%s: there is no such file, and no bundled %s of that name. The bundled ones are: %s."
                                .formatted(nameOrPath, kind, String.join(", ", names())));
            }
            return new Source.OnDisk(Files.isDirectory(path) ? NetworkFiles.main(path) : path);
        });
    }

    /** A bundled name of either kind, or else a path. */
    public static Source mapOrSession(String nameOrPath) {
        return MAPS.find(nameOrPath).orElseGet(() -> SESSIONS.resolve(nameOrPath));
    }
}
