/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.wayline.engine.graph.Graph;

/** Puts queries to JGraphT's Dijkstra, for scale. It finds the fastest path, whatever that costs. */
final class DijkstraRival {
    private DijkstraRival() {
    }

    static Function<Query, Call<?>> on(Graph graph) {
        var copy = new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, graph.nodeCount()).forEach(copy::addVertex);
        for (int link = 0; link < graph.linkCount(); link++) {
            copy.setEdgeWeight(copy.addEdge(graph.source(link), graph.destination(link)),
                graph.link(link).delayMicros());
        }
        return query -> new Call<>(() -> DijkstraShortestPath.findPathBetween(copy, query.source(), query.target()),
            path -> path != null && path.getWeight() <= query.maxDelayMicros());
    }
}
