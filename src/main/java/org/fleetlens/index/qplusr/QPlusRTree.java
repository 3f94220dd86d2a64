package org.fleetlens.index.qplusr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Contents;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.Lookahead;
import org.fleetlens.index.NearestSearch;
import org.fleetlens.index.Operations;
import org.fleetlens.index.Pages;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.QuadrantSearch;
import org.fleetlens.index.Setup;
import org.fleetlens.index.Tracer;
import org.fleetlens.index.quadtree.QuadTree;
import org.fleetlens.index.quadtree.Quadrant;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.RStarTree;
import org.fleetlens.index.rtree.Rectangles;
import org.fleetlens.index.store.Bucket;
import org.fleetlens.index.store.BucketStore;
import org.fleetlens.index.store.Devices;
import org.jspecify.annotations.Nullable;

/**
 * The Q+Rtree. Slow vehicles sit in the tight regions of a {@link SlowTree}, fast ones in the loose quadrants of a
 * {@link QuadTree}, and updates are lazy: a vehicle reports only when it leaves its box or slows down. Every move is one
 * of six cases:
 *
 * <pre>
 *                     stays in its box   to the R*-tree   to the quadtree
 *   in the R*-tree          1a                 1b                2
 *   in the quadtree         4a                 3                 4b
 * </pre>
 *
 * The quadtree also holds the slow vehicles that are in no region, unless the {@link SlowTree} adopts them.
 */
final class QPlusRTree implements PositionIndex, QuadrantSearch, Lookahead {
    final Tally tally;
    final Devices devices;
    private final Radio radio;
    private final Tracer tracer;
    private final CaseSteps steps;
    private final QuadTree fast;
    private final SlowTree slow;
    private final Links links;
    private final Searches searches;
    private final RegionSearch regionSearch;
    private final BucketStore store;

    private final double thresholdSquared;

    QPlusRTree(Setup setup) {
        Settings settings = setup.settings();
        tally = new Tally(setup.counters());
        radio = new Radio(tally);
        devices = radio.devices;
        tracer = setup.counters().tracer();
        steps = new CaseSteps(tracer, radio);
        Pages pages = new Pages(
                setup,
                "Pages of leaf quadrants, regions and R*-tree nodes, read or written. The inner quadrants stay in memory.");
        store = new BucketStore(pages);
        fast = new QuadTree(
                "quadrant",
                setup.space(),
                QuadTree.Rules.plain(Pages.capacity(settings, QPlusRProvider.CAPACITY, Pages.POINT_BYTES)),
                store,
                devices,
                new QuadTree.Tallies(tally.splits, tally.merges),
                radio);
        slow = new SlowTree(
                new RStarTree<>(
                        Pages.capacity(settings, QPlusRProvider.FANOUT, Pages.BOX_BYTES),
                        new Rectangles(),
                        new RStarTree.Events(tally.splits, tally.merges, tally.reinsertions),
                        pages),
                settings.number(QPlusRProvider.MARGIN),
                settings.text(QPlusRProvider.STRAYS).equals("region"),
                store,
                radio);
        links = new Links(fast, slow, settings.text(QPlusRProvider.LINKS).equals("yes"), tally, setup.counters());
        searches = new Searches(fast, slow, links, store, radio, tally);
        regionSearch = new RegionSearch(fast, slow, links, store);

        // A hair above the threshold, so that a road with exactly that limit is slow whichever way it runs.
        double threshold = settings.number(QPlusRProvider.THRESHOLD) / 3.6 * (1 + 1e-6);
        thresholdSquared = threshold * threshold;
    }

    @Override
    public void insert(int id, double x, double y, double vx, double vy) {
        devices.add(id, x, y, vx, vy);
        radio.sense(id, vx * vx + vy * vy <= thresholdSquared);
        tally.joins.count();
        if (tracer.isOn()) {
            steps.announces(id, "joins");
        }
        radio.report(id);
        file(id, regionFor(id, null));
    }

    @Override
    public void move(int id, double x, double y, double vx, double vy) {
        devices.move(id, x, y, vx, vy);
        radio.sense(id, vx * vx + vy * vy <= thresholdSquared);
        tally.moves.count();
        boolean wasInRegion = radio.isInRegion(id);
        if (radio.mayStaySilent(id, slow.hasRegions())) {
            if (tracer.isOn()) {
                steps.staysSilent(id);
            }
            (wasInRegion ? tally.case1a : tally.case4a).count();
            return;
        }
        boolean inside = devices.isSafe(id);
        if (tracer.isOn()) {
            steps.reports(id, slow.hasRegions());
        }
        radio.report(id);
        Item<Region> region = regionFor(id, store.bucketOf(id));
        if (tracer.isDetailed() && radio.isSlow(id) && slow.hasRegions()) {
            steps.decided(id, region != null);
        }
        refile(id, region);
        if (region != null) {
            (wasInRegion ? tally.case1b : tally.case3).count();
        } else {
            (wasInRegion ? tally.case2 : inside ? tally.case4a : tally.case4b).count();
        }
    }

    @Override
    public void expect(int[] ids, double[] xs, double[] ys, int count) {
        int leaving = 0;
        for (int i = 0; i < count; i++) {
            if (!devices.wouldBeSafe(ids[i], xs[i], ys[i])) {
                ids[leaving] = ids[i];
                xs[leaving] = xs[i];
                ys[leaving++] = ys[i];
            }
        }
        fast.fetch(ids, xs, ys, leaving);
    }

    @Override
    public void delete(int id) {
        devices.remove(id);
        if (tracer.isOn()) {
            steps.announces(id, "leaves");
        }
        tally.joins.count();
        radio.report(id);
        tally.updates.countFor(id);
        if (radio.isInRegion(id)) {
            slow.remove(id);
        } else {
            fast.mergeAbove(fast.remove(id));
        }
    }

    @Override
    public void setRegions(List<Box> regions) {
        Operations.requireRegions(regions);
        boolean hadRegions = slow.hasRegions();
        int[] strays = straysNear(slow.unknown(regions));
        for (int id : slow.setRegions(regions)) {
            radio.poll(id);
            file(id, regionFor(id, null));
        }
        for (int id : strays) {
            radio.poll(id);
            refile(id, regionFor(id, store.bucketOf(id)));
        }
        if (slow.hasRegions() != hadRegions) {
            tally.broadcasts.count();
            for (int id : devices.ids().toArray()) {
                if (!radio.mayStaySilent(id, slow.hasRegions())) {
                    radio.report(id);
                    refile(id, regionFor(id, store.bucketOf(id)));
                }
            }
        }
    }

    /** The strays in the quadrants that meet any of the boxes. */
    private int[] straysNear(List<Box> boxes) {
        IntArrayList near = new IntArrayList();
        boxes.forEach(box -> fast.search(box, quadrant -> quadrant.addAllTo(near)));
        return near.intStream().filter(radio::isStray).distinct().toArray();
    }

    /** The vehicle has just said where it is. Null if it belongs in the quadtree. */
    private @Nullable Item<Region> regionFor(int id, @Nullable Bucket own) {
        boolean wanted = radio.isSlow(id) && slow.hasRegions();
        Item<Region> region = wanted ? regionSearch.find(id, devices.x(id), devices.y(id), own) : null;
        radio.setStray(id, wanted && region == null);
        return region;
    }

    private void refile(int id, @Nullable Item<Region> region) {
        if (radio.isInRegion(id)) {
            slow.remove(id);
            file(id, region);
        } else if (region != null || !devices.isSafe(id)) {
            Quadrant old = fast.remove(id);
            file(id, region);
            fast.mergeAbove(old);
        } else if (radio.isStray(id)) {
            // Its entry stays where it is, and is marked.
            store.touch(id);
        }
    }

    private void file(int id, @Nullable Item<Region> region) {
        tally.updates.countFor(id);
        if (region != null) {
            slow.insert(id, devices.x(id), devices.y(id), region);
        } else {
            fast.insert(id, fast.leafAt(devices.x(id), devices.y(id)));
        }
        if (tracer.isDetailed()) {
            steps.filed(id);
        }
    }

    @Override
    public int[] range(Box box) {
        return searches.range(box);
    }

    @Override
    public int[] nearest(double x, double y, int k, IntPredicate eligible) {
        return searches.nearest(new NearestSearch(x, y, eligible), k);
    }

    @Override
    public Found candidates(double x, double y, IntPredicate eligible) {
        Operations.requirePoint(x, y);
        return searches.candidates(x, y, eligible);
    }

    @Override
    public Contents contents() {
        Map<String, Integer> capacities = new HashMap<>(fast.contents().capacities());
        capacities.putAll(slow.tree.contents().capacities());
        return new Contents(
                capacities,
                Map.of(
                        fast.root().id().kind(),
                        "Quadtree: fast objects",
                        slow.tree.root().id().kind(),
                        "R*-tree: slow objects"),
                Map.of(),
                List.of());
    }

    @Override
    public List<IndexNode> describe() {
        return Stream.concat(fast.describe(BoxRole.QUADRANT, links.describer()).stream(), slow.describe().stream())
                .toList();
    }

    @Override
    public void check() {
        fast.check();
        Operations.requireAllHeld("Q+Rtree", fast.root().population() + slow.check(), devices.size());
        fast.quadrants().stream().filter(Quadrant::isLeaf).forEach(leaf -> {
            links.check(leaf);
            leaf.ids().forEach(id -> {
                if (!devices.safeBox(id).equals(leaf.reach())) {
                    throw new BrokenInvariant(leaf.id() + ": vehicle " + id + " was sent another quadrant");
                }
            });
        });
    }
}
