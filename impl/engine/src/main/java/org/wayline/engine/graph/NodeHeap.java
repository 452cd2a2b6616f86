/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.Arrays;

/** A binary heap of numbers, least key first. Entries are never updated: add again, and skip the stale ones. */
public final class NodeHeap {
    private long[] keys = new long[64];
    private int[] values = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public long leastKey() {
        return keys[0];
    }

    public void add(long key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) / 2] > key) {
            at = move((at - 1) / 2, at);
        }
        keys[at] = key;
        values[at] = value;
    }

    /** Removes the entry with the least key, and returns its value. */
    public int poll() {
        final int least = values[0];
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= keys[size]) {
                break;
            }
            at = move(child, at);
        }
        move(size, at);
        return least;
    }

    private int move(int from, int to) {
        keys[to] = keys[from];
        values[to] = values[from];
        return from;
    }
}
