/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Arrays;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.MeasureTable;
import org.wayline.engine.graph.NodeHeap;

/**
 * The greatest sum over the IGP-shortest paths from one source to each node. A row takes O(m) from its DAG. A repair
 * visits the nodes behind the changed links in the DAG's order, and stops where a sum stays as it was.
 */
enum WorstBranches implements MeasureTable.Rule {
    RULE;

    @Override
    public long[] build(Graph graph, long[] weights, int source) {
        var dag = IgpRoutes.from(graph, source);
        var worst = new long[graph.nodeCount()];
        Arrays.setAll(worst, node -> dag.distances()[node] < Dijkstra.UNREACHABLE ? 0 : Dijkstra.UNREACHABLE);
        for (int link : dag.links()) {
            int next = graph.destination(link);
            worst[next] = Math.max(worst[next], worst[graph.source(link)] + weights[link]);
        }
        return worst;
    }

    @Override
    public long[] repair(Graph graph, long[] weights, int source, long[] row, int[] changedLinks) {
        var distances = IgpRoutes.from(graph, source).distances();
        var worst = row;
        var nearestFirst = new NodeHeap();
        addEnds(graph, distances, changedLinks, nearestFirst);
        while (!nearestFirst.isEmpty()) {
            int node = nearestFirst.poll();
            long sum = 0;
            for (int link : graph.incoming(node)) {
                if (isShortest(graph, distances, link)) {
                    sum = Math.max(sum, worst[graph.source(link)] + weights[link]);
                }
            }
            if (sum != worst[node]) {
                worst = worst == row ? row.clone() : worst;
                worst[node] = sum;
                addEnds(graph, distances, graph.outgoing(node), nearestFirst);
            }
        }
        return worst;
    }

    private static void addEnds(Graph graph, long[] distances, int[] links, NodeHeap nearestFirst) {
        for (int link : links) {
            int end = graph.destination(link);
            // A changed link may be down, and then its end may be out of reach.
            if (isShortest(graph, distances, link) && distances[end] < Dijkstra.UNREACHABLE) {
                nearestFirst.add(distances[end], end);
            }
        }
    }

    private static boolean isShortest(Graph graph, long[] distances, int link) {
        return distances[graph.source(link)] + graph.weights(Objective.IGP)[link] == distances[graph.destination(link)];
    }
}
