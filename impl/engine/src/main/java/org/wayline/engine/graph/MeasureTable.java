/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/**
 * A row of sums for each {@link Measure} and node, made on first use. While IGP routing stays the same, a later
 * snapshot's table inherits the rows, each with the links whose weight has changed since it was made, and repairs a row
 * when it is first used. Rows are never written, so snapshots share those that a change leaves alone. Thread-safe.
 */
public final class MeasureTable {
    /** With more changed links than this, most of a row is affected, and making it anew is as fast. */
    static final int MOST_CHANGES = 32;

    private static final int[] NO_LINKS = {};

    private final Graph graph;
    private final Rule rule;
    private final List<NodeCache<long[]>> rows;
    /** By measure, then node. An entry is cleared once its row is made. */
    private final AtomicReferenceArray<Inherited> inherited;

    MeasureTable(Graph graph, Rule rule) {
        this.graph = graph;
        this.rule = rule;
        rows = NodeCache.perMeasure(graph);
        inherited = new AtomicReferenceArray<>(Measure.ALL.size() * graph.nodeCount());
    }

    /** Returns a node's row. The array is shared, and must not be written. */
    public long[] row(Measure measure, int node) {
        return rows.get(measure.ordinal()).get(node, key -> make(measure, key));
    }

    /** Returns the table of a graph with the same IGP routing, in O(n + m) for each measure in use. */
    MeasureTable next(Graph later) {
        var next = new MeasureTable(later, rule);
        Measure.ALL.forEach(measure -> bequeath(measure, next));
        return next;
    }

    private void bequeath(Measure measure, MeasureTable heir) {
        int[] changed = null;
        // Rows of the same age share one list of links.
        var unions = new IdentityHashMap<int[], int[]>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            var held = rows.get(measure.ordinal()).held(node);
            var legacy = held == null ? inherited.get(slot(measure, node)) : new Inherited(held, NO_LINKS);
            if (legacy == null) {
                continue;
            }
            if (changed == null) {
                changed = differences(measure.weights(graph), measure.weights(heir.graph));
            }
            var links = unions.get(legacy.changedLinks);
            if (links == null) {
                links = IntStream.concat(Arrays.stream(legacy.changedLinks), Arrays.stream(changed)).distinct()
                    .limit(MOST_CHANGES + 1L).toArray();
                unions.put(legacy.changedLinks, links);
            }
            if (links.length <= MOST_CHANGES) {
                heir.inherited.setPlain(slot(measure, node), new Inherited(legacy.row, links));
            }
        }
    }

    private long[] make(Measure measure, int node) {
        var legacy = inherited.getAndSet(slot(measure, node), null);
        var row = legacy == null ? null : legacy.row.get();
        if (row == null) {
            return rule.build(graph, measure.weights(graph), node);
        }
        return legacy.changedLinks.length == 0 ? row
            : rule.repair(graph, measure.weights(graph), node, row, legacy.changedLinks);
    }

    private int slot(Measure measure, int node) {
        return measure.ordinal() * graph.nodeCount() + node;
    }

    private static int[] differences(long[] before, long[] after) {
        return IntStream.range(0, before.length).filter(link -> before[link] != after[link]).toArray();
    }

    /** How the rows of a table follow from the adjacency lists, the IGP metrics and the weights of one measure. */
    public interface Rule {
        long[] build(Graph graph, long[] weights, int node);

        /** Returns what {@link #build} would, given a row for weights that differ at most on the changed links. */
        long[] repair(Graph graph, long[] weights, int node, long[] row, int[] changedLinks);
    }

    private record Inherited(SoftReference<long[]> row, int[] changedLinks) {
    }
}
