/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning;

import java.util.BitSet;
import org.wayline.api.network.Network;
import org.wayline.api.result.Segment;
import org.wayline.engine.graph.Graph;

/** Takes segment lists apart: a node segment is traffic for the IGP, and a link segment loads its link. */
final class Steering {
    private final Graph graph;
    private final Network network;
    private final Matrix matrix;
    private final double[] linkKbps;
    /** The nodes that have a path to each node, found when first needed. */
    private final BitSet[] reaching;

    Steering(Graph graph, Matrix matrix, double[] linkKbps) {
        this.graph = graph;
        this.matrix = matrix;
        this.linkKbps = linkKbps;
        network = graph.network();
        reaching = new BitSet[graph.nodeCount()];
    }

    void add(RoutedDemand routed) {
        var demand = routed.demand();
        if (routed.segments().isEmpty() || !canFollow(routed)) {
            matrix.add(network, demand);
            return;
        }
        int at = network.nodeIndex(demand.source());
        for (var segment : routed.segments()) {
            int next = end(at, segment);
            switch (segment) {
                case Segment.ToNode to -> matrix.add(at, next, demand);
                case Segment.OverLink over -> linkKbps[network.linkIndex(over.link())] += demand.bandwidthKbps();
            }
            at = next;
        }
        matrix.add(at, network.nodeIndex(demand.destination()), demand);
    }

    private boolean canFollow(RoutedDemand routed) {
        int at = network.nodeIndex(routed.demand().source());
        int destination = network.nodeIndex(routed.demand().destination());
        if (at < 0 || at == destination) {
            return false;
        }
        for (var segment : routed.segments()) {
            at = end(at, segment);
            if (at < 0) {
                return false;
            }
        }
        return reaches(at, destination);
    }

    /** Returns the node that a segment leads to, or -1 if it cannot be followed from here. */
    private int end(int at, Segment segment) {
        return switch (segment) {
            case Segment.ToNode to -> {
                int node = network.nodeIndex(to.node());
                yield reaches(at, node) ? node : -1;
            }
            case Segment.OverLink over -> {
                int link = network.linkIndex(over.link());
                yield link >= 0 && graph.link(link).up() && graph.source(link) == at ? graph.destination(link) : -1;
            }
        };
    }

    private boolean reaches(int from, int to) {
        return from == to || to >= 0 && reaching(to).get(from);
    }

    private BitSet reaching(int target) {
        if (reaching[target] == null) {
            var seen = new BitSet(graph.nodeCount());
            var waiting = new int[graph.nodeCount()];
            int count = 0;
            waiting[count++] = target;
            seen.set(target);
            while (count > 0) {
                for (int link : graph.incoming(waiting[--count])) {
                    if (!seen.get(graph.source(link))) {
                        seen.set(graph.source(link));
                        waiting[count++] = graph.source(link);
                    }
                }
            }
            reaching[target] = seen;
        }
        return reaching[target];
    }
}
