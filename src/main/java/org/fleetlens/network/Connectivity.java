package org.fleetlens.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What can be reached from where, over the states of some {@link TurnRules} and the turns between them. */
public final class Connectivity {
    private final RoadNetwork network;
    private final TurnRules rules;

    /** The turns from state s lead to to[first[s]] up to to[first[s + 1] - 1], and {@code from} has the same backwards. */
    private final int[] first;

    private final int[] to;
    private final int[] firstFrom;
    private final int[] from;

    /** Only open arcs can be entered, but any can be left. */
    public Connectivity(RoadNetwork network, TurnRules rules, IntPredicate open) {
        this.network = network;
        this.rules = rules;
        int states = rules.stateCount();
        first = new int[states + 1];
        firstFrom = new int[states + 1];
        IntArrayList heads = new IntArrayList();
        for (int state = 0; state < states; state++) {
            int junction = network.head(rules.arcOf(state));
            for (int slot = network.firstOut(junction); slot < network.firstOut(junction + 1); slot++) {
                int arc = network.outArc(slot);
                if (open.test(arc) && rules.allows(state, arc)) {
                    heads.add(rules.next(state, arc));
                    firstFrom[heads.topInt() + 1]++;
                }
            }
            first[state + 1] = heads.size();
        }
        to = heads.toIntArray();
        for (int state = 0; state < states; state++) {
            firstFrom[state + 1] += firstFrom[state];
        }
        from = new int[to.length];
        int[] next = firstFrom.clone();
        for (int state = 0; state < states; state++) {
            for (int turn = first[state]; turn < first[state + 1]; turn++) {
                from[next[to[turn]]++] = state;
            }
        }
    }

    /** The strongly connected parts in which a vehicle can drive on for ever, by Kosaraju's two searches. */
    public List<IntList> parts() {
        IntArrayList finished = finishingOrder();
        BitSet taken = new BitSet();
        List<IntList> parts = new ArrayList<>();
        while (!finished.isEmpty()) {
            int root = finished.popInt();
            if (!taken.get(root)) {
                IntList part = spread(IntList.of(root), firstFrom, from, taken);
                if (part.size() > 1
                        || IntStream.range(first[root], first[root + 1]).anyMatch(turn -> to[turn] == root)) {
                    parts.add(part);
                }
            }
        }
        return parts;
    }

    /** The part with the most road in it; empty if there is none. */
    public IntList longestPart() {
        IntList longest = IntList.of();
        double most = -1;
        for (IntList part : parts()) {
            double metres = metresIn(part);
            if (metres > most) {
                most = metres;
                longest = part;
            }
        }
        return longest;
    }

    private double metresIn(IntList part) {
        BitSet seen = new BitSet();
        DoubleSummaryStatistics metres = new DoubleSummaryStatistics();
        for (int i = 0; i < part.size(); i++) {
            int road = RoadNetwork.roadOf(rules.arcOf(part.getInt(i)));
            if (!seen.get(road)) {
                seen.set(road);
                metres.accept(network.length(road));
            }
        }
        return metres.getSum();
    }

    public BitSet reachedFrom(IntList states) {
        BitSet reached = new BitSet();
        spread(states, first, to, reached);
        return reached;
    }

    public BitSet leadingTo(IntList states) {
        BitSet reached = new BitSet();
        spread(states, firstFrom, from, reached);
        return reached;
    }

    /** Returns the states that it has added. */
    private static IntList spread(IntList roots, int[] firstEdge, int[] ends, BitSet reached) {
        IntArrayList found = new IntArrayList(roots);
        roots.forEach(reached::set);
        for (int done = 0; done < found.size(); done++) {
            for (int edge = firstEdge[found.getInt(done)]; edge < firstEdge[found.getInt(done) + 1]; edge++) {
                if (!reached.get(ends[edge])) {
                    reached.set(ends[edge]);
                    found.add(ends[edge]);
                }
            }
        }
        return found;
    }

    /** Depth first, with a stack of its own, since a large map would overflow the thread's. */
    private IntArrayList finishingOrder() {
        IntArrayList finished = new IntArrayList(first.length);
        IntArrayList path = new IntArrayList();
        BitSet seen = new BitSet();
        int[] next = first.clone();
        for (int root = seen.nextClearBit(0); root < first.length - 1; root = seen.nextClearBit(root)) {
            seen.set(root);
            path.push(root);
            while (!path.isEmpty()) {
                int state = path.topInt();
                if (next[state] == first[state + 1]) {
                    finished.add(path.popInt());
                } else if (!seen.get(to[next[state]++])) {
                    seen.set(to[next[state] - 1]);
                    path.push(to[next[state] - 1]);
                }
            }
        }
        return finished;
    }
}
