package org.fleetlens.index.rtree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.NodeId;
import org.jspecify.annotations.Nullable;

/** What an R*-tree node holds: a user's {@link Item} in a leaf, or a {@link Node} one level down. Its key is kept by its parent. */
public abstract sealed class Entry<T> permits Entry.Item, Entry.Node {
    @Nullable
    Node<T> parent;

    /** Where the entry is now. The root's box means nothing while it is empty. */
    public Box box() {
        return Objects.requireNonNull(parent).box(parent.slotOf(this));
    }

    public final @Nullable Node<T> parent() {
        return parent;
    }

    /** The level of the node that may hold this entry. */
    abstract int holderLevel();

    /** A stored value. It is also the handle by which the value is moved or deleted, with no search. */
    public static final class Item<T> extends Entry<T> {
        private final T value;

        Item(T value) {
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

    /** A node, with its entries' keys end to end in one array. Leaves are at level 0. */
    public static final class Node<T> extends Entry<T> {
        final int level;
        final long page;
        double[] keys;
        private final Bounds bounds;
        private final int stride;
        private final int number;
        private final List<Entry<T>> entries = new ArrayList<>(2);
        /** The same as the list's, which a search then need not fetch from memory. */
        private int size;

        Node(int number, int level, Bounds bounds, long page) {
            this.number = number;
            this.level = level;
            this.bounds = bounds;
            this.page = page;
            stride = bounds.stride();
            keys = new double[2 * stride];
        }

        public NodeId id() {
            return new NodeId("R* node", number);
        }

        public int level() {
            return level;
        }

        public int size() {
            return size;
        }

        public Entry<T> entry(int slot) {
            return entries.get(slot);
        }

        public Node<T> child(int slot) {
            return (Node<T>) entries.get(slot);
        }

        public T value(int slot) {
            return ((Item<T>) entries.get(slot)).value();
        }

        /** The live keys, for searches to read. */
        public double[] keys() {
            return keys;
        }

        public Box box(int slot) {
            return bounds.box(keys, slot * stride);
        }

        @Override
        public Box box() {
            return parent != null ? super.box() : bounds.box(cover(new double[stride]), 0);
        }

        /** For keys that stand still. */
        public boolean meets(int slot, Box box) {
            int at = slot * stride;
            return Math.min(
                            Math.min(box.maxX() - keys[at], box.maxY() - keys[at + 1]),
                            Math.min(keys[at + 2] - box.minX(), keys[at + 3] - box.minY()))
                    >= 0;
        }

        @Override
        int holderLevel() {
            return level + 1;
        }

        public int slotOf(Entry<T> entry) {
            int slot = 0;
            while (entries.get(slot) != entry) {
                slot++;
            }
            return slot;
        }

        void add(Entry<T> entry, double[] from, int at) {
            if (keys.length == size() * stride) {
                keys = Arrays.copyOf(keys, (size() + 1 + size() / 4) * stride);
            }
            System.arraycopy(from, at, keys, size() * stride, stride);
            entries.add(entry);
            size++;
            entry.parent = this;
        }

        /** The last entry takes its slot. */
        void remove(int slot) {
            int last = size() - 1;
            System.arraycopy(keys, last * stride, keys, slot * stride, stride);
            entries.set(slot, entries.get(last));
            entries.remove(last);
            size--;
        }

        /** Empties the node. The keys of the entries that it returns are in the array that it had. */
        List<Entry<T>> takeAll() {
            List<Entry<T>> all = List.copyOf(entries);
            entries.clear();
            size = 0;
            keys = new double[keys.length];
            return all;
        }

        /** The tightest key round the entries, in the array given. */
        double[] cover(double[] into) {
            bounds.start(into, keys, 0);
            for (int at = stride, end = size() * stride; at < end; at += stride) {
                bounds.include(into, keys, at);
            }
            return into;
        }
    }
}
