package org.fleetlens.index.qplusr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.rtree.Entry;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.Entry.Node;
import org.fleetlens.index.rtree.RStarTree;
import org.jspecify.annotations.Nullable;

/**
 * The R*-tree of regions, which holds the slow vehicles. One that is inside a region's MBR must stay inside its EMBR.
 * One that is outside every region is a <em>stray</em>: the nearest region looks after it, and it must stay within the
 * EMBR margin of where it reported. A region never grows; its entry in the tree, the <em>search box</em>, does.
 */
final class SlowTree {
    private final RStarTree<Region> tree;
    private final Map<Box, Item<Region>> byMbr = new LinkedHashMap<>();
    private final double margin;
    private int regionsMade;
    private long version;

    SlowTree(int fanout, double margin, Tally tally) {
        this.margin = margin;
        tree = new RStarTree<>(fanout, new RStarTree.Events(tally.splits, tally.merges, tally.reinsertions));
    }

    Node<Region> root() {
        return tree.root();
    }

    /** Changes whenever a box of the tree does. */
    long version() {
        return version;
    }

    boolean hasRegions() {
        return !byMbr.isEmpty();
    }

    void insert(Tracked vehicle, Device.Report at) {
        Item<Region> item = Objects.requireNonNull(nearestRegion(tree.root(), at, null));
        Region region = item.value();
        region.add(vehicle);
        vehicle.confineTo(region.mbr.contains(at.x(), at.y()) ? region.embr : Box.around(at.x(), at.y(), margin));
        resize(item, item.box().union(vehicle.safeBox));
    }

    void remove(Tracked vehicle, Region region) {
        region.remove(vehicle);
        Item<Region> item = Objects.requireNonNull(byMbr.get(region.mbr));
        if (region.isStray(vehicle) && touchesRim(vehicle.safeBox, item.box())) {
            resize(item, region.searchBox());
        }
    }

    /** Deletes and inserts the regions that differ, and takes out the vehicles whose place may have changed. */
    List<Tracked> setRegions(List<Box> mbrs) {
        List<Tracked> displaced = new ArrayList<>();
        Set<Box> wanted = new HashSet<>(mbrs);
        for (Item<Region> item : List.copyOf(byMbr.values())) {
            if (!wanted.contains(item.value().mbr)) {
                displaced.addAll(item.value().removeAll());
                byMbr.remove(item.value().mbr);
                tree.delete(item);
            }
        }
        List<Box> added = mbrs.stream().filter(mbr -> !byMbr.containsKey(mbr)).toList();
        for (Item<Region> item : byMbr.values()) {
            Region region = item.value();
            for (Tracked vehicle : List.copyOf(region.vehicles)) {
                if (region.isStray(vehicle) && added.stream().anyMatch(vehicle.safeBox::meets)) {
                    remove(vehicle, region);
                    displaced.add(vehicle);
                }
            }
        }
        for (Box mbr : added) {
            Region region = new Region(++regionsMade, mbr, margin);
            byMbr.put(mbr, tree.insert(region, region.embr));
        }
        version++;
        return displaced;
    }

    /** Branch and bound: a region's MBR is never nearer than a box above it. Ties go to the older region. */
    private @Nullable Item<Region> nearestRegion(Entry<Region> entry, Device.Report at, @Nullable Item<Region> best) {
        double bound =
                best == null ? Double.POSITIVE_INFINITY : best.value().mbr.distanceSquared(at.x(), at.y());
        if (entry instanceof Item<Region> item) {
            double distance = item.value().mbr.distanceSquared(at.x(), at.y());
            return best == null
                            || distance < bound
                            || (distance == bound
                                    && item.value().id().number()
                                            < best.value().id().number())
                    ? item
                    : best;
        }
        Item<Region> nearest = best;
        Node<Region> node = (Node<Region>) entry;
        if (node.box().distanceSquared(at.x(), at.y()) <= bound) {
            for (int i = 0; i < node.size(); i++) {
                nearest = nearestRegion(node.entry(i), at, nearest);
            }
        }
        return nearest;
    }

    private static boolean touchesRim(Box inner, Box outer) {
        return inner.minX() <= outer.minX()
                || inner.minY() <= outer.minY()
                || inner.maxX() >= outer.maxX()
                || inner.maxY() >= outer.maxY();
    }

    private void resize(Item<Region> item, Box searchBox) {
        if (!searchBox.equals(item.box())) {
            tree.resize(item, searchBox);
            version++;
        }
    }

    /** Checks the tree and its regions, and returns the number of vehicles. */
    int check() {
        int items = tree.check();
        BrokenInvariant.require(items == byMbr.size(), root().id(), "leads to %d of %d regions", items, byMbr.size());
        int vehicles = 0;
        for (Item<Region> item : byMbr.values()) {
            Region region = item.value();
            region.checkVehicles("EMBR");
            BrokenInvariant.require(
                    item.box().equals(region.searchBox()),
                    region.id(),
                    "its search box is not the least box round its EMBR and its strays");
            vehicles += region.vehicles.size();
        }
        return vehicles;
    }
}
