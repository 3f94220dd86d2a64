package org.fleetlens.matching;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.fleetlens.common.Api;
import org.fleetlens.common.InputException;

/**
 * The allowed pairs of rows and columns, with their costs. A forbidden pair is an absent edge, never a large number.
 * Row r's edges are numbered from first(r) to first(r + 1) - 1.
 */
@Api
public final class CostGraph {
    /** Sums of whole costs up to this size stay exact in a double for any graph that fits in memory. */
    public static final double LARGEST_COST = 1e12;

    final int[] first;
    final int[] column;
    final double[] cost;
    /** What one second costs. Profits are reckoned from it. */
    final double second;
    /** Whether every row has every column, in order. Then a search need not look the columns up. */
    final boolean complete;

    private final int rows;
    private final int columns;

    private CostGraph(int rows, int columns, int[] first, int[] column, double[] cost, double second) {
        this.second = second;
        this.rows = rows;
        this.columns = columns;
        this.first = first;
        this.column = column;
        this.cost = cost;
        complete = first[rows] == (long) rows * columns && isInOrder(first, column);
    }

    private static boolean isInOrder(int[] first, int[] column) {
        for (int row = 0; row + 1 < first.length; row++) {
            for (int edge = first[row]; edge < first[row + 1]; edge++) {
                if (column[edge] != edge - first[row]) {
                    return false;
                }
            }
        }
        return true;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int edges() {
        return first[rows];
    }

    public int first(int row) {
        return first[row];
    }

    public int column(int edge) {
        return column[edge];
    }

    public double cost(int edge) {
        return cost[edge];
    }

    /** The same pairs with rows and columns exchanged. */
    CostGraph transposed() {
        int[] starts = new int[columns + 1];
        for (int edge = 0; edge < edges(); edge++) {
            starts[column[edge] + 1]++;
        }
        for (int c = 0; c < columns; c++) {
            starts[c + 1] += starts[c];
        }
        int[] next = starts.clone();
        int[] rowOf = new int[edges()];
        double[] costs = new double[edges()];
        for (int row = 0; row < rows; row++) {
            for (int edge = first[row]; edge < first[row + 1]; edge++) {
                int slot = next[column[edge]]++;
                rowOf[slot] = row;
                costs[slot] = cost[edge];
            }
        }
        return new CostGraph(columns, rows, starts, rowOf, costs, second);
    }

    /** The row of each edge. */
    int[] rowsOfEdges() {
        int[] rowOf = new int[edges()];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(rowOf, first[row], first[row + 1], row);
        }
        return rowOf;
    }

    /** Collects a graph row by row. A row names each column at most once. */
    public static final class Builder {
        private final int columns;
        private final IntArrayList first = IntArrayList.of(0);
        private final IntArrayList column;
        private final DoubleArrayList cost;

        public Builder(int columns, int expectedEdges) {
            this.columns = columns;
            column = new IntArrayList(expectedEdges);
            cost = new DoubleArrayList(expectedEdges);
        }

        /** Allows a pair in the current row. */
        public void allow(int toColumn, double atCost) {
            Objects.checkIndex(toColumn, columns);
            if (!(Math.abs(atCost) <= LARGEST_COST)) {
                throw new InputException("row %d, column %d: a cost must be a number between -1e12 and 1e12, not %s."
                        .formatted(first.size(), toColumn + 1, atCost));
            }
            column.add(toColumn);
            cost.add(atCost);
        }

        public void endRow() {
            first.add(column.size());
        }

        /** {@code second} is 1 for costs in seconds or with no unit, and 1,000 for milliseconds. */
        public CostGraph build(double second) {
            return new CostGraph(
                    first.size() - 1, columns, first.toIntArray(), column.elements(), cost.elements(), second);
        }
    }
}
