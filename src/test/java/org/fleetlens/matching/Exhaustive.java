package org.fleetlens.matching;

import java.util.Arrays;
import java.util.Random;

/** The best matchings of a small matrix, by trying them all. An infinite cost forbids a pair. */
public final class Exhaustive {
    private Exhaustive() {}

    public record Best(int pairs, double total) {}

    /** The most pairs, and their least total cost. */
    public static Best cheapest(double[][] costs) {
        return cheapest(costs, 0, 0);
    }

    private static Best cheapest(double[][] costs, int row, int taken) {
        if (row == costs.length) {
            return new Best(0, 0);
        }
        Best best = cheapest(costs, row + 1, taken);
        for (int column = 0; column < costs[row].length; column++) {
            if ((taken & (1 << column)) == 0 && Double.isFinite(costs[row][column])) {
                Best rest = cheapest(costs, row + 1, taken | (1 << column));
                Best with = new Best(rest.pairs + 1, rest.total + costs[row][column]);
                best = with.pairs > best.pairs || (with.pairs == best.pairs && with.total < best.total) ? with : best;
            }
        }
        return best;
    }

    public static CostGraph graph(double[][] costs, int columns) {
        CostGraph.Builder graph = new CostGraph.Builder(columns, 0);
        for (double[] row : costs) {
            for (int column = 0; column < columns; column++) {
                if (row[column] != Double.POSITIVE_INFINITY) {
                    graph.allow(column, row[column]);
                }
            }
            graph.endRow();
        }
        return graph.build(1);
    }

    /** Whole costs from {@code least} to below {@code bound}, each forbidden with the given chance. */
    public static double[][] random(Random random, int rows, int columns, int least, int bound, double forbidden) {
        double[][] costs = new double[rows][columns];
        for (double[] row : costs) {
            Arrays.setAll(
                    row,
                    column ->
                            random.nextDouble() < forbidden ? Double.POSITIVE_INFINITY : random.nextInt(least, bound));
        }
        return costs;
    }

    /** The greatest sum of 1 / (cost + 1) from this row on, with some columns taken. */
    static double greatestProfit(double[][] costs, int row, int taken) {
        if (row == costs.length) {
            return 0;
        }
        double best = greatestProfit(costs, row + 1, taken);
        for (int column = 0; column < costs[row].length; column++) {
            if ((taken & (1 << column)) == 0 && Double.isFinite(costs[row][column])) {
                best = Math.max(
                        best, 1 / (costs[row][column] + 1) + greatestProfit(costs, row + 1, taken | (1 << column)));
            }
        }
        return best;
    }
}
