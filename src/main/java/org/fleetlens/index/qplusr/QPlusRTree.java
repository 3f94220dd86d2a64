package org.fleetlens.index.qplusr;

import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.Operations;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.QuadrantSearch;
import org.jspecify.annotations.Nullable;

/**
 * The Q+Rtree. Slow vehicles sit in the tight regions of a {@link SlowTree}, fast ones in the loose quadrants of a
 * {@link FastTree}, and updates are lazy: a vehicle reports only when it leaves its box or slows down. Every move is
 * one of six cases:
 *
 * <pre>
 *                     stays in its box    to the R*-tree    to the quadtree
 *   in the R*-tree          1a                 1b                  2
 *   in the quadtree         4a                 3                   4b
 * </pre>
 *
 * While there is no region at all, the quadtree holds the slow vehicles too.
 */
final class QPlusRTree implements PositionIndex, QuadrantSearch {
    private final Tally tally;
    private final FastTree fast;
    private final SlowTree slow;
    private final Links links;
    private final Searches searches;
    private final double thresholdSquared;
    private final ObjectArrayList<@Nullable Tracked> byId = new ObjectArrayList<>();

    QPlusRTree(Box space, Settings settings, Tally tally) {
        this.tally = tally;
        fast = new FastTree(space, settings.whole(QPlusRProvider.CAPACITY), tally);
        slow = new SlowTree(settings.whole(QPlusRProvider.FANOUT), settings.number(QPlusRProvider.MARGIN), tally);
        links = new Links(slow, tally);
        searches = new Searches(fast, links, tally);
        // A hair above the threshold, so that a road with exactly that limit is slow whichever way it runs.
        double threshold = settings.number(QPlusRProvider.THRESHOLD) / 3.6 * (1 + 1e-6);
        thresholdSquared = threshold * threshold;
    }

    @Override
    public void insert(int id, double x, double y, double vx, double vy) {
        Operations.requireNew(id, find(id) != null);
        Tracked vehicle = new Tracked(id, new Device(tally));
        sense(vehicle, x, y, vx, vy);
        while (byId.size() <= id) {
            byId.add(null);
        }
        byId.set(id, vehicle);
        tally.joins.count();
        file(vehicle, vehicle.device.report());
    }

    @Override
    public void move(int id, double x, double y, double vx, double vy) {
        Tracked vehicle = require(id);
        sense(vehicle, x, y, vx, vy);
        tally.moves.count();
        boolean wasInRegion = vehicle.bucket instanceof Region;
        if (vehicle.device.mayStaySilent(slow.hasRegions())) {
            (wasInRegion ? tally.case1a : tally.case4a).count();
            return;
        }
        refile(vehicle);
        if (vehicle.bucket instanceof Region) {
            (wasInRegion ? tally.case1b : tally.case3).count();
        } else {
            (wasInRegion ? tally.case2 : tally.case4b).count();
        }
    }

    @Override
    public void delete(int id) {
        Tracked vehicle = require(id);
        tally.joins.count();
        tally.uplink.count();
        tally.updates.count();
        byId.set(id, null);
        if (takeOut(vehicle) instanceof Quadrant leaf) {
            fast.mergeAbove(leaf);
        }
    }

    @Override
    public void setRegions(List<Box> regions) {
        for (int i = 0; i < regions.size(); i++) {
            Box region = regions.get(i);
            Operations.requirePoint(region.minX(), region.minY());
            Operations.requirePoint(region.maxX(), region.maxY());
            if (regions.subList(0, i).stream().anyMatch(other -> other.overlap(region) > 0 || other.equals(region))) {
                throw new InputException(
                        "Regions must not overlap, but region " + (i + 1) + " overlaps an earlier one.");
            }
        }
        boolean hadRegions = slow.hasRegions();
        for (Tracked vehicle : slow.setRegions(regions)) {
            file(vehicle, vehicle.device.poll());
        }
        if (slow.hasRegions() != hadRegions) {
            tally.broadcasts.count();
            for (Tracked vehicle : byId) {
                if (vehicle != null && !vehicle.device.mayStaySilent(slow.hasRegions())) {
                    refile(vehicle);
                }
            }
        }
    }

    @Override
    public int[] range(Box box) {
        return searches.range(box);
    }

    @Override
    public int[] nearest(double x, double y, int k, IntPredicate eligible) {
        Operations.requirePoint(x, y);
        return searches.nearest(x, y, k, eligible);
    }

    @Override
    public Found candidates(double x, double y, IntPredicate eligible) {
        Operations.requirePoint(x, y);
        return searches.candidates(x, y, eligible);
    }

    @Override
    public List<IndexNode> describe() {
        return Description.of(fast, slow, links);
    }

    @Override
    public void check() {
        fast.check();
        long held = (long) fast.root.population + slow.check();
        long known = byId.stream().filter(Objects::nonNull).count();
        BrokenInvariant.require(held == known, "Q+Rtree", "its two trees hold %d of %d vehicles", held, known);
        fast.quadrants().stream().filter(Quadrant::isLeaf).forEach(links::check);
    }

    private void sense(Tracked vehicle, double x, double y, double vx, double vy) {
        Operations.requirePoint(x, y);
        Operations.requirePoint(vx, vy);
        vehicle.device.sense(x, y, vx * vx + vy * vy <= thresholdSquared);
    }

    private void refile(Tracked vehicle) {
        Bucket old = takeOut(vehicle);
        file(vehicle, vehicle.device.report());
        if (old instanceof Quadrant leaf) {
            fast.mergeAbove(leaf);
        }
    }

    private void file(Tracked vehicle, Device.Report at) {
        tally.updates.count();
        if (at.slow() && slow.hasRegions()) {
            slow.insert(vehicle, at);
        } else {
            fast.insert(vehicle, at);
        }
    }

    private Bucket takeOut(Tracked vehicle) {
        Bucket bucket = Objects.requireNonNull(vehicle.bucket);
        if (bucket instanceof Region region) {
            slow.remove(vehicle, region);
        } else {
            fast.remove(vehicle, (Quadrant) bucket);
        }
        return bucket;
    }

    private @Nullable Tracked find(int id) {
        return id >= 0 && id < byId.size() ? byId.get(id) : null;
    }

    private Tracked require(int id) {
        Tracked vehicle = find(id);
        if (vehicle == null) {
            throw Operations.unknown(id);
        }
        return vehicle;
    }
}
