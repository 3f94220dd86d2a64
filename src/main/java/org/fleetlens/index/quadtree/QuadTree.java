package org.fleetlens.index.quadtree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Contents;
import org.fleetlens.index.Counter;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.Lookahead;
import org.fleetlens.index.NearestSearch;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.Operations;
import org.fleetlens.index.Tracer;
import org.fleetlens.index.store.BucketStore;
import org.fleetlens.index.store.Positions;

/**
 * A bucket quadtree of ids. A leaf that overflows splits into four equal quadrants, and four that have emptied merge
 * again. The tree knows no positions: its {@link Owner} supplies them for a split, at whatever that costs.
 */
public final class QuadTree {
    /**
     * When the tree changes shape.
     *
     * @param capacity a leaf with more splits, unless it is at {@code maxDepth}: objects on one spot never separate
     * @param mergeLeafBelow a merge needs a leaf with fewer objects than this
     * @param mergeParentBelow and fewer than this in the leaf's parent
     * @param margin how far an object may be outside its quadrant
     */
    public record Rules(int capacity, int mergeLeafBelow, double mergeParentBelow, int maxDepth, double margin) {
        /** Merges at half the capacity. The gap keeps a border from flickering. */
        public static Rules plain(int capacity) {
            return new Rules(capacity, Integer.MAX_VALUE, (capacity + 1) / 2.0, 16, 0);
        }
    }

    /** The index that the tree belongs to. */
    public interface Owner {
        /** The leaf is about to split, so its objects' positions will be read. The newcomer's is known already. */
        default void locate(Quadrant leaf, int newcomer) {}

        /** An object has a new leaf. It is {@code handedOn} if a split or a merge moved it. */
        default void settled(int id, Quadrant leaf, boolean handedOn) {}

        /** A split or a merge is complete, however many levels it took. */
        default void reshaped() {}
    }

    private final Skeleton skeleton = new Skeleton();
    private final Quadrant root;
    private final Rules rules;
    private final BucketStore store;
    private final Positions positions;
    private final Tallies tallies;
    private final Owner owner;
    private final Tracer tracer;
    private final QuadSteps steps;
    private int made;

    /** The sum of what was fetched ahead. Keeping it keeps the compiler from dropping the reads. */
    @SuppressWarnings("UnusedVariable")
    private long fetched;

    /** Where the tree counts its changes of shape. */
    public record Tallies(Counter splits, Counter merges) {}

    /** {@code kind} is what the nodes are called. */
    public QuadTree(
            String kind, Box space, Rules rules, BucketStore store, Positions positions, Tallies tallies, Owner owner) {
        this.rules = rules;
        this.store = store;
        this.positions = positions;
        this.tallies = tallies;
        this.owner = owner;
        tracer = store.tracer();
        steps = new QuadSteps(tracer, rules);
        Point centre = space.centre();
        root = store.open(new Quadrant(
                kind,
                ++made,
                skeleton,
                Skeleton.ROOT,
                null,
                Box.around(centre.x(), centre.y(), Operations.sideOf(space) / 2),
                Box.EVERYWHERE,
                rules.margin));
        skeleton.put(root);
    }

    public Quadrant root() {
        return root;
    }

    public Quadrant leafAt(double x, double y) {
        return skeleton.quadrant(skeleton.leafAt(x, y));
    }

    /** For a {@link Lookahead}: reads what so many objects will need to go from their buckets to the leaves at these points. */
    public void fetch(int[] ids, double[] xs, double[] ys, int count) {
        int[] places = skeleton.leavesAt(xs, ys, count);
        for (int i = 0; i < count; i++) {
            fetched +=
                    store.bucketOf(ids[i]).size() + skeleton.quadrant(places[i]).size();
        }
        for (int i = 0; i < count; i++) {
            Quadrant leaf = skeleton.quadrant(places[i]);
            fetched += store.fetchEnd(store.bucketOf(ids[i])) + store.fetchEnd(leaf);
            fetched += Double.doubleToRawLongBits(
                    leaf.reach().minX() + leaf.reach().maxY());
        }
        for (int i = 0; i < count; i++) {
            fetched += store.fetchGap(ids[i]);
            places[i] = store.bucketOf(ids[i]) instanceof Quadrant old ? old.place : Skeleton.NONE;
        }
        // Higher up, the way from the old leaf is mostly the way to the new one.
        for (int level = 0; level < 3; level++) {
            for (int i = 0; i < count; i++) {
                fetched += skeleton.population(places[i]);
                places[i] = skeleton.parent(places[i]);
            }
        }
    }

    /** The reach of the quadrant that would own a point if the tree were split to its greatest depth. */
    public Box deepestReachAt(double x, double y) {
        Box square = root.square();
        Box reach = root.reach();
        for (int depth = 0; depth < rules.maxDepth; depth++) {
            Point middle = square.centre();
            reach = Quadrant.quarter(reach, middle, x > middle.x(), y > middle.y(), true);
            square = Quadrant.quarter(square, middle, x > middle.x(), y > middle.y(), false);
        }
        return reach;
    }

    /** The object must be within the leaf's range. */
    public void insert(int id, Quadrant leaf) {
        skeleton.add(leaf.place, 1);
        store.put(id, leaf);
        if (tracer.isDetailed()) {
            steps.inserted(id, leaf);
        }
        if (overflows(leaf)) {
            if (tracer.isOn()) {
                steps.overflows(leaf);
            }
            owner.locate(leaf, id);
            store.read(leaf);
            split(leaf, store.close(leaf), id);
            if (tracer.isDetailed()) {
                steps.split(leaf);
            }
            owner.reshaped();
        } else {
            owner.settled(id, leaf, false);
        }
    }

    /** Takes an object out. Call {@link #mergeAbove} once it has been filed again: it may only have gone next door. */
    public Quadrant remove(int id) {
        Quadrant leaf = (Quadrant) store.take(id);
        skeleton.add(leaf.place, -1);
        if (tracer.isDetailed()) {
            steps.removed(id, leaf);
        }
        return leaf;
    }

    /** Merges as many levels above a leaf as the rules allow. */
    public void mergeAbove(Quadrant leaf) {
        int place = leaf.place;
        while (place != Skeleton.ROOT
                && skeleton.population(place) < rules.mergeLeafBelow
                && skeleton.population(skeleton.parent(place)) < rules.mergeParentBelow) {
            place = skeleton.parent(place);
        }
        if (place != leaf.place) {
            Quadrant top = skeleton.quadrant(place);
            if (tracer.isOn()) {
                steps.merging(top);
            }
            IntArrayList gathered = new IntArrayList();
            gather(top, gathered);
            fill(top, gathered.toIntArray(), -1);
            owner.reshaped();
        }
    }

    private boolean overflows(Quadrant leaf) {
        return leaf.population() > rules.capacity && leaf.depth < rules.maxDepth;
    }

    /** Each object is told only its final quadrant, however many levels the split goes down. */
    private void split(Quadrant quadrant, int[] ids, int newcomer) {
        tallies.splits.count();
        int first = skeleton.split(quadrant.place, quadrant.square().centre());
        quadrant.children = IntStream.range(0, 4)
                .mapToObj(corner -> quadrant.makeChild(++made, first, corner, rules.margin))
                .toList();
        quadrant.children.forEach(skeleton::put);
        int[] places = new int[ids.length];
        Arrays.setAll(places, i -> skeleton.childAt(quadrant.place, positions.x(ids[i]), positions.y(ids[i])));
        for (Quadrant child : quadrant.children) {
            IntArrayList own = new IntArrayList(ids.length);
            for (int i = 0; i < ids.length; i++) {
                if (places[i] == child.place) {
                    own.add(ids[i]);
                }
            }
            int[] inside = own.toIntArray();
            skeleton.setPopulation(child.place, inside.length);
            if (overflows(child)) {
                split(child, inside, newcomer);
            } else {
                fill(child, inside, newcomer);
            }
        }
    }

    private void gather(Quadrant quadrant, IntArrayList gathered) {
        if (quadrant.isLeaf()) {
            store.read(quadrant);
            gathered.addAll(IntArrayList.wrap(store.close(quadrant)));
        } else {
            tallies.merges.count();
            quadrant.children.forEach(child -> gather(child, gathered));
            quadrant.children = List.of();
            skeleton.merge(quadrant.place);
        }
    }

    private void fill(Quadrant leaf, int[] ids, int newcomer) {
        store.fill(store.open(leaf), ids);
        for (int id : ids) {
            owner.settled(id, leaf, id != newcomer);
        }
    }

    /** Visits the quadrants whose ranges meet a box, parents first. */
    public void search(Box box, Consumer<Quadrant> visitor) {
        search(root, box, visitor);
    }

    private static void search(Quadrant quadrant, Box box, Consumer<Quadrant> visitor) {
        if (quadrant.range().meets(box)) {
            visitor.accept(quadrant);
            for (int corner = 0; corner < quadrant.children.size(); corner++) {
                search(quadrant.children.get(corner), box, visitor);
            }
        }
    }

    /** Visits the quadrants as a nearest search comes to them. */
    public void offer(NearestSearch search, Consumer<Quadrant> visitor) {
        offer(root, search, visitor);
    }

    private static void offer(Quadrant quadrant, NearestSearch search, Consumer<Quadrant> visitor) {
        search.offer(quadrant.range(), () -> {
            visitor.accept(quadrant);
            quadrant.children.forEach(child -> offer(child, search, visitor));
        });
    }

    /** Every quadrant, parents first. */
    public List<Quadrant> quadrants() {
        List<Quadrant> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).children);
        }
        return all;
    }

    public Contents contents() {
        return Contents.ofCapacity(root.id().kind(), rules.capacity);
    }

    /** Each quadrant in one role. A tree with a margin shows it round the leaves. */
    public List<IndexNode> describe(BoxRole role, Function<Quadrant, List<NodeId>> links) {
        List<IndexNode> nodes = new ArrayList<>();
        for (Quadrant quadrant : quadrants()) {
            IndexNode.Outline own = new IndexNode.Outline(role, quadrant.square());
            nodes.add(new IndexNode(
                    quadrant.id(),
                    quadrant.parentId(),
                    quadrant.depth,
                    rules.margin > 0 && quadrant.isLeaf()
                            ? List.of(
                                    own,
                                    new IndexNode.Outline(
                                            BoxRole.BORDER, quadrant.square().grownBy(rules.margin)))
                            : List.of(own),
                    quadrant.ids(),
                    links.apply(quadrant)));
        }
        return nodes;
    }

    public void check() {
        for (Quadrant quadrant : quadrants()) {
            NodeId id = quadrant.id();
            int held = quadrant.size()
                    + quadrant.children.stream()
                            .mapToInt(child -> child.population())
                            .sum();
            BrokenInvariant.require(
                    quadrant.population() == held, id, "counts %d vehicles but has %d", quadrant.population(), held);
            if (quadrant.isLeaf()) {
                BrokenInvariant.require(!overflows(quadrant), id, "holds %d vehicles, above its capacity", held);
            } else {
                BrokenInvariant.require(quadrant.size() == 0, id, "holds vehicles but is not a leaf");
                BrokenInvariant.require(
                        held >= Math.min(rules.mergeLeafBelow, rules.mergeParentBelow),
                        id,
                        "should have merged at %d vehicles",
                        held);
            }
            store.check(
                    quadrant, positions, object -> quadrant.range(), rules.margin > 0 ? "augmented border" : id.kind());
        }
    }
}
