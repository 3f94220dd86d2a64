package org.fleetlens.index.history;

import java.util.List;
import java.util.Objects;
import org.fleetlens.common.Parameter;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.HistoryIndex;
import org.fleetlens.index.Index;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.Pages;
import org.fleetlens.index.Setup;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.Ways;

/** Offers the indexes of history. */
public abstract class HistoryProvider implements IndexProvider {
    private final String name;
    private final String title;
    private final String summary;
    private final Parameter.Amount capacity;
    private final Parameter.Quantity memory;

    HistoryProvider(String name, String title, String summary) {
        this.name = name;
        this.title = title;
        this.summary = summary;
        capacity = Pages.capacity(
                name + ".capacity",
                "Capacity",
                "entries",
                16,
                3,
                4096,
                "The most entries in a node of any of its trees.");
        memory = new Parameter.Quantity(
                name + ".memory",
                "Memory limit",
                "MB",
                100,
                1,
                100_000,
                true,
                "The recording stops, with a notice, when its entries take this much: about 7,500 to the megabyte.");
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter> parameters() {
        return List.of(capacity, memory);
    }

    @Override
    public final List<Legend> legend() {
        return List.of(new Legend(
                BoxRole.MBR, "Top tree", "The nodes of the R-tree over the roads, heavier towards the root."));
    }

    @Override
    public final boolean needsRoads() {
        return true;
    }

    @Override
    public final boolean isHistory() {
        return true;
    }

    final Recording recording(Setup setup, String entry, String pages) {
        return new Recording(
                setup,
                Pages.capacity(setup.settings(), capacity, Pages.BOX_BYTES),
                Pages.capacity(setup.settings(), capacity, FnrTree.ENTRY_BYTES),
                setup.settings().whole(memory),
                entry,
                pages);
    }

    final HistoryIndex monTree(Setup setup, boolean routes, boolean bySegment) {
        RoadNetwork roads = Objects.requireNonNull(setup.roads());
        return new MonTree(
                routes ? Ways.routes(roads) : Ways.edges(roads),
                bySegment,
                recording(
                        setup,
                        "One for each stretch of constant speed on " + (routes ? "a route." : "an edge."),
                        "Hash buckets, nodes of the top and bottom trees, and the polylines that a query must clip."));
    }

    public static final class MonEdge extends HistoryProvider {
        public MonEdge() {
            super("mon-edge", "MON edge", "History: an R-tree of movements for each road between two junctions.");
        }

        @Override
        public Index create(Setup setup) {
            return monTree(setup, false, false);
        }
    }

    public static final class MonRoute extends HistoryProvider {
        public MonRoute() {
            super("mon-route", "MON route", "History: an R-tree of movements for each whole street, so fewer entries.");
        }

        @Override
        public Index create(Setup setup) {
            return monTree(setup, true, false);
        }
    }

    public static final class Mon2Edge extends HistoryProvider {
        public Mon2Edge() {
            super("mon2-edge", "MON II edge", "History: the edge model, with every straight segment in the top tree.");
        }

        @Override
        public Index create(Setup setup) {
            return monTree(setup, false, true);
        }
    }

    public static final class Mon2Route extends HistoryProvider {
        public Mon2Route() {
            super(
                    "mon2-route",
                    "MON II route",
                    "History: the route model, with every straight segment in the top tree.");
        }

        @Override
        public Index create(Setup setup) {
            return monTree(setup, true, true);
        }
    }

    public static final class Fnr extends HistoryProvider {
        public Fnr() {
            super(
                    "fnr",
                    "FNR-tree",
                    "History: an entry for every straight segment driven. Approximate where vehicles stop or turn inside one.");
        }

        @Override
        public Index create(Setup setup) {
            return new FnrTree(
                    Ways.edges(Objects.requireNonNull(setup.roads())),
                    recording(
                            setup,
                            "One for each straight segment that a vehicle has left.",
                            "Nodes of the top tree, which insertions search too, and of the trees of times."),
                    setup.counters());
        }
    }
}
