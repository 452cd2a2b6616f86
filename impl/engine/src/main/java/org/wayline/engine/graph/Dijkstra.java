/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Least sums of link weights from or to one node, in O(m log m) (Dijkstra, 1959). */
public final class Dijkstra {
    /** The distance of a node that cannot be reached. Adding a few of these does not overflow. */
    public static final long UNREACHABLE = Long.MAX_VALUE / 8;

    private Dijkstra() {
    }

    /** Returns the distance from the root to each node, over the usable links. */
    public static long[] from(Graph graph, int root, long[] weights, IntPredicate usable) {
        return search(graph, root, weights, usable, true);
    }

    /** Returns the distance from each node to the root, over the usable links. */
    public static long[] to(Graph graph, int root, long[] weights, IntPredicate usable) {
        return search(graph, root, weights, usable, false);
    }

    private static long[] search(Graph graph, int root, long[] weights, IntPredicate usable, boolean forward) {
        var distances = new long[graph.nodeCount()];
        Arrays.fill(distances, UNREACHABLE);
        distances[root] = 0;
        var heap = new NodeHeap();
        heap.add(0, root);
        settle(graph, distances, heap, weights, usable, forward);
        return distances;
    }

    /** Lowers the distances to what the nodes in the heap lead to. */
    static void settle(Graph graph, long[] distances, NodeHeap heap, long[] weights, IntPredicate usable,
            boolean forward) {
        while (!heap.isEmpty()) {
            long distance = heap.leastKey();
            int node = heap.poll();
            if (distance > distances[node]) {
                continue;
            }
            for (int link : forward ? graph.outgoing(node) : graph.incoming(node)) {
                int next = forward ? graph.destination(link) : graph.source(link);
                long reached = distance + weights[link];
                if (reached < distances[next] && usable.test(link)) {
                    distances[next] = reached;
                    heap.add(reached, next);
                }
            }
        }
    }
}
