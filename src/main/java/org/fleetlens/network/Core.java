package org.fleetlens.network;

import java.util.BitSet;
import java.util.Collections;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;

/** Finds the strongly connected part of a road graph that has the most road in it. */
final class Core {
    private Core() {}

    /** The roads of the core; none if no road can be driven back to. */
    static BitSet find(int junctions, int[] tails, RoadTraits[] traits, Shapes shapes) {
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        for (int junction = 0; junction < junctions; junction++) {
            graph.addVertex(junction);
        }
        for (int road = 0; road < traits.length; road++) {
            if (traits[road].forwardKmh() > 0) {
                graph.addEdge(tails[2 * road], tails[2 * road + 1], 2 * road);
            }
            if (traits[road].backwardKmh() > 0) {
                graph.addEdge(tails[2 * road + 1], tails[2 * road], 2 * road + 1);
            }
        }
        // A part goes by its lowest junction, so that ties do not depend on the library's order.
        int[] part = new int[junctions];
        for (Set<Integer> members : new GabowStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            int lowest = Collections.min(members);
            members.forEach(junction -> part[junction] = lowest);
        }
        double[] metres = new double[junctions];
        int longest = 0;
        for (int road = 0; road < traits.length; road++) {
            int from = part[tails[2 * road]];
            if (from == part[tails[2 * road + 1]]) {
                metres[from] += shapes.length(road);
                longest = metres[from] > metres[longest] ? from : longest;
            }
        }
        BitSet core = new BitSet();
        for (int road = 0; road < traits.length; road++) {
            core.set(road, part[tails[2 * road]] == longest && part[tails[2 * road + 1]] == longest);
        }
        return core;
    }
}
