package org.fleetlens.routing;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.fleetlens.geometry.Point;
import org.fleetlens.network.RoadNetwork;

/**
 * The part of a customizable contraction hierarchy that does not depend on travel times (Dibbelt, Strasser and Wagner,
 * "Customizable Contraction Hierarchies"). Nodes go by their rank here. Contracting a node joins all of its
 * higher neighbours by <em>edges</em>, which are stored at their lower end, in ascending order of the higher. The lowest
 * higher neighbour is the node's parent, and all the others are among its ancestors.
 */
final class ContractionHierarchy {
    /** The parent of a root. It is above every rank. */
    static final int TOP = Integer.MAX_VALUE;

    final int[] rank;
    final int[] parent;
    final int[] firstEdge;
    final int[] upper;
    /** The edge for each one of the routing graph; -1 for a loop, which no shortest path uses. */
    final int[] edgeOver;

    final RoutingGraph.Shape shape;

    ContractionHierarchy(RoadNetwork network, RoutingGraph.Shape shape, OrderStore orders) {
        this.shape = shape;
        Subgraph graph = Subgraph.of(shape);
        int size = graph.size();
        rank = orders.ranks(
                fingerprint(network, shape),
                () -> NestedDissection.ranks(graph, node -> network.junction(shape.junction[node])));
        IntArrayList[] above = new IntArrayList[size];
        Arrays.setAll(above, node -> new IntArrayList(4));
        for (int node = 0; node < size; node++) {
            for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
                if (rank[node] < rank[graph.neighbour[slot]]) {
                    above[rank[node]].add(rank[graph.neighbour[slot]]);
                }
            }
        }
        parent = new int[size];
        firstEdge = new int[size + 1];
        IntArrayList uppers = new IntArrayList();
        for (int node = 0; node < size; node++) {
            contract(node, above, uppers);
            firstEdge[node + 1] = uppers.size();
        }
        upper = uppers.toIntArray();
        edgeOver = new int[shape.head.length];
        for (int node = 0; node < size; node++) {
            for (int own = shape.first[node]; own < shape.first[node + 1]; own++) {
                edgeOver[own] = edge(rank[node], rank[shape.head[own]]);
            }
        }
    }

    /** Of all that the order depends on. Any order gives exact times, so a collision would cost only speed. */
    private static String fingerprint(RoadNetwork network, RoutingGraph.Shape shape) {
        long hash = 0;
        for (int junction : shape.junction) {
            Point place = network.junction(junction);
            hash = HashCommon.mix(hash + Double.doubleToRawLongBits(place.x()));
            hash = HashCommon.mix(hash + Double.doubleToRawLongBits(place.y()));
        }
        for (int[] part : List.of(shape.first, shape.head)) {
            for (int value : part) {
                hash = HashCommon.mix(hash + value);
            }
        }
        return shape.junction.length + " nodes, " + shape.head.length + " edges, " + Long.toHexString(hash);
    }

    /** Handing the higher neighbours to the parent is enough: it passes them on in its turn. */
    private void contract(int node, IntArrayList[] above, IntArrayList uppers) {
        IntArrayList neighbours = above[node];
        neighbours.unstableSort(null);
        parent[node] = neighbours.isEmpty() ? TOP : neighbours.getInt(0);
        for (int i = 0; i < neighbours.size(); i++) {
            int neighbour = neighbours.getInt(i);
            if (i == 0 || neighbour != neighbours.getInt(i - 1)) {
                uppers.add(neighbour);
                if (i > 0) {
                    above[parent[node]].add(neighbour);
                }
            }
        }
        neighbours.clear();
        neighbours.trim();
    }

    int size() {
        return rank.length;
    }

    int edge(int a, int b) {
        int lower = Math.min(a, b);
        return a == b ? -1 : Arrays.binarySearch(upper, firstEdge[lower], firstEdge[lower + 1], Math.max(a, b));
    }
}
