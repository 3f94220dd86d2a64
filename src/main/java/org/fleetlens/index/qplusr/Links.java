package org.fleetlens.index.qplusr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counters;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.quadtree.QuadTree;
import org.fleetlens.index.quadtree.Quadrant;
import org.fleetlens.index.rtree.Entry;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.Entry.Node;

/**
 * The pointers from a leaf quadrant into the R*-tree: to the highest nodes that lie wholly inside the quadrant, and to
 * the other regions whose search boxes meet it. After a change to either tree, the first search or update to need a
 * quadrant's links renews them, and pays for the pages.
 */
final class Links {
    /** If not, searches and updates start at the R*-tree's root. */
    final boolean followed;

    private final SlowTree slow;
    private final Tally tally;
    /** Weak, so that a quadrant that has been merged away takes its links with it. */
    private Map<Quadrant, List<Entry<Region>>> known = new WeakHashMap<>();

    Links(QuadTree fast, SlowTree slow, boolean followed, Tally tally, Counters counters) {
        this.followed = followed;
        this.slow = slow;
        this.tally = tally;

        slow.onChange = area -> fast.search(area, quadrant -> known.remove(quadrant));
        counters.keepState(() -> {
            Map<Quadrant, List<Entry<Region>>> kept = new WeakHashMap<>(known);
            return () -> known = kept;
        });
    }

    /** The nodes opened so far to renew links. */
    long upkeep() {
        return tally.linkVisits.total();
    }

    static NodeId idOf(Entry<Region> entry) {
        return entry instanceof Item<Region> item ? item.value().id() : ((Node<Region>) entry).id();
    }

    List<Entry<Region>> follow(Quadrant leaf) {
        return slow.hasRegions() ? renewed(leaf) : List.of();
    }

    /** A quadrant's links lie at or below its parent's, so it need not search from the root. */
    private List<Entry<Region>> renewed(Quadrant quadrant) {
        List<Entry<Region>> links = known.get(quadrant);
        if (links == null) {
            Quadrant parent = quadrant.parent();
            links = new ArrayList<>();
            for (Entry<Region> above : parent == null ? List.<Entry<Region>>of(slow.tree.root()) : renewed(parent)) {
                collect(above, quadrant.reach(), links, node -> {
                    tally.linkVisits.count();
                    slow.tree.read(node);
                });
            }
            known.put(quadrant, links);
        }
        return links;
    }

    /** The links that a search would follow now, without renewing or counting anything. */
    private List<Entry<Region>> peek(Quadrant leaf) {
        List<Entry<Region>> links = known.get(leaf);
        return links != null ? links : find(leaf);
    }

    /** For one description of the tree as it is now. Like {@link #peek}, but it searches below the parent's links. */
    Function<Quadrant, List<NodeId>> describer() {
        Map<Quadrant, List<Entry<Region>>> inner = new HashMap<>();
        return quadrant -> {
            List<Entry<Region>> links = quadrant.isLeaf() && slow.hasRegions() ? derive(quadrant, inner) : List.of();
            return links.isEmpty() ? List.of() : links.stream().map(Links::idOf).toList();
        };
    }

    private List<Entry<Region>> derive(Quadrant quadrant, Map<Quadrant, List<Entry<Region>>> inner) {
        Quadrant parent = quadrant.parent();
        if (parent == null) {
            return find(quadrant);
        }
        List<Entry<Region>> above = inner.get(parent);
        if (above == null) {
            above = derive(parent, inner);
            inner.put(parent, above);
        }
        if (above.isEmpty()) {
            return above;
        }
        List<Entry<Region>> links = new ArrayList<>();
        for (Entry<Region> entry : above) {
            collect(entry, quadrant.reach(), links, node -> {});
        }
        return links;
    }

    void check(Quadrant leaf) {
        BrokenInvariant.require(
                peek(leaf).equals(find(leaf)), leaf.id(), "its links are not the R*-tree nodes that it meets");
    }

    private List<Entry<Region>> find(Quadrant leaf) {
        List<Entry<Region>> links = new ArrayList<>();
        if (slow.hasRegions()) {
            collect(slow.tree.root(), leaf.reach(), links, node -> {});
        }
        return links;
    }

    private static void collect(
            Entry<Region> entry, Box quadrant, List<Entry<Region>> links, Consumer<Node<Region>> opened) {
        Box box = entry.box();
        if (!box.meets(quadrant)) {
            return;
        }
        if (entry instanceof Node<Region> node && !quadrant.contains(box)) {
            opened.accept(node);
            for (int slot = 0; slot < node.size(); slot++) {
                collect(node.entry(slot), quadrant, links, opened);
            }
        } else {
            links.add(entry);
        }
    }
}
