package org.fleetlens.routing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The fewest nodes that separate a set of sources from a set of sinks, by maximum flow with a capacity of 1 on each
 * node. Node v is split into an entry 2v and an exit 2v + 1.
 */
final class VertexCut {
    private static final int NONE = -1;
    private static final int SOURCE = -2;

    private final Subgraph graph;
    private final int[] sources;
    private final boolean[] isSink;
    /** The node from which flow enters each node. */
    private final int[] fedBy;

    private final int[] parent;
    private final int[] root;
    private final int[] queue;
    private int reached;

    VertexCut(Subgraph graph, int[] sources, int[] sinks) {
        this.graph = graph;
        this.sources = sources;
        isSink = new boolean[graph.size()];
        for (int sink : sinks) {
            isSink[sink] = true;
        }
        fedBy = new int[graph.size()];
        Arrays.fill(fedBy, NONE);
        parent = new int[2 * graph.size()];
        root = new int[2 * graph.size()];
        queue = new int[2 * graph.size()];
        boolean augmented = true;
        while (augmented) {
            augmented = augment();
        }
    }

    int[] nodes() {
        return IntStream.range(0, graph.size())
                .filter(v -> parent[2 * v] != NONE && parent[2 * v + 1] == NONE)
                .toArray();
    }

    /** How many nodes the cut leaves with the sources. */
    int sourceSide() {
        return (int) IntStream.range(0, graph.size())
                .filter(v -> parent[2 * v + 1] != NONE)
                .count();
    }

    /** Grows a breadth-first forest from the sources. Its trees are disjoint, so each may carry one new path. */
    private boolean augment() {
        Arrays.fill(parent, NONE);
        reached = 0;
        for (int source : sources) {
            parent[2 * source] = SOURCE;
            root[2 * source] = source;
            queue[reached++] = 2 * source;
        }
        BitSet spent = new BitSet();
        IntArrayList ends = new IntArrayList();
        for (int done = 0; done < reached; done++) {
            int state = queue[done];
            if (spent.get(root[state])) {
                continue;
            }
            if (state % 2 == 1 && isSink[state / 2]) {
                spent.set(root[state]);
                ends.add(state);
            } else {
                expand(state);
            }
        }
        ends.forEach(this::sendFlowTo);
        return !ends.isEmpty();
    }

    private void expand(int state) {
        int node = state / 2;
        if (state % 2 == 1) {
            for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
                if (graph.neighbour[slot] != node) {
                    reach(2 * graph.neighbour[slot], state);
                }
            }
            if (fedBy[node] != NONE) {
                reach(2 * node, state);
            }
        } else if (fedBy[node] != SOURCE) {
            reach(2 * (fedBy[node] == NONE ? node : fedBy[node]) + 1, state);
        }
    }

    private void reach(int state, int from) {
        if (parent[state] == NONE) {
            parent[state] = from;
            root[state] = root[from];
            queue[reached++] = state;
        }
    }

    private void sendFlowTo(int end) {
        for (int state = end; state != SOURCE; state = parent[state]) {
            if (state % 2 == 0) {
                fedBy[state / 2] =
                        parent[state] == SOURCE ? SOURCE : parent[state] == state + 1 ? NONE : parent[state] / 2;
            }
        }
    }
}
