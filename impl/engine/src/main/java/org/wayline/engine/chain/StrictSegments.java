/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Segment;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.sr.IgpRoutes;
import org.wayline.engine.sr.Sids;

/** Turns a walk into the fewest segments that leave its packets no other way. */
final class StrictSegments {
    private StrictSegments() {
    }

    static List<Segment> of(Graph graph, String from, List<String> ids) {
        var links = indexes(graph, from, ids);
        var sids = Sids.of(graph);
        // From each position on: the least price, and the segment that starts such a list with where it ends.
        var prices = new long[links.length + 1];
        var firsts = new Segment[links.length];
        var ends = new int[links.length];
        for (int start = links.length - 1; start >= 0; start--) {
            boolean labelled = !sids.areLacking() || sids.hasLabel(links[start]);
            prices[start] = prices[start + 1] + (labelled ? 1 : links.length + 1);
            firsts[start] = new Segment.OverLink(ids.get(start));
            ends[start] = start + 1;
            int reader = graph.source(links[start]);
            var distances = IgpRoutes.from(graph, reader).distances();
            for (int last = start; last < links.length && isOnlyWayIn(graph, distances, links[last]); last++) {
                int node = graph.destination(links[last]);
                if (prices[last + 1] < prices[start] && (!sids.areLacking() || sids.hasLabel(reader, node))) {
                    prices[start] = prices[last + 1] + 1;
                    firsts[start] = new Segment.ToNode(graph.node(node).id());
                    ends[start] = last + 1;
                }
            }
        }
        return IntStream.iterate(0, start -> start < links.length, start -> ends[start])
            .mapToObj(start -> firsts[start]).toList();
    }

    private static boolean isOnlyWayIn(Graph graph, long[] distances, int link) {
        var metrics = graph.weights(Objective.IGP);
        int node = graph.destination(link);
        return Arrays.equals(new int[] {link}, IntStream.of(graph.incoming(node))
            .filter(other -> distances[graph.source(other)] + metrics[other] == distances[node]).toArray());
    }

    private static int[] indexes(Graph graph, String from, List<String> ids) {
        var node = from;
        for (var id : ids) {
            var link = graph.network().link(id).orElse(null);
            if (link == null || !link.source().equals(node)) {
                throw new InvalidInputException(Reasons.cannotCross(graph, node, id).orElseThrow());
            }
            node = link.destination();
        }
        return ids.stream().mapToInt(graph.network()::linkIndex).toArray();
    }
}
