package org.fleetlens.index.history;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.fleetlens.index.Stretch;
import org.fleetlens.index.rtree.Entry.Node;
import org.fleetlens.network.Way;

/**
 * Searches some bottom trees, each once for its whole ordered set of intervals.
 *
 * <p>The trees are small and lie all over the memory, so one at a time the processor would mostly wait. They are
 * therefore searched together, a level at a time, and a level's nodes are fetched before any is looked at.
 */
final class Descent {
    private static final int KEYS_IN_A_CACHE_LINE = 8;

    private final double since;
    private final double until;
    private final IntPredicate wanted;
    private final Consumer<Stretch> pieces;
    private final List<Bottom> bottoms = new ArrayList<>();
    private final List<double[]> intervals = new ArrayList<>();
    /** The nodes of the level in hand, each with the place of its tree. */
    private List<Node<Way>> nodes = new ArrayList<>();

    private IntArrayList owners = new IntArrayList();
    /** The sum of what was fetched. Nothing needs it, but without it the compiler would drop the fetching. */
    double fetched;

    Descent(double since, double until, IntPredicate wanted, Consumer<Stretch> pieces) {
        this.since = since;
        this.until = until;
        this.wanted = wanted;
        this.pieces = pieces;
    }

    /** Fetches what is read of these trees before their nodes are. */
    void expect(List<Bottom> trees) {
        double sum = 0;
        for (Bottom bottom : trees) {
            sum += bottom.way.number();
        }
        for (Bottom bottom : trees) {
            sum += bottom.way.box().minX()
                    + bottom.way.length()
                    + bottom.open.size()
                    + bottom.tree.root().size();
        }
        fetched += sum;
    }

    void add(Bottom bottom, double[] itsIntervals) {
        owners.add(bottoms.size());
        bottoms.add(bottom);
        intervals.add(itsIntervals);
    }

    /** Returns how many movements it tested in each tree. */
    int[] run() {
        int[] tested = new int[bottoms.size()];
        for (int i = 0; i < bottoms.size(); i++) {
            nodes.add(bottoms.get(i).tree.root());
            for (Track track : bottoms.get(i).open) {
                tested[i]++;
                if (track.start <= until && track.end >= since) {
                    track.open().clip(intervals.get(i), since, until, pieces);
                }
            }
        }
        while (!nodes.isEmpty()) {
            fetch();
            searchLevel(tested);
        }
        return tested;
    }

    private void fetch() {
        double sum = 0;
        for (Node<Way> node : nodes) {
            sum += node.keys().length;
        }
        for (Node<Way> node : nodes) {
            double[] keys = node.keys();
            for (int at = 0, end = Bottom.STRIDE * node.size(); at < end; at += KEYS_IN_A_CACHE_LINE) {
                sum += keys[at];
            }
        }
        fetched += sum;
    }

    private void searchLevel(int[] tested) {
        List<Node<Way>> next = new ArrayList<>();
        IntArrayList nextOwners = new IntArrayList();
        IntArrayList slots = new IntArrayList();

        for (int i = 0; i < nodes.size(); i++) {
            Node<Way> node = nodes.get(i);
            Bottom bottom = bottoms.get(owners.getInt(i));
            double[] own = intervals.get(owners.getInt(i));
            double[] keys = node.keys();
            bottom.tree.read(node);
            tested[owners.getInt(i)] += node.level() == 0 ? node.size() : 0;
            for (int slot = 0, at = 0; slot < node.size(); slot++, at += Bottom.STRIDE) {
                if (Math.min(until - keys[at], keys[at + 2] - since) < 0 || !meets(own, keys[at + 1], keys[at + 3])) {
                    continue;
                }
                if (node.level() > 0) {
                    next.add(node);
                    slots.add(slot);
                    nextOwners.add(owners.getInt(i));
                } else if (wanted.test(Bottom.idAt(keys, at))) {
                    bottom.movement(node, slot).clip(own, since, until, pieces);
                }
            }
        }
        for (int i = 0; i < next.size(); i++) {
            next.set(i, next.get(i).child(slots.getInt(i)));
        }
        nodes = next;
        owners = nextOwners;
    }

    private static boolean meets(double[] intervals, double low, double high) {
        int first = Stretch.firstReaching(intervals, low);
        return first < intervals.length && intervals[first] <= high;
    }
}
