package org.fleetlens.index.rtree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fleetlens.common.ById;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Operations;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.index.rtree.Entry.Node;
import org.jspecify.annotations.Nullable;

/** An R*-tree of objects, with the table by which each one's entry is found without a search. */
public final class Items {
    private final RStarTree<Integer> tree;
    private final ObjectArrayList<@Nullable Item<Integer>> byId = new ObjectArrayList<>();

    public Items(RStarTree<Integer> tree) {
        this.tree = tree;
    }

    public void insert(int id, double[] key) {
        ById.grow(byId, id);
        byId.set(id, tree.insert(id, key));
    }

    public void move(int id, double[] key) {
        tree.move(Objects.requireNonNull(byId.get(id)), key);
    }

    public void delete(int id) {
        tree.delete(Objects.requireNonNull(byId.set(id, null)));
    }

    /** The objects that a node holds directly. */
    public static IntList idsIn(Node<Integer> node) {
        return IntArrayList.toList(
                IntStream.range(0, node.level() == 0 ? node.size() : 0).map(node::value));
    }

    /** Checks the tree, and that each object's entry is the one in the table and passes a test of its key. */
    public void check(int objects, KeyTest test) {
        Operations.requireAllHeld(tree.root().id(), tree.check(), objects);
        for (Node<Integer> node : tree.nodes()) {
            for (int slot = 0; node.level() == 0 && slot < node.size(); slot++) {
                int id = node.value(slot);
                if (byId.get(id) != node.entry(slot) || !test.holds(id, node, slot)) {
                    throw new BrokenInvariant(node.id() + ": vehicle " + id + " is not where its entry says");
                }
            }
        }
    }

    /** Whether an object is where a leaf's slot says. */
    public interface KeyTest {
        boolean holds(int id, Node<Integer> leaf, int slot);
    }
}
