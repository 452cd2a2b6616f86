/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.Arrays;
import java.util.BitSet;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/**
 * The links in any minimum cut of a pair, by free bandwidth: a booking on one of them lowers the pair's maximum flow.
 * They are those that a maximum flow fills, and whose ends its residual graph does not join (Kodialam and Lakshman,
 * 2000). The flow is by Edmonds and Karp (1972), in O(n m^2). Links into one LAN count as if each had its own
 * bandwidth.
 */
final class CriticalLinks {
    private final Graph graph;
    private final long[] room;
    private final long[] flow;
    /** The link by which the last search reached each node, forwards or backwards. */
    private final int[] via;
    private final int[] queue;
    private final boolean[] seen;
    private int queued;

    private CriticalLinks(Graph graph, Reservations reservations) {
        this.graph = graph;
        room = new long[graph.linkCount()];
        Arrays.setAll(room, link -> Math.max(0, reservations.freeKbps(link)));
        flow = new long[room.length];
        via = new int[graph.nodeCount()];
        queue = new int[via.length];
        seen = new boolean[via.length];
    }

    static BitSet of(Graph graph, Reservations reservations, Pair pair) {
        return new CriticalLinks(graph, reservations).find(pair);
    }

    private BitSet find(Pair pair) {
        while (joins(pair.source(), pair.target())) {
            augment(pair);
        }
        var critical = new BitSet();
        for (int link = 0; link < room.length; link++) {
            if (flow[link] > 0 && room[link] == 0 && !joins(graph.source(link), graph.destination(link))) {
                critical.set(link);
            }
        }
        return critical;
    }

    private void augment(Pair pair) {
        long kbps = Long.MAX_VALUE;
        for (int node = pair.target(); node != pair.source(); node = before(node)) {
            kbps = Math.min(kbps, isForward(node) ? room[via[node]] : flow[via[node]]);
        }
        for (int node = pair.target(); node != pair.source(); node = before(node)) {
            long change = isForward(node) ? kbps : -kbps;
            flow[via[node]] += change;
            room[via[node]] -= change;
        }
    }

    private boolean isForward(int node) {
        return graph.destination(via[node]) == node;
    }

    private int before(int node) {
        return isForward(node) ? graph.source(via[node]) : graph.destination(via[node]);
    }

    /** Searches the residual graph, breadth first. */
    private boolean joins(int from, int to) {
        Arrays.fill(seen, false);
        queued = 0;
        reach(from, -1);
        for (int next = 0; next < queued && !seen[to]; next++) {
            for (int link : graph.outgoing(queue[next])) {
                if (room[link] > 0) {
                    reach(graph.destination(link), link);
                }
            }
            for (int link : graph.incoming(queue[next])) {
                if (flow[link] > 0) {
                    reach(graph.source(link), link);
                }
            }
        }
        return seen[to];
    }

    private void reach(int node, int link) {
        if (!seen[node]) {
            seen[node] = true;
            via[node] = link;
            queue[queued++] = node;
        }
    }
}
