package org.fleetlens.common;

import java.util.Arrays;

/**
 * A 4-ary heap of int items with long keys, for shortest-path searches. It has no decrease-key: a search pushes an
 * item again and ignores the stale entry when it surfaces.
 */
public final class MinHeap {
    private long[] keys = new long[64];
    private int[] items = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public long minKey() {
        return keys[0];
    }

    public void push(long key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int slot = size++;
        while (slot > 0) {
            int parent = (slot - 1) >> 2;
            if (keys[parent] <= key) {
                break;
            }
            keys[slot] = keys[parent];
            items[slot] = items[parent];
            slot = parent;
        }
        keys[slot] = key;
        items[slot] = item;
    }

    /** Removes the item with the least key. */
    public int pop() {
        int top = items[0];
        long key = keys[--size];
        int item = items[size];
        int slot = 0;
        for (int first = 1; first < size; first = 4 * slot + 1) {
            int least = first;
            for (int child = first + 1, end = Math.min(first + 4, size); child < end; child++) {
                if (keys[child] < keys[least]) {
                    least = child;
                }
            }
            if (keys[least] >= key) {
                break;
            }
            keys[slot] = keys[least];
            items[slot] = items[least];
            slot = least;
        }
        keys[slot] = key;
        items[slot] = item;
        return top;
    }
}
