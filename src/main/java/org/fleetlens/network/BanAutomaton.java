package org.fleetlens.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.List;
import org.fleetlens.common.Immutable;

/**
 * Recognises banned sequences of arcs as a vehicle drives, in the manner of Aho and Corasick. A <em>state</em> is the
 * longest end of what has been driven that begins some ban. State a is arc a alone, and the states after the arcs are
 * the beginnings of two or more arcs, which only restrictions via ways have.
 */
@Immutable
final class BanAutomaton {
    private final int arcs;

    /** For each state past the arcs: its last arc, and the state of its longest proper end. */
    private final IntArrayList lastArc = new IntArrayList();

    private final IntArrayList shorter = new IntArrayList();

    /** By state and arc. */
    private final Long2IntOpenHashMap longer = new Long2IntOpenHashMap();

    private final LongOpenHashSet banned = new LongOpenHashSet();

    /** The arcs that some ban goes on from. All others need no look-up. */
    private final BitSet watched = new BitSet();

    BanAutomaton(int arcs, List<IntList> bans) {
        this.arcs = arcs;
        int[] states = bans.stream().mapToInt(ban -> ban.getInt(0)).toArray();
        int longest = bans.stream().mapToInt(IntList::size).max().orElse(0);
        // Level by level, so that every shorter state is there before it is needed.
        for (int depth = 1; depth < longest; depth++) {
            for (int i = 0; i < states.length; i++) {
                IntList ban = bans.get(i);
                if (depth < ban.size()) {
                    watched.set(ban.getInt(depth - 1));
                    if (depth == ban.size() - 1) {
                        banned.add(key(states[i], ban.getInt(depth)));
                    } else {
                        states[i] = extend(states[i], ban.getInt(depth));
                    }
                }
            }
        }
    }

    private int extend(int state, int arc) {
        if (!longer.containsKey(key(state, arc))) {
            shorter.add(state < arcs ? arc : next(shorter.getInt(state - arcs), arc));
            lastArc.add(arc);
            longer.put(key(state, arc), stateCount() - 1);
        }
        return longer.get(key(state, arc));
    }

    int stateCount() {
        return arcs + lastArc.size();
    }

    int arcOf(int state) {
        return state < arcs ? state : lastArc.getInt(state - arcs);
    }

    int next(int state, int arc) {
        if (watched.get(arcOf(state))) {
            for (int end = state; end >= 0; end = shorterThan(end)) {
                int found = longer.getOrDefault(key(end, arc), -1);
                if (found >= 0) {
                    return found;
                }
            }
        }
        return arc;
    }

    boolean bans(int state, int arc) {
        if (watched.get(arcOf(state))) {
            for (int end = state; end >= 0; end = shorterThan(end)) {
                if (banned.contains(key(end, arc))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds the arcs from whose ends a ban goes on. */
    void markWatched(BitSet set) {
        set.or(watched);
    }

    private int shorterThan(int state) {
        return state < arcs ? -1 : shorter.getInt(state - arcs);
    }

    private static long key(int state, int arc) {
        return ((long) state << 32) | arc;
    }
}
