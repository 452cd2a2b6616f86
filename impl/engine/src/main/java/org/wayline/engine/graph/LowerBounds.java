/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.stream.IntStream;

/**
 * The least sum from each node to one target. A repair forgets the distances that no path bears out any more, then
 * runs Dijkstra's algorithm from the edge of what is left. It touches only the affected nodes and their neighbours
 * (Ramalingam and Reps, "On the Computational Complexity of Dynamic Graph Problems", 1996), and copies the row.
 */
enum LowerBounds implements MeasureTable.Rule {
    RULE;

    @Override
    public long[] build(Graph graph, long[] weights, int target) {
        return Dijkstra.to(graph, target, weights, link -> true);
    }

    @Override
    public long[] repair(Graph graph, long[] weights, int target, long[] row, int[] changedLinks) {
        if (holds(graph, weights, target, row, changedLinks)) {
            return row;
        }
        var distances = row.clone();
        var heap = new NodeHeap();
        for (int node : forget(graph, weights, target, distances, changedLinks)) {
            long least = leastOverLinks(graph, weights, distances, node, 0);
            if (least < distances[node]) {
                distances[node] = least;
                heap.add(least, node);
            }
        }
        Dijkstra.settle(graph, distances, heap, weights, link -> true, false);
        return distances;
    }

    private static boolean holds(Graph graph, long[] weights, int target, long[] row, int[] changedLinks) {
        for (int link : changedLinks) {
            int node = graph.source(link);
            if (weights[link] + row[graph.destination(link)] < row[node]
                    || isUnfounded(graph, weights, target, row, node)) {
                return false;
            }
        }
        return true;
    }

    /** Makes the unfounded distances unreachable. Returns the nodes that may have a link to a shorter one. */
    private static int[] forget(Graph graph, long[] weights, int target, long[] distances, int[] changedLinks) {
        var open = IntStream.builder();
        var suspects = new NodeHeap();
        for (int link : changedLinks) {
            open.add(graph.source(link));
            suspects.add(0, graph.source(link));
        }
        while (!suspects.isEmpty()) {
            int node = suspects.poll();
            if (isUnfounded(graph, weights, target, distances, node)) {
                for (int link : graph.incoming(node)) {
                    if (weights[link] + distances[node] <= distances[graph.source(link)]) {
                        suspects.add(0, graph.source(link));
                    }
                }
                distances[node] = Dijkstra.UNREACHABLE;
                open.add(node);
            }
        }
        return open.build().toArray();
    }

    // Links of no weight do not count: the nodes on a cycle of them would vouch for each other.
    private static boolean isUnfounded(Graph graph, long[] weights, int target, long[] distances, int node) {
        return node != target && leastOverLinks(graph, weights, distances, node, 1) > distances[node];
    }

    private static long leastOverLinks(Graph graph, long[] weights, long[] distances, int node, long leastWeight) {
        long least = Dijkstra.UNREACHABLE;
        for (int link : graph.outgoing(node)) {
            if (weights[link] >= leastWeight) {
                least = Math.min(least, weights[link] + distances[graph.destination(link)]);
            }
        }
        return least;
    }
}
