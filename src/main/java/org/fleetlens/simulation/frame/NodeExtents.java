package org.fleetlens.simulation.frame;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;

/**
 * Where the nodes of an index's description lie, in flat arrays. A large index has tens of thousands, of which a picture
 * shows few, and these find them without a visit to each. Immutable.
 */
public final class NodeExtents {
    private final List<IndexNode> nodes;

    /** minX, minY, maxX and maxY of the box round all of a node's outlines. */
    private final double[] hulls;

    /** Half the perimeter of a quadrant or a cell of a partition. Infinite for any other node. */
    private final double[] cellMargins;

    private final int leafDepth;
    private final int mostEntries;

    public NodeExtents(List<IndexNode> nodes) {
        this.nodes = nodes;
        hulls = new double[4 * nodes.size()];
        cellMargins = new double[nodes.size()];
        int deepest = 0;
        int most = 0;
        for (int i = 0; i < nodes.size(); i++) {
            IndexNode node = nodes.get(i);
            BoxRole role = node.role();
            Box hull = node.box();
            cellMargins[i] =
                    role == BoxRole.QUADRANT || role == BoxRole.PARTITION ? hull.margin() : Double.POSITIVE_INFINITY;
            for (int other = 1; other < node.outlines().size(); other++) {
                hull = hull.union(node.outlines().get(other).box());
            }
            hulls[4 * i] = hull.minX();
            hulls[4 * i + 1] = hull.minY();
            hulls[4 * i + 2] = hull.maxX();
            hulls[4 * i + 3] = hull.maxY();
            deepest = Math.max(deepest, role == BoxRole.MBR ? node.depth() : 0);
            most = Math.max(most, node.entries().size());
        }
        leafDepth = deepest;
        mostEntries = most;
    }

    public List<IndexNode> nodes() {
        return nodes;
    }

    /** The depth of the lowest MBRs. */
    public int leafDepth() {
        return leafDepth;
    }

    /** How many objects the fullest node holds. */
    public int mostEntries() {
        return mostEntries;
    }

    /** In their order, the nodes that reach into a box, less the cells whose {@link Box#margin} is under the least. */
    public List<IndexNode> meeting(Box box, double leastCell) {
        List<IndexNode> found = new ArrayList<>();
        for (int i = 0; i < cellMargins.length; i++) {
            if (cellMargins[i] >= leastCell
                    && hulls[4 * i] <= box.maxX()
                    && hulls[4 * i + 1] <= box.maxY()
                    && hulls[4 * i + 2] >= box.minX()
                    && hulls[4 * i + 3] >= box.minY()) {
                found.add(nodes.get(i));
            }
        }
        return found;
    }
}
