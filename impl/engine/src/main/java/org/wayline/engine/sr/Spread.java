/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayline.api.result.Segment;
import org.wayline.engine.graph.Graph;

/** How the traffic of a segment list falls on the links. */
public final class Spread {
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
                        new Splitter(graph).split(at, next, kbps,
                            (link, share) -> spread.merge(graph.link(link).id(), share, Long::sum));
                    }
                    at = next;
                }
            }
        }
        return Collections.unmodifiableMap(spread);
    }
}
