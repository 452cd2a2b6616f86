/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Segment;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.NodeHeap;

/** How the traffic of a segment list falls on the links. */
public final class Spread {
    /** Takes out the error of floating point, so that three thirds are not rounded up to more than one. */
    private static final double JUST_UNDER_ONE = 1 - 1e-14;

    private Spread() {
    }

    /**
     * Returns the kbit/s on each link that the list crosses, by link id; nothing if there is no bandwidth. A node
     * segment splits equally over the next-hop links at each node, rounded up per link, and an adjacency segment takes
     * all. What several segments put on one link adds up. A segment that no longer leads anywhere adds nothing.
     */
    public static Map<String, Long> of(Graph graph, String source, List<Segment> segments, long kbps) {
        if (kbps == 0) {
            return Map.of();
        }
        var spread = new LinkedHashMap<String, Long>();
        int at = graph.network().nodeIndex(source);
        for (var segment : segments) {
            switch (segment) {
                case Segment.OverLink overLink -> {
                    int link = graph.network().linkIndex(overLink.link());
                    if (link >= 0) {
                        spread.merge(overLink.link(), kbps, Long::sum);
                    }
                    at = link < 0 ? -1 : graph.destination(link);
                }
                case Segment.ToNode toNode -> {
                    int next = graph.network().nodeIndex(toNode.node());
                    if (at >= 0 && next >= 0) {
                        split(graph, at, next, kbps,
                            (link, share) -> spread.merge(graph.link(link).id(), share, Long::sum));
                    }
                    at = next;
                }
            }
        }
        return Collections.unmodifiableMap(spread);
    }

    /** Reports each link of a node segment once, after all that lead to it. It touches only the segment's nodes. */
    static void split(Graph graph, int from, int to, long kbps, Shares shares) {
        var igp = Metric.of(graph, Objective.IGP, to);
        var arriving = new HashMap<Integer, Double>();
        var farthestFirst = new NodeHeap();
        arriving.put(from, 1.0);
        farthestFirst.add(0, from);
        while (!farthestFirst.isEmpty()) {
            int node = farthestFirst.poll();
            int nextHops = 0;
            for (int link : graph.outgoing(node)) {
                nextHops += isNextHop(graph, igp, link) ? 1 : 0;
            }
            double part = arriving.get(node) / Math.max(1, nextHops);
            for (int link : graph.outgoing(node)) {
                if (isNextHop(graph, igp, link)) {
                    int next = graph.destination(link);
                    shares.add(link, (long) Math.ceil(kbps * part * JUST_UNDER_ONE));
                    if (!arriving.containsKey(next)) {
                        farthestFirst.add(-igp.remaining(next), next);
                    }
                    arriving.merge(next, part, Double::sum);
                }
            }
        }
    }

    private static boolean isNextHop(Graph graph, Metric igp, int link) {
        return igp.weight(link) + igp.remaining(graph.destination(link)) == igp.remaining(graph.source(link));
    }

    /** Takes the kbit/s of each link. */
    @FunctionalInterface
    interface Shares {
        void add(int link, long kbps);
    }
}
