package org.fleetlens.index.qplusr;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.QuadrantSearch;
import org.fleetlens.index.rtree.Entry;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.Entry.Node;

/**
 * The Q+Rtree's queries. Each starts in the quadtree and enters the R*-tree only by the leaves' links. The server knows
 * a box for each vehicle, not a point, so a query polls the vehicles whose boxes leave the answer open.
 */
final class Searches {
    private final FastTree fast;
    private final Links links;
    private final Tally tally;
    private long query;

    Searches(FastTree fast, Links links, Tally tally) {
        this.fast = fast;
        this.links = links;
        this.tally = tally;
    }

    int[] range(Box box) {
        query++;
        IntArrayList found = new IntArrayList();
        forLeaves(
                fast.root,
                box,
                leaf -> forVehicles(leaf, box, vehicle -> {
                    if (box.contains(vehicle.safeBox)
                            || (box.meets(vehicle.safeBox) && contains(box, vehicle.device.poll()))) {
                        found.add(vehicle.id);
                    }
                }));
        return found.toIntArray();
    }

    /** The point's own quadrant with its linked regions; failing that, every quadrant that touches it, with theirs. */
    QuadrantSearch.Found candidates(double x, double y, IntPredicate eligible) {
        query++;
        List<Box> searched = new ArrayList<>();
        IntArrayList found = new IntArrayList();
        Consumer<Quadrant> search = leaf -> {
            searched.add(leaf.square);
            forVehicles(leaf, Box.EVERYWHERE, vehicle -> {
                if (eligible.test(vehicle.id)) {
                    found.add(vehicle.id);
                }
            });
        };
        Quadrant own = fast.leafAt(x, y);
        tally.visits.count(own.depth + 1L);
        search.accept(own);
        if (found.isEmpty()) {
            forLeaves(fast.root, own.reach, leaf -> {
                if (leaf != own) {
                    search.accept(leaf);
                }
            });
        }
        return new QuadrantSearch.Found(searched, found);
    }

    /** Something that a nearest search has yet to look at; {@code exactId} is -1 until a vehicle has been polled. */
    private record Lead(double distance, int exactId, Object subject) {}

    /** Best first. At equal distance bounds come before polled vehicles, so that no tie is missed. */
    int[] nearest(double x, double y, int k, IntPredicate eligible) {
        query++;
        PriorityQueue<Lead> leads =
                new PriorityQueue<>(Comparator.comparingDouble(Lead::distance).thenComparingInt(Lead::exactId));
        BiConsumer<Box, Object> offer = (box, subject) -> leads.add(new Lead(box.distanceSquared(x, y), -1, subject));
        offer.accept(fast.root.reach, fast.root);
        IntArrayList found = new IntArrayList();
        while (found.size() < k && !leads.isEmpty()) {
            Lead lead = leads.remove();
            if (lead.exactId >= 0) {
                found.add(lead.exactId);
            } else if (lead.subject instanceof Tracked vehicle) {
                Device.Report at = vehicle.device.poll();
                leads.add(new Lead((at.x() - x) * (at.x() - x) + (at.y() - y) * (at.y() - y), vehicle.id, vehicle));
            } else {
                open(lead.subject, eligible, offer);
            }
        }
        return found.toIntArray();
    }

    private void open(Object node, IntPredicate eligible, BiConsumer<Box, Object> offer) {
        Consumer<Tracked> offerVehicle = vehicle -> {
            if (eligible.test(vehicle.id)) {
                offer.accept(vehicle.safeBox, vehicle);
            }
        };
        if (node instanceof Quadrant quadrant) {
            tally.visits.count();
            quadrant.children.forEach(child -> offer.accept(child.reach, child));
            if (quadrant.isLeaf()) {
                look(quadrant, offerVehicle);
                links.follow(quadrant).forEach(link -> offer.accept(link.box(), link));
            }
        } else if (node instanceof Node<?> inner) {
            tally.visits.count();
            for (int i = 0; i < inner.size(); i++) {
                offer.accept(inner.entry(i).box(), inner.entry(i));
            }
        } else {
            visit((Region) ((Item<?>) node).value(), offerVehicle);
        }
    }

    private void forLeaves(Quadrant quadrant, Box box, Consumer<Quadrant> action) {
        if (quadrant.reach.meets(box)) {
            tally.visits.count();
            if (quadrant.isLeaf()) {
                action.accept(quadrant);
            }
            for (Quadrant child : quadrant.children) {
                forLeaves(child, box, action);
            }
        }
    }

    /** The leaf's own vehicles, then those of its linked regions that meet the box. */
    private void forVehicles(Quadrant leaf, Box box, Consumer<Tracked> action) {
        look(leaf, action);
        for (Entry<Region> link : links.follow(leaf)) {
            descend(link, box, action);
        }
    }

    private void descend(Entry<Region> entry, Box box, Consumer<Tracked> action) {
        if (!entry.box().meets(box)) {
            return;
        }
        if (entry instanceof Node<Region> node) {
            tally.visits.count();
            for (int i = 0; i < node.size(); i++) {
                descend(node.entry(i), box, action);
            }
        } else {
            visit(((Item<Region>) entry).value(), action);
        }
    }

    private void visit(Region region, Consumer<Tracked> action) {
        if (region.visitedBy != query) {
            region.visitedBy = query;
            tally.visits.count();
            look(region, action);
        }
    }

    private void look(Bucket bucket, Consumer<Tracked> action) {
        tally.checked.count(bucket.vehicles.size());
        bucket.vehicles.forEach(action);
    }

    private static boolean contains(Box box, Device.Report at) {
        return box.contains(at.x(), at.y());
    }
}
