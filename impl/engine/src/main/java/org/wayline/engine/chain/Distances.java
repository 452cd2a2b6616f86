/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.NodeCache;
import org.wayline.engine.graph.Reservations;

/** The least sums of link weights between nodes, over the usable links. A row is made on first use. Thread-safe. */
final class Distances {
    private final Graph graph;
    private final long[] weights;
    private final IntPredicate usable;
    private final NodeCache<long[]> inbound;
    private final NodeCache<long[]> outbound;
    private final NodeCache<int[]> nextLinks;

    Distances(Graph graph, long[] weights, IntPredicate usable) {
        this.graph = graph;
        this.weights = weights;
        this.usable = usable;
        inbound = new NodeCache<>(graph);
        outbound = new NodeCache<>(graph);
        nextLinks = new NodeCache<>(graph);
    }

    /** Returns the distances over the links that can take a booking. */
    Distances fitting(Reservations reservations, long kbps) {
        IntPredicate fits = link -> reservations.fits(link, kbps);
        return kbps == 0 || IntStream.range(0, weights.length).allMatch(fits) ? this
            : new Distances(graph, weights, fits);
    }

    long[] to(int node) {
        return inbound.get(node, root -> Dijkstra.to(graph, root, weights, usable));
    }

    long[] from(int node) {
        return outbound.get(node, root -> Dijkstra.from(graph, root, weights, usable));
    }

    /** Returns the links of a least path between connected nodes; of several, one with the fewest links. */
    List<String> path(int from, int to) {
        var next = nextLinks.get(to, this::tree);
        var links = new ArrayList<String>();
        for (int node = from; node != to; node = graph.destination(next[node])) {
            links.add(graph.link(next[node]).id());
        }
        return links;
    }

    // Breadth first, since following the distances alone could circle on links that cost nothing.
    private int[] tree(int root) {
        var next = new int[graph.nodeCount()];
        Arrays.fill(next, -1);
        var distances = to(root);
        var queue = new ArrayDeque<>(List.of(root));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (int link : graph.incoming(node)) {
                int source = graph.source(link);
                if (source != root && next[source] < 0 && distances[source] == distances[node] + weights[link]
                        && usable.test(link)) {
                    next[source] = link;
                    queue.add(source);
                }
            }
        }
        return next;
    }
}
