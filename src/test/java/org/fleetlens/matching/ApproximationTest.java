package org.fleetlens.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximationTest {
    private static final double NO = Double.POSITIVE_INFINITY;

    private static Matching match(String matcher, double[][] costs) {
        return Matchers.named(matcher)
                .match(Exhaustive.graph(costs, costs.length == 0 ? 3 : costs[0].length), Progress.NONE);
    }

    private static double profit(Matching matching) {
        return IntStream.range(0, matching.rows())
                .filter(row -> matching.column(row) >= 0)
                .mapToDouble(row -> 1 / (matching.cost(row) + 1))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"greedy, 0.5", "path-growing, 0.5", "preis, 0.5", "drake-hougardy, 0.666666"})
    void keepsItsGuaranteeAndLeavesNoFreePair(String matcher, double guarantee) {
        for (int seed = 0; seed < 4_000; seed++) {
            Random random = new Random(seed);
            int columns = random.nextInt(7);
            double[][] costs = Exhaustive.random(
                    random,
                    random.nextInt(7),
                    columns,
                    seed % 3 == 0 ? 0 : 100,
                    seed % 3 == 0 ? 4 : 100 + (1 << (seed % 9)),
                    seed % 4 * 0.25);
            Matching matching = match(matcher, costs);
            assertThat(profit(matching))
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo((guarantee - 1e-6) * Exhaustive.greatestProfit(costs, 0, 0));
            List<Integer> taken = IntStream.range(0, costs.length)
                    .map(matching::column)
                    .filter(column -> column >= 0)
                    .boxed()
                    .toList();
            assertThat(taken).doesNotHaveDuplicates();
            for (int row = 0; row < costs.length; row++) {
                for (int column = 0; column < columns && matching.column(row) < 0; column++) {
                    assertThat(costs[row][column] == NO || taken.contains(column))
                            .as("seed %d is maximal", seed)
                            .isTrue();
                }
            }
        }
    }

    /** Greedy's worst case: the middle edge is just the best, and blocks both outer ones. */
    @Test
    void drakeHougardyUndoesGreedysMistake() {
        double[][] costs = {{100, 101}, {101, NO}};
        assertThat(match("greedy", costs).pairs()).isOne();
        assertThat(match("drake-hougardy", costs).pairs()).isEqualTo(2);
    }

    /** Tries every change of one or two edges at the ends of a pair, on graphs too large for exhaustive search. */
    @Test
    void drakeHougardyEndsWithNoShortAugmentation() {
        for (int seed = 0; seed < 150; seed++) {
            int size = 25;
            double[][] costs = Exhaustive.random(new Random(seed), size, size, 20, 60, seed % 2 == 0 ? 0.85 : 0.3);
            Matching matching = match("drake-hougardy", costs);
            for (int x = 0; x < size; x++) {
                for (int a = -1; a < size && matching.column(x) >= 0; a++) {
                    for (int b = -1; b < size; b++) {
                        if (b != x && a != matching.column(x)) {
                            double gain = gain(costs, matching, x, a, b);
                            if (gain > 1e-7) {
                                throw new AssertionError("seed " + seed + ": row " + x + " could gain " + gain);
                            }
                        }
                    }
                }
            }
            assertThat(matching.pairs()).isPositive();
        }
    }

    /** Row x takes column a, and row b takes x's column; -1 leaves that half out. */
    private static double gain(double[][] costs, Matching matching, int x, int a, int b) {
        double gain = (a < 0 ? 0 : 1 / (costs[x][a] + 1)) + (b < 0 ? 0 : 1 / (costs[b][matching.column(x)] + 1));
        for (int row = 0; row < costs.length; row++) {
            if (matching.column(row) >= 0 && (row == x || row == b || matching.column(row) == a)) {
                gain -= 1 / (matching.cost(row) + 1);
            }
        }
        return gain;
    }

    @Test
    void withoutTiesPreisFindsGreedysPairs() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<Integer> distinct =
                    new ArrayList<>(IntStream.range(0, 1200).boxed().toList());
            Collections.shuffle(distinct, random);
            double[][] costs = new double[30][40];
            for (int cell = 0; cell < 1200; cell++) {
                costs[cell / 40][cell % 40] = random.nextInt(10) < seed % 10 ? NO : distinct.get(cell);
            }
            assertThat(IntStream.range(0, 30).map(match("preis", costs)::column).toArray())
                    .isEqualTo(IntStream.range(0, 30)
                            .map(match("greedy", costs)::column)
                            .toArray());
        }
    }

    /** The path runs row 0, column 0, row 1, column 1, and its two outer edges beat the middle one. */
    @Test
    void pathGrowingKeepsTheBetterHalfOfItsPath() {
        Matching matching = match("path-growing", new double[][] {{3, NO}, {2, 3}});
        assertThat(List.of(matching.column(0), matching.column(1))).containsExactly(0, 1);
        assertThat(match("path-growing", new double[][] {{9, NO}, {0, 9}}).column(1))
                .isZero();
    }

    @Test
    void aClimbAsLongAsTheGraphNeedsNoDeepStack() {
        int size = 100_000;
        CostGraph.Builder chain = new CostGraph.Builder(size + 1, 2 * size);
        for (int row = 0; row < size; row++) {
            chain.allow(row, 2.0 * (size - row));
            chain.allow(row + 1, 2.0 * (size - row) - 1);
            chain.endRow();
        }
        assertThat(Matchers.named("preis").match(chain.build(1), Progress.NONE).total())
                .isEqualTo((double) size * size);
    }

    @ParameterizedTest
    @ValueSource(strings = {"greedy", "path-growing", "preis", "drake-hougardy"})
    void refusesANegativeCost(String matcher) {
        assertThatThrownBy(() -> match(matcher, new double[][] {{1, 2}, {3, -0.5}}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("row 2, column 2", "exact");
    }
}
