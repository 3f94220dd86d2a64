package org.fleetlens.index.imors;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.IndexNode.Outline;
import org.fleetlens.index.rtree.Entry.Node;
import org.fleetlens.index.rtree.RStarTree;

/** Reads IMORS out as {@link IndexNode}s. The tree and the empty sectors never change, so theirs are made once. */
final class Description {
    private record Empty(Sector sector, IndexNode node) {}

    private final RStarTree<Sector> tree;
    private final List<IndexNode> inner = new ArrayList<>();
    private final List<Empty> sectors = new ArrayList<>();

    Description(RStarTree<Sector> tree) {
        this.tree = tree;
    }

    List<IndexNode> at(double now) {
        if (inner.isEmpty()) {
            tree.nodes().forEach(this::remember);
        }
        List<IndexNode> nodes = new ArrayList<>(inner);
        for (Empty empty : sectors) {
            Sector sector = empty.sector;
            if (sector.size() == 0) {
                nodes.add(empty.node);
                continue;
            }
            List<Outline> outlines = new ArrayList<>(empty.node.outlines());
            if (sector.searchedAt == now || sector.stayedAt == now) {
                outlines.add(new Outline(sector.searchedAt == now ? BoxRole.SEARCHED : BoxRole.STAYED, sector.box));
            }
            nodes.add(new IndexNode(
                    empty.node.id(), empty.node.parent(), empty.node.depth(), outlines, sector.ids(), List.of()));
        }
        return nodes;
    }

    private void remember(Node<Sector> node) {
        IndexNode described = tree.describe(node, IntList.of());
        inner.add(described);
        for (int slot = 0; node.level() == 0 && slot < node.size(); slot++) {
            Sector sector = node.value(slot);
            sectors.add(new Empty(
                    sector,
                    new IndexNode(
                            sector.id(),
                            described.id(),
                            described.depth() + 1,
                            List.of(new Outline(BoxRole.SECTOR, sector.box)),
                            IntList.of(),
                            List.of())));
        }
    }
}
