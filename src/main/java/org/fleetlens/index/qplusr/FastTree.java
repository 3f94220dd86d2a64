package org.fleetlens.index.qplusr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.NodeId;

/**
 * The bucket quadtree of fast vehicles. The server knows only each vehicle's quadrant, so a split must poll the
 * quadrant's vehicles, and both a split and a merge must tell them their new quadrant.
 */
final class FastTree {
    /** Vehicles on one spot never separate, so leaves at this depth hold any number. */
    static final int MAX_DEPTH = 16;

    final Quadrant root;

    private final int capacity;
    private final Tally tally;
    private int quadrantsMade;

    private record Located(Tracked vehicle, Device.Report at) {}

    FastTree(Box space, int capacity, Tally tally) {
        this.capacity = capacity;
        this.tally = tally;
        double side = Math.max(1, Math.max(space.width(), space.height()));
        Point centre = space.centre();
        root = new Quadrant(++quadrantsMade, null, Box.around(centre.x(), centre.y(), side / 2), Box.EVERYWHERE);
    }

    Quadrant leafAt(double x, double y) {
        Quadrant quadrant = root;
        while (!quadrant.isLeaf()) {
            quadrant = quadrant.childAt(x, y);
        }
        return quadrant;
    }

    void insert(Tracked vehicle, Device.Report at) {
        Quadrant leaf = leafAt(at.x(), at.y());
        for (Quadrant node = leaf; node != null; node = node.parent) {
            node.population++;
        }
        if (!overflows(leaf)) {
            settle(vehicle, leaf);
            return;
        }
        List<Located> located = new ArrayList<>();
        leaf.removeAll().forEach(resident -> located.add(new Located(resident, resident.device.poll())));
        located.add(new Located(vehicle, at));
        split(leaf, located);
    }

    /** Takes a vehicle out. Call {@link #mergeAbove} once it has been filed again: it may only have gone next door. */
    void remove(Tracked vehicle, Quadrant leaf) {
        leaf.remove(vehicle);
        for (Quadrant node = leaf; node != null; node = node.parent) {
            node.population--;
        }
    }

    /** Merges the highest ancestor that is down to half the capacity. The gap keeps a border from flickering. */
    void mergeAbove(Quadrant leaf) {
        Quadrant highest = null;
        for (Quadrant node = leaf.parent; node != null && node.population <= capacity / 2; node = node.parent) {
            highest = node;
        }
        if (highest != null) {
            List<Tracked> gathered = new ArrayList<>();
            merge(highest, gathered);
            for (Tracked vehicle : gathered) {
                settle(vehicle, highest);
            }
        }
    }

    private boolean overflows(Quadrant leaf) {
        return leaf.population > capacity && leaf.depth < MAX_DEPTH;
    }

    /** One poll serves however many levels the split goes down, and each vehicle is told only its final quadrant. */
    private void split(Quadrant quadrant, List<Located> located) {
        tally.splits.count();
        quadrant.children = IntStream.range(0, 4)
                .mapToObj(corner -> quadrant.makeChild(++quadrantsMade, corner))
                .toList();
        for (Quadrant child : quadrant.children) {
            List<Located> inside = located.stream()
                    .filter(one -> quadrant.childAt(one.at.x(), one.at.y()) == child)
                    .toList();
            child.population = inside.size();
            if (overflows(child)) {
                split(child, inside);
            } else {
                inside.forEach(one -> settle(one.vehicle, child));
            }
        }
    }

    private void merge(Quadrant quadrant, List<Tracked> gathered) {
        gathered.addAll(quadrant.removeAll());
        if (!quadrant.isLeaf()) {
            tally.merges.count();
            quadrant.children.forEach(child -> merge(child, gathered));
            quadrant.children = List.of();
        }
    }

    private static void settle(Tracked vehicle, Quadrant leaf) {
        leaf.add(vehicle);
        vehicle.confineTo(leaf.reach);
    }

    /** Every quadrant, parents first. */
    List<Quadrant> quadrants() {
        List<Quadrant> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).children);
        }
        return all;
    }

    void check() {
        for (Quadrant quadrant : quadrants()) {
            NodeId id = quadrant.id();
            int held = quadrant.vehicles.size()
                    + quadrant.children.stream()
                            .mapToInt(child -> child.population)
                            .sum();
            BrokenInvariant.require(
                    quadrant.population == held, id, "counts %d vehicles but has %d", quadrant.population, held);
            if (quadrant.isLeaf()) {
                BrokenInvariant.require(!overflows(quadrant), id, "holds %d vehicles, above its capacity", held);
            } else {
                BrokenInvariant.require(quadrant.vehicles.isEmpty(), id, "holds vehicles but is not a leaf");
                BrokenInvariant.require(held > capacity / 2, id, "should have merged at %d vehicles", held);
            }
            quadrant.checkVehicles("quadrant");
            for (Tracked vehicle : quadrant.vehicles) {
                BrokenInvariant.require(
                        vehicle.safeBox.equals(quadrant.reach), id, "vehicle %d was sent another quadrant", vehicle.id);
            }
        }
    }
}
