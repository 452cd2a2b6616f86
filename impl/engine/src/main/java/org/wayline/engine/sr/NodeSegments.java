/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Arrays;
import java.util.List;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.NodeCache;

/** What a node segment costs in one snapshot: the sum over its worst ECMP branch. A row takes O(m) from its DAG. */
final class NodeSegments {
    private final Graph graph;
    private final List<NodeCache<long[]>> byMeasure;

    private NodeSegments(Graph graph) {
        this.graph = graph;
        byMeasure = NodeCache.perMeasure(graph);
    }

    static NodeSegments of(Graph graph) {
        return graph.snapshotTable(NodeSegments.class, NodeSegments::new);
    }

    /** Returns the value of the segment from the source to each node, or {@link Dijkstra#UNREACHABLE}. */
    long[] from(int source, Measure measure) {
        return measure == Measure.IGP_COST ? IgpRoutes.from(graph, source).distances()
            : byMeasure.get(measure.ordinal()).get(source, node -> worstBranches(node, measure));
    }

    private long[] worstBranches(int source, Measure measure) {
        var dag = IgpRoutes.from(graph, source);
        var weights = measure.weights(graph);
        var worst = new long[graph.nodeCount()];
        Arrays.setAll(worst, node -> dag.distances()[node] < Dijkstra.UNREACHABLE ? 0 : Dijkstra.UNREACHABLE);
        for (int link : dag.links()) {
            int next = graph.destination(link);
            worst[next] = Math.max(worst[next], worst[graph.source(link)] + weights[link]);
        }
        return worst;
    }
}
