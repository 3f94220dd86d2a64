package org.fleetlens.index.rtree;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.NodeId;
import org.jspecify.annotations.Nullable;

/** What an R*-tree node holds: a user's {@link Item} in a leaf, or a {@link Node} one level down. */
public abstract sealed class Entry<T> permits Entry.Item, Entry.Node {
    Box box;

    @Nullable
    Node<T> parent;

    Entry(Box box) {
        this.box = box;
    }

    public final Box box() {
        return box;
    }

    public final @Nullable Node<T> parent() {
        return parent;
    }

    /** The level of the node that may hold this entry. */
    abstract int holderLevel();

    /** A stored value. It is also the handle by which the value is resized or deleted, with no search. */
    public static final class Item<T> extends Entry<T> {
        private final T value;

        Item(T value, Box box) {
            super(box);
            this.value = value;
        }

        public T value() {
            return value;
        }

        @Override
        int holderLevel() {
            return 0;
        }
    }

    /** A node, whose box is the minimum bounding rectangle of its entries. Leaves are at level 0. */
    public static final class Node<T> extends Entry<T> {
        final List<Entry<T>> entries = new ArrayList<>();
        final int level;
        private final int number;

        Node(int number, int level) {
            super(Box.around(0, 0, 0));
            this.number = number;
            this.level = level;
        }

        public NodeId id() {
            return new NodeId("R* node", number);
        }

        public int level() {
            return level;
        }

        public int size() {
            return entries.size();
        }

        public Entry<T> entry(int i) {
            return entries.get(i);
        }

        @Override
        int holderLevel() {
            return level + 1;
        }

        void adopt(Entry<T> entry) {
            entries.add(entry);
            entry.parent = this;
        }

        void tighten() {
            if (!entries.isEmpty()) {
                box = cover(entries);
            }
        }
    }

    static <T> Box cover(List<Entry<T>> entries) {
        Box cover = entries.get(0).box;
        for (int i = 1; i < entries.size(); i++) {
            cover = cover.union(entries.get(i).box);
        }
        return cover;
    }
}
