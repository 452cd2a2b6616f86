/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.util.stream.IntStream;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.NodeCache;
import org.wayline.engine.graph.NodeHeap;

/** The IGP-shortest paths from each node. They outlive a change of measurements. */
public final class IgpRoutes {
    private final NodeCache<Dag> dags;

    private IgpRoutes(Graph graph) {
        dags = new NodeCache<>(graph);
    }

    public static Dag from(Graph graph, int source) {
        return graph.routingTable(IgpRoutes.class, IgpRoutes::new).dags.get(source, node -> build(graph, node));
    }

    private static Dag build(Graph graph, int source) {
        var metrics = graph.weights(Objective.IGP);
        var distances = Dijkstra.from(graph, source, metrics, link -> true);
        var nearestFirst = new NodeHeap();
        for (int node = 0; node < distances.length; node++) {
            if (distances[node] < Dijkstra.UNREACHABLE) {
                nearestFirst.add(distances[node], node);
            }
        }
        // IGP metrics are positive, so the order of distance is a topological one.
        var links = IntStream.builder();
        while (!nearestFirst.isEmpty()) {
            int node = nearestFirst.poll();
            for (int link : graph.outgoing(node)) {
                if (distances[node] + metrics[link] == distances[graph.destination(link)]) {
                    links.add(link);
                }
            }
        }
        return new Dag(distances, links.build().toArray());
    }

    /**
     * The shortest paths from one node.
     *
     * @param distances the IGP distance to each node
     * @param links the links of those paths, each after all that lead to it
     */
    @SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "Searches only read the arrays, on their hot path")
    public record Dag(long[] distances, int[] links) {
    }
}
