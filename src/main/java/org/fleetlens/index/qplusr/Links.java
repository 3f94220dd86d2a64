package org.fleetlens.index.qplusr;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counter;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.rtree.Entry;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.Entry.Node;

/**
 * The pointers from a leaf quadrant into the R*-tree: to the highest nodes that lie wholly inside the quadrant, and to
 * the other regions whose search boxes meet it. After a change to either tree, the first search to need a quadrant's
 * links renews them.
 */
final class Links {
    private final SlowTree slow;
    private final Tally tally;

    Links(SlowTree slow, Tally tally) {
        this.slow = slow;
        this.tally = tally;
    }

    List<Entry<Region>> follow(Quadrant leaf) {
        if (leaf.linkedAt != slow.version()) {
            leaf.links = find(leaf, tally.linkVisits);
            leaf.linkedAt = slow.version();
        }
        return leaf.links;
    }

    /** The links that a search would follow now, without renewing or counting anything. */
    List<Entry<Region>> peek(Quadrant leaf) {
        return leaf.linkedAt == slow.version() ? leaf.links : find(leaf, new Counter());
    }

    void check(Quadrant leaf) {
        BrokenInvariant.require(
                peek(leaf).equals(find(leaf, new Counter())),
                leaf.id(),
                "its links are not the R*-tree nodes that it meets");
    }

    static NodeId idOf(Entry<Region> entry) {
        return entry instanceof Item<Region> item ? item.value().id() : ((Node<Region>) entry).id();
    }

    private List<Entry<Region>> find(Quadrant leaf, Counter visits) {
        List<Entry<Region>> links = new ArrayList<>();
        if (slow.hasRegions()) {
            collect(slow.root(), leaf.reach, links, visits);
        }
        return links;
    }

    private static void collect(Entry<Region> entry, Box quadrant, List<Entry<Region>> links, Counter visits) {
        if (!entry.box().meets(quadrant)) {
            return;
        }
        visits.count();
        if (entry instanceof Node<Region> node && !quadrant.contains(node.box())) {
            for (int i = 0; i < node.size(); i++) {
                collect(node.entry(i), quadrant, links, visits);
            }
        } else {
            links.add(entry);
        }
    }
}
