package org.fleetlens.index.rtree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counter;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.Entry.Node;
import org.jspecify.annotations.Nullable;

/**
 * The R*-tree of Beckmann, Kriegel, Schneider and Seeger: a balanced tree of boxes that keeps overlap, margin and dead
 * space low by its choice of subtree, its {@link Split}, and forced reinsertion. A node holds between 40% and all of
 * its capacity, and an overflowing node first reinserts the 30% of its entries that lie farthest out.
 *
 * <p>The tree has no searches of its own: each index walks it from {@link #root()} and counts what it visits.
 */
public final class RStarTree<T> {
    /** Where the tree counts its changes of shape. A merge is an underfull node being dissolved. */
    public record Events(Counter splits, Counter merges, Counter reinsertions) {}

    private final int capacity;
    private final int minimum;
    private final Events events;
    /** The levels that have had their one forced reinsertion during the current insertion. */
    private final BitSet reinserted = new BitSet();

    private int nodesMade;
    private Node<T> root = new Node<>(++nodesMade, 0);

    public RStarTree(int capacity, Events events) {
        if (capacity < 3) {
            throw new IllegalArgumentException("capacity " + capacity + " is below 3");
        }
        this.capacity = capacity;
        this.events = events;
        minimum = Math.max(2, (int) Math.round(0.4 * capacity));
    }

    /** The root; its box means nothing while it is empty. */
    public Node<T> root() {
        return root;
    }

    public Item<T> insert(T value, Box box) {
        Item<T> item = new Item<>(value, box);
        reinserted.clear();
        insert(item);
        return item;
    }

    public void delete(Item<T> item) {
        Node<T> leaf = Objects.requireNonNull(item.parent);
        leaf.entries.remove(item);
        item.parent = null;
        condenseTree(leaf);
    }

    /** Gives an item a new box where it is, and corrects the boxes above it. */
    public void resize(Item<T> item, Box box) {
        item.box = box;
        adjustTree(item.parent);
    }

    private void insert(Entry<T> entry) {
        Node<T> node = root;
        while (node.level > entry.holderLevel()) {
            node = chooseSubtree(node, entry.box);
        }
        node.adopt(entry);
        adjustTree(node);
        overflowTreatment(node);
    }

    /** Just above the leaves, the least growth of overlap wins; then, and elsewhere, of area; then the least area. */
    private Node<T> chooseSubtree(Node<T> node, Box box) {
        Entry<T> best = node.entry(0);
        double bestOverlap = Double.POSITIVE_INFINITY;
        double bestGrowth = Double.POSITIVE_INFINITY;
        for (Entry<T> child : node.entries) {
            Box grown = child.box.union(box);
            double overlap = node.level == 1 ? overlapGrowth(node, child, grown) : 0;
            double growth = grown.area() - child.box.area();
            boolean lessArea = growth < bestGrowth || (growth == bestGrowth && child.box.area() < best.box.area());
            if (overlap < bestOverlap || (overlap == bestOverlap && lessArea)) {
                best = child;
                bestOverlap = overlap;
                bestGrowth = growth;
            }
        }
        return (Node<T>) best;
    }

    private double overlapGrowth(Node<T> node, Entry<T> child, Box grown) {
        double growth = 0;
        for (Entry<T> sibling : node.entries) {
            if (sibling != child) {
                growth += grown.overlap(sibling.box) - child.box.overlap(sibling.box);
            }
        }
        return growth;
    }

    private void overflowTreatment(Node<T> node) {
        if (node.size() <= capacity) {
            return;
        }
        if (node != root && !reinserted.get(node.level)) {
            reinserted.set(node.level);
            reinsert(node);
        } else {
            split(node);
        }
    }

    /** Takes out the entries farthest from the node's centre and inserts them again, the nearest of them first. */
    private void reinsert(Node<T> node) {
        events.reinsertions.count();
        Point centre = node.box.centre();
        node.entries.sort(Comparator.comparingDouble(entry -> entry.box.centre().distanceTo(centre)));
        List<Entry<T>> farthest =
                node.entries.subList(node.size() - Math.max(1, (int) Math.round(0.3 * capacity)), node.size());
        List<Entry<T>> evicted = List.copyOf(farthest);
        farthest.clear();
        adjustTree(node);
        evicted.forEach(this::insert);
    }

    private void split(Node<T> node) {
        events.splits.count();
        Split.Distribution<T> chosen = Split.choose(node.entries, minimum);
        Node<T> sibling = new Node<>(++nodesMade, node.level);
        node.entries.clear();
        for (int i = 0; i < chosen.order().size(); i++) {
            (i < chosen.size() ? node : sibling).adopt(chosen.order().get(i));
        }
        node.tighten();
        sibling.tighten();
        Node<T> parent = node.parent;
        if (parent == null) {
            parent = new Node<>(++nodesMade, node.level + 1);
            parent.adopt(node);
            root = parent;
        }
        parent.adopt(sibling);
        parent.tighten();
        overflowTreatment(parent);
    }

    private void adjustTree(@Nullable Node<T> from) {
        for (Node<T> node = from; node != null; node = node.parent) {
            node.tighten();
        }
    }

    /** Dissolves the underfull nodes above a deletion, and inserts their entries again at their own levels. */
    private void condenseTree(Node<T> leaf) {
        List<Entry<T>> orphans = new ArrayList<>();
        for (Node<T> node = leaf; node != null; node = node.parent) {
            if (node.parent != null && node.size() < minimum) {
                events.merges.count();
                node.parent.entries.remove(node);
                orphans.addAll(node.entries);
            } else {
                node.tighten();
            }
        }
        for (Entry<T> orphan : orphans) {
            reinserted.clear();
            insert(orphan);
        }
        while (root.level > 0 && root.size() == 1) {
            root = (Node<T>) root.entry(0);
            root.parent = null;
        }
    }

    /** Checks fill, balance and boxes, and returns the number of items. */
    public int check() {
        return check(root);
    }

    private int check(Node<T> node) {
        int least = node != root ? minimum : node.level > 0 ? 2 : 0;
        BrokenInvariant.require(
                node.size() >= least && node.size() <= capacity,
                node.id(),
                "holds %d entries, not %d to %d",
                node.size(),
                least,
                capacity);
        BrokenInvariant.require(
                node.size() == 0 || node.box.equals(Entry.cover(node.entries)),
                node.id(),
                "its box is not the MBR of its entries");
        int items = 0;
        for (Entry<T> entry : node.entries) {
            BrokenInvariant.require(entry.parent == node, node.id(), "an entry does not point back to it");
            BrokenInvariant.require(entry.holderLevel() == node.level, node.id(), "an entry is at the wrong level");
            items += entry instanceof Node<T> child ? check(child) : 1;
        }
        return items;
    }
}
