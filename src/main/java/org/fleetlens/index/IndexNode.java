package org.fleetlens.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.List;
import org.fleetlens.common.Api;
import org.fleetlens.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * One node in an index's description of itself.
 *
 * @param depth 0 for a root, and for a node that {@linkplain #hasDepth has none}
 * @param outlines the node's boxes; the first is the node itself
 * @param entries the ids of the objects that it holds directly
 * @param links the nodes, other than its children, that it points to
 */
@Api
public record IndexNode(
        NodeId id, @Nullable NodeId parent, int depth, List<Outline> outlines, IntList entries, List<NodeId> links) {
    public record Outline(BoxRole role, Box box) {}

    /** A node with one box and no links. */
    public static IndexNode of(
            NodeId id, @Nullable NodeId parent, int depth, BoxRole role, Box box, Collection<Integer> entries) {
        return new IndexNode(id, parent, depth, List.of(new Outline(role, box)), new IntArrayList(entries), List.of());
    }

    public Box box() {
        return outlines.get(0).box();
    }

    /** A resident domain is described apart from any tree that it came from. */
    public boolean hasDepth() {
        return role() != BoxRole.DOMAIN;
    }

    public BoxRole role() {
        return outlines.get(0).role();
    }
}
