/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.NodeHeap;

/** Lets traffic run down to one node over all shortest paths, split equally at each node. For one thread. */
final class Spill {
    private final Graph graph;
    private final double[] arriving;
    private final NodeHeap farthestFirst = new NodeHeap();
    private long[] weights = {};
    private long[] distances = {};

    Spill(Graph graph) {
        this.graph = graph;
        arriving = new double[graph.nodeCount()];
    }

    /** Sets the positive link weights, and the distances to the destination under them. */
    void aim(long[] linkWeights, long[] distancesToEnd) {
        weights = linkWeights;
        distances = distancesToEnd;
    }

    void pour(int node, double amount) {
        if (arriving[node] == 0) {
            farthestFirst.add(-distances[node], node);
        }
        arriving[node] += Math.max(Double.MIN_NORMAL, amount);
    }

    /** Reports each link that carries some of what was poured, once, after all that lead to it. */
    void drain(Sink sink) {
        while (!farthestFirst.isEmpty()) {
            int node = farthestFirst.poll();
            int nextHops = 0;
            for (int link : graph.outgoing(node)) {
                nextHops += isNextHop(node, link) ? 1 : 0;
            }
            for (int link : graph.outgoing(node)) {
                if (isNextHop(node, link)) {
                    sink.carry(link, arriving[node] / nextHops);
                    pour(graph.destination(link), arriving[node] / nextHops);
                }
            }
            arriving[node] = 0;
        }
    }

    private boolean isNextHop(int node, int link) {
        return weights[link] + distances[graph.destination(link)] == distances[node];
    }

    @FunctionalInterface
    interface Sink {
        void carry(int link, double amount);
    }
}
