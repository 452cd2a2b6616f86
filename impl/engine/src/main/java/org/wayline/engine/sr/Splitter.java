/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.NodeHeap;

/** Splits the traffic of node segments over their links. It touches only a segment's own nodes. For one thread. */
final class Splitter {
    /** Takes out the error of floating point, so that three thirds are not rounded up to more than one. */
    private static final double JUST_UNDER_ONE = 1 - 1e-14;

    private final Graph graph;
    /** The part of the traffic that reaches each node in the heap; zero elsewhere. */
    private final double[] arriving;
    private final NodeHeap farthestFirst = new NodeHeap();

    Splitter(Graph graph) {
        this.graph = graph;
        arriving = new double[graph.nodeCount()];
    }

    /** Reports each link of a node segment once, after all that lead to it, with its share rounded up. */
    void split(int from, int to, long kbps, Shares shares) {
        var igp = Metric.of(graph, Objective.IGP, to);
        arriving[from] = 1;
        farthestFirst.add(0, from);
        while (!farthestFirst.isEmpty()) {
            int node = farthestFirst.poll();
            int nextHops = 0;
            for (int link : graph.outgoing(node)) {
                nextHops += isNextHop(igp, link) ? 1 : 0;
            }
            double part = Math.max(Double.MIN_NORMAL, arriving[node] / Math.max(1, nextHops));
            arriving[node] = 0;
            for (int link : graph.outgoing(node)) {
                if (isNextHop(igp, link)) {
                    int next = graph.destination(link);
                    shares.add(link, (long) Math.ceil(kbps * part * JUST_UNDER_ONE));
                    if (arriving[next] == 0) {
                        farthestFirst.add(-igp.remaining(next), next);
                    }
                    arriving[next] += part;
                }
            }
        }
    }

    private boolean isNextHop(Metric igp, int link) {
        return igp.weight(link) + igp.remaining(graph.destination(link)) == igp.remaining(graph.source(link));
    }

    /** Takes the kbit/s of each link. */
    @FunctionalInterface
    interface Shares {
        void add(int link, long kbps);
    }
}
