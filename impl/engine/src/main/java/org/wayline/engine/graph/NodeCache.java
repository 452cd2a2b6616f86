/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * One row of a table per node, made on first use. A full table grows with the square of the network, so rows are held
 * softly: when memory runs short they are dropped, and made again. Thread-safe.
 *
 * @param <T> the kind of row, which must not change once it is made
 */
public final class NodeCache<T> {
    private final AtomicReferenceArray<SoftReference<T>> rows;

    public NodeCache(Graph graph) {
        rows = new AtomicReferenceArray<>(graph.nodeCount());
    }

    /** Returns a cache for each {@link Measure}, by its ordinal. */
    public static List<NodeCache<long[]>> perMeasure(Graph graph) {
        return Measure.ALL.stream().map(measure -> new NodeCache<long[]>(graph)).toList();
    }

    public T get(int node, IntFunction<T> factory) {
        var held = rows.get(node);
        var row = held == null ? null : held.get();
        if (row == null) {
            row = factory.apply(node);
            rows.set(node, new SoftReference<>(row));
        }
        return row;
    }

    /** Returns the reference to a node's row, or null if none was made. */
    SoftReference<T> held(int node) {
        return rows.get(node);
    }
}
