package org.fleetlens.matching;

import java.util.Arrays;
import org.fleetlens.common.Api;

/** The pairs that a matcher chose, each row and column at most once. */
@Api
public final class Matching {
    public static final int UNMATCHED = -1;

    private final int[] columnOf;
    private final double[] costOf;

    /** Pairs with known costs: {@code costOf} is 0 for an unmatched row. */
    public Matching(int[] columnOf, double[] costOf) {
        this.columnOf = columnOf;
        this.costOf = costOf;
    }

    /** Pairs of a graph; their costs are looked up in it. */
    public static Matching of(CostGraph graph, int[] columnOf) {
        double[] costOf = new double[graph.rows()];
        for (int row = 0; row < graph.rows(); row++) {
            if (columnOf[row] != UNMATCHED) {
                int edge = graph.first[row] + (graph.complete ? columnOf[row] : 0);
                while (graph.column[edge] != columnOf[row]) {
                    edge++;
                }
                costOf[row] = graph.cost[edge];
            }
        }
        return new Matching(columnOf, costOf);
    }

    /** Partners for one side, none of them chosen yet. */
    public static int[] nobody(int size) {
        int[] partners = new int[size];
        Arrays.fill(partners, UNMATCHED);
        return partners;
    }

    public int rows() {
        return columnOf.length;
    }

    /** The row's column, or {@link #UNMATCHED}. */
    public int column(int row) {
        return columnOf[row];
    }

    public double cost(int row) {
        return costOf[row];
    }

    public int pairs() {
        return (int)
                Arrays.stream(columnOf).filter(column -> column != UNMATCHED).count();
    }

    public double total() {
        return Arrays.stream(costOf).sum();
    }
}
