/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.MeasureTable;

/** What a node segment costs in one snapshot: the sum over its worst ECMP branch. */
public final class NodeSegments {
    private final Graph graph;
    private final MeasureTable worstBranches;

    private NodeSegments(Graph graph) {
        this.graph = graph;
        worstBranches = graph.measureTable(WorstBranches.RULE);
    }

    public static NodeSegments of(Graph graph) {
        return new NodeSegments(graph);
    }

    /** Returns the value of the segment to each node, or {@link Dijkstra#UNREACHABLE}. The array is shared. */
    public long[] from(int source, Measure measure) {
        return measure == Measure.IGP_COST ? IgpRoutes.from(graph, source).distances()
            : worstBranches.row(measure, source);
    }
}
