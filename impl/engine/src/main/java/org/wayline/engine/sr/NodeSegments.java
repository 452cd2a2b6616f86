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
import org.wayline.engine.graph.NodeCache;

/** What a node segment costs in one snapshot: the sum over its worst ECMP branch. A row takes O(m) from its DAG. */
final class NodeSegments {
    private final Graph graph;
    private final NodeCache<long[]> teCosts;
    private final NodeCache<long[]> delays;

    private NodeSegments(Graph graph) {
        this.graph = graph;
        teCosts = new NodeCache<>(graph);
        delays = new NodeCache<>(graph);
    }

    static NodeSegments of(Graph graph) {
        return graph.snapshotTable(NodeSegments.class, NodeSegments::new);
    }

    /** Returns the value of the segment from the source to each node, or {@link Dijkstra#UNREACHABLE}. */
    long[] from(int source, Objective objective) {
        return switch (objective) {
            case IGP -> IgpRoutes.from(graph, source).distances();
            case TE -> teCosts.get(source, node -> worstBranches(node, objective));
            case DELAY -> delays.get(source, node -> worstBranches(node, objective));
        };
    }

    private long[] worstBranches(int source, Objective objective) {
        var dag = IgpRoutes.from(graph, source);
        var weights = graph.weights(objective);
        var worst = new long[graph.nodeCount()];
        Arrays.setAll(worst, node -> dag.distances()[node] < Dijkstra.UNREACHABLE ? 0 : Dijkstra.UNREACHABLE);
        for (int link : dag.links()) {
            int next = graph.destination(link);
            worst[next] = Math.max(worst[next], worst[graph.source(link)] + weights[link]);
        }
        return worst;
    }
}
