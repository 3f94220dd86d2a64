package org.fleetlens.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactMatcherTest {
    private static final double NO = Double.POSITIVE_INFINITY;

    private static Matching match(double[][] costs, int columns) {
        Matching matching = Matchers.EXACT.match(Exhaustive.graph(costs, columns), Progress.NONE);
        assertThat(IntStream.range(0, costs.length)
                        .map(matching::column)
                        .filter(column -> column >= 0)
                        .boxed())
                .doesNotHaveDuplicates();
        return matching;
    }

    @Test
    void equalsExhaustiveSearchWithUnequalSidesForbiddenPairsTiesAndNegativeCosts() {
        for (int seed = 0; seed < 4_000; seed++) {
            Random random = new Random(seed);
            int columns = random.nextInt(7);
            double[][] costs = Exhaustive.random(
                    random,
                    random.nextInt(7),
                    columns,
                    seed % 5 == 0 ? -20 : 0,
                    seed % 2 == 0 ? 3 : 1000,
                    seed % 4 * 0.25);
            Matching matching = match(costs, columns);
            assertThat(new Exhaustive.Best(matching.pairs(), matching.total()))
                    .as("seed %d", seed)
                    .isEqualTo(Exhaustive.cheapest(costs));
        }
    }

    @Test
    void equalsJgraphtOnFractionalCosts() {
        Random random = new Random(3);
        int size = 70;
        double[][] costs = new double[size][];
        Arrays.setAll(costs, row -> random.doubles(size, -50, 500).toArray());
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, 2 * size).forEach(graph::addVertex);
        for (int cell = 0; cell < size * size; cell++) {
            graph.setEdgeWeight(graph.addEdge(cell / size, size + cell % size), costs[cell / size][cell % size]);
        }
        double expected = new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                        graph,
                        IntStream.range(0, size).boxed().collect(Collectors.toSet()),
                        IntStream.range(size, 2 * size).boxed().collect(Collectors.toSet()))
                .getMatching()
                .getWeight();
        assertThat(match(costs, size).total()).isCloseTo(expected, within(1e-9));
    }

    @Test
    void ofTwoRowsThatWantOneColumnTheCheaperGetsIt() {
        Matching matching = match(new double[][] {{2, NO}, {1, NO}}, 2);
        assertThat(matching.column(0)).isEqualTo(Matching.UNMATCHED);
        assertThat(matching.total()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e300})
    void anImpossibleCostIsRefusedWithItsCell(double cost) {
        assertThatThrownBy(() -> Exhaustive.graph(new double[][] {{1, 1}, {cost, 1}}, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("row 2, column 1");
    }
}
