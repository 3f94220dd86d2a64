package org.fleetlens.index.qplusr;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.IndexNode.Outline;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.rtree.Entry;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.Entry.Node;
import org.jspecify.annotations.Nullable;

/** Reads both trees out as {@link IndexNode}s. */
final class Description {
    private Description() {}

    static List<IndexNode> of(FastTree fast, SlowTree slow, Links links) {
        List<IndexNode> nodes = new ArrayList<>();
        for (Quadrant quadrant : fast.quadrants()) {
            List<NodeId> linked = quadrant.isLeaf()
                    ? links.peek(quadrant).stream().map(Links::idOf).toList()
                    : List.of();
            NodeId parent = quadrant.parent == null ? null : quadrant.parent.id();
            nodes.add(new IndexNode(
                    quadrant.id(),
                    parent,
                    quadrant.depth,
                    List.of(new Outline(BoxRole.QUADRANT, quadrant.square)),
                    quadrant.ids(),
                    linked));
        }
        if (slow.hasRegions()) {
            add(slow.root(), null, 0, nodes);
        }
        return nodes;
    }

    private static void add(Entry<Region> entry, @Nullable NodeId parent, int depth, List<IndexNode> nodes) {
        if (entry instanceof Node<Region> node) {
            nodes.add(new IndexNode(
                    node.id(), parent, depth, List.of(new Outline(BoxRole.MBR, node.box())), IntList.of(), List.of()));
            for (int i = 0; i < node.size(); i++) {
                add(node.entry(i), node.id(), depth + 1, nodes);
            }
            return;
        }
        Region region = ((Item<Region>) entry).value();
        List<Outline> outlines = new ArrayList<>(
                List.of(new Outline(BoxRole.REGION, region.mbr), new Outline(BoxRole.EMBR, region.embr)));
        if (!entry.box().equals(region.embr)) {
            outlines.add(new Outline(BoxRole.SEARCH_BOX, entry.box()));
        }
        nodes.add(new IndexNode(region.id(), parent, depth, outlines, region.ids(), List.of()));
    }
}
