/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;

/**
 * The cheapest flow of two units from the sources of two requests to their destinations, with one unit at most on
 * each link and on each node that they may not share (Suurballe, 1974). It knows no bounds, groups or ECMP, so no pair
 * costs less. Two augmentations by Bellman and Ford, as in Bhandari (1999): O(nm) at worst. Used once.
 */
final class TwoFlow {
    private static final int NO_LINK = -1;

    /** A node is entered at twice its index and left at the next. The common start and end come last. */
    private final List<List<Arc>> arcs;
    private final int start;
    private final int end;

    TwoFlow(Graph graph, Risks risks, Searches first, Searches second) {
        start = 2 * graph.nodeCount();
        end = start + 1;
        arcs = Stream.<List<Arc>>generate(ArrayList::new).limit(end + 1L).toList();
        var costs = new long[graph.linkCount()];
        Arrays.fill(costs, Dijkstra.UNREACHABLE);
        for (var side : List.of(first, second)) {
            var weights = graph.weights(side.request().objective());
            IntStream.range(0, costs.length).filter(side.mayCross())
                .forEach(link -> costs[link] = Math.min(costs[link], weights[link]));
            add(start, 2 * side.source(), 0, NO_LINK);
            add(2 * side.target() + 1, end, 0, NO_LINK);
        }
        for (int node = 0; node < graph.nodeCount(); node++) {
            add(2 * node, 2 * node + 1, 0, NO_LINK);
            if (risks.mayShare(graph.node(node).id())) {
                add(2 * node, 2 * node + 1, 0, NO_LINK);
            }
            for (int link : graph.outgoing(node)) {
                if (costs[link] != Dijkstra.UNREACHABLE) {
                    add(2 * node + 1, 2 * graph.destination(link), costs[link], link);
                }
            }
        }
    }

    Optional<Flow> cheapest() {
        long cost = augment();
        cost += augment();
        return cost >= Dijkstra.UNREACHABLE ? Optional.empty()
            : Optional.of(new Flow(cost, List.of(takePath(), takePath())));
    }

    private void add(int from, int to, long cost, int link) {
        var forward = new Arc(to, cost, link, true);
        forward.opposite = new Arc(from, -cost, link, false);
        forward.opposite.opposite = forward;
        arcs.get(from).add(forward);
        arcs.get(to).add(forward.opposite);
    }

    private long augment() {
        var distances = new long[arcs.size()];
        Arrays.fill(distances, Dijkstra.UNREACHABLE);
        distances[start] = 0;
        var via = new Arc[arcs.size()];
        var waiting = new LinkedHashSet<>(List.of(start));
        while (!waiting.isEmpty()) {
            int at = waiting.removeFirst();
            for (var arc : arcs.get(at)) {
                if (arc.open && distances[at] + arc.cost < distances[arc.to]) {
                    distances[arc.to] = distances[at] + arc.cost;
                    via[arc.to] = arc;
                    waiting.add(arc.to);
                }
            }
        }
        for (var arc = via[end]; arc != null; arc = via[arc.opposite.to]) {
            arc.open = false;
            arc.opposite.open = true;
        }
        return distances[end];
    }

    private int[] takePath() {
        var links = IntStream.builder();
        int at = start;
        while (at != end) {
            var arc = arcs.get(at).stream().filter(each -> each.forward && !each.open).findFirst().orElseThrow();
            arc.open = true;
            links.add(arc.link);
            at = arc.to;
        }
        return links.build().filter(link -> link != NO_LINK).toArray();
    }

    /** The cost of a flow, and the links of its two paths. */
    record Flow(long cost, List<int[]> paths) {
    }

    private static final class Arc {
        private final int to;
        private final long cost;
        private final int link;
        private final boolean forward;
        private boolean open;
        private Arc opposite;

        Arc(int to, long cost, int link, boolean forward) {
            this.to = to;
            this.cost = cost;
            this.link = link;
            this.forward = forward;
            open = forward;
        }
    }
}
