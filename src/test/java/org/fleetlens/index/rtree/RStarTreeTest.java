package org.fleetlens.index.rtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Benches;
import org.fleetlens.index.Counter;
import org.fleetlens.index.Counters;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.Entry.Node;
import org.junit.jupiter.api.Test;

class RStarTreeTest {
    private final RStarTree.Events events = new RStarTree.Events(new Counter(), new Counter(), new Counter());

    private RStarTree<String> tree(int capacity) {
        return new RStarTree<>(capacity, new Rectangles(), events, Benches.pages(new Counters(), 0));
    }

    private static Set<Set<String>> leaves(Node<String> node) {
        Set<Set<String>> leaves = new HashSet<>();
        Set<String> own = new HashSet<>();
        for (int i = 0; i < node.size(); i++) {
            if (node.entry(i) instanceof Node<String> child) {
                leaves.addAll(leaves(child));
            } else {
                own.add(((Item<String>) node.entry(i)).value());
            }
        }
        return node.level() == 0 ? Set.of(own) : leaves;
    }

    /**
     * <pre>
     *   a b      the gap runs across the y axis,
     *            so the split does too
     *   c d e
     * </pre>
     */
    @Test
    void aSplitTakesTheAxisWithTheLeastMargin() {
        RStarTree<String> tree = tree(4);
        tree.insert("a", new double[] {0, 20, 1, 21});
        tree.insert("c", new double[] {0, 0, 1, 1});
        tree.insert("b", new double[] {2, 20, 3, 21});
        tree.insert("d", new double[] {2, 0, 3, 1});
        tree.insert("e", new double[] {4, 0, 5, 1});
        assertThat(leaves(tree.root())).isEqualTo(Set.of(Set.of("a", "b"), Set.of("c", "d", "e")));
        assertThat(events.splits().total()).isOne();
        assertThat(events.reinsertions().total()).as("a root never reinserts").isZero();
    }

    /** The left leaf overflows. Its outlier at 14 is by then nearer to the right leaf, and moves there. */
    @Test
    void forcedReinsertionMovesAnOutlierInsteadOfSplitting() {
        RStarTree<String> tree = tree(4);
        Map<String, Item<String>> items = new HashMap<>();
        for (int x : new int[] {0, 1, 14, 40, 41, 2}) {
            items.put("" + x, tree.insert("" + x, new double[] {x, 0, x + 1, 1}));
        }
        tree.resize(items.get("40"), new double[] {16, 0, 17, 1});
        tree.resize(items.get("0"), new double[] {0, 0, 3, 1}); // wider, so that its centre is not as far out as 14's
        long splits = events.splits().total();
        tree.insert("3", new double[] {3, 0, 4, 1});
        assertThat(leaves(tree.root())).isEqualTo(Set.of(Set.of("0", "1", "2", "3"), Set.of("14", "40", "41")));
        assertThat(events.reinsertions().total()).isOne();
        assertThat(events.splits().total()).isEqualTo(splits);
    }

    @Test
    void holdsItsInvariantsAndItsItemsThroughRandomChanges() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            RStarTree<String> tree = tree(3 + seed % 7);
            List<Item<String>> items = new ArrayList<>();
            for (int step = 0; step < 600; step++) {
                double[] box = Rectangles.key(Box.around(random.nextInt(30), random.nextInt(30), random.nextInt(3)));
                if (items.isEmpty() || random.nextInt(600) > step) {
                    items.add(tree.insert("item " + step, box));
                } else if (random.nextInt(5) == 0) {
                    tree.resize(items.get(random.nextInt(items.size())), box);
                } else {
                    tree.delete(items.remove(random.nextInt(items.size())));
                }
                assertThat(tree.check()).isEqualTo(items.size());
            }
            assertThat(leaves(tree.root()).stream().flatMap(Set::stream))
                    .containsExactlyInAnyOrderElementsOf(
                            items.stream().map(Item::value).toList());
        }
    }
}
