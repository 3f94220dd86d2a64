package org.fleetlens.matching.flow;

import org.fleetlens.common.Progress;
import org.fleetlens.matching.Matching;

/** Splits an optimal flow into pairs. Every way along the flow is a shortest path, so any split is optimal. */
final class Paths {
    private Paths() {}

    /** Uses the flow up. */
    static Matching of(Residual network, int[] rowNodes, int[] columnNodes, Progress progress) {
        int[] firstRow = Matching.nobody(network.hub);
        int[] nextRow = new int[rowNodes.length];
        for (int row = rowNodes.length - 1; row >= 0; row--) {
            nextRow[row] = firstRow[rowNodes[row]];
            firstRow[rowNodes[row]] = row;
        }
        // At each node, the columns and the rows that the flow has paired, with each other or with those elsewhere.
        int[] leaving = new int[network.hub];
        int[] arriving = new int[network.hub];
        for (int node : columnNodes) {
            leaving[node]++;
        }
        for (int node : rowNodes) {
            arriving[node]++;
        }
        for (int arc = network.first[network.hub]; arc < network.first[network.hub + 1]; arc++) {
            (network.flow[arc] > 0 ? arriving : leaving)[network.head[arc]] -= Math.abs(network.flow[arc]);
        }
        int[] columnOf = Matching.nobody(rowNodes.length);
        double[] costOf = new double[rowNodes.length];
        int[] nextArc = network.first.clone();
        for (int column = 0; column < columnNodes.length; column++) {
            progress.report("Pairing", column / (double) columnNodes.length);
            int start = columnNodes[column];
            if (leaving[start]-- > 0) {
                int node = start;
                while (arriving[node] == 0) {
                    // The arc to the hub comes last, and balance leaves flow on a link before it.
                    while (network.flow[nextArc[node]] <= 0) {
                        nextArc[node]++;
                    }
                    network.flow[nextArc[node]]--;
                    node = network.head[nextArc[node]];
                }
                arriving[node]--;
                int row = firstRow[node];
                firstRow[node] = nextRow[row];
                columnOf[row] = column;
                costOf[row] = (double) (network.potential[node] - network.potential[start]);
            }
        }
        return new Matching(columnOf, costOf);
    }
}
