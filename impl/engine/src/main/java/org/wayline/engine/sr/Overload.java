/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;

/** Finds the links that have less free than a segment list puts on them and on their siblings into one LAN. */
final class Overload {
    private Overload() {
    }

    /** Returns the first such link of a list. */
    static Optional<Integer> first(Graph graph, Reservations others, int source, List<Segment> segments, long kbps) {
        if (kbps == 0) {
            return Optional.empty();
        }
        var network = graph.network();
        var spread = Spread.of(graph, graph.node(source).id(), segments, kbps);
        var byPool = new HashMap<Integer, Long>();
        spread.forEach((id, share) -> byPool.merge(others.pool(network.linkIndex(id)), share, Long::sum));
        for (var id : spread.keySet()) {
            int link = network.linkIndex(id);
            if (!others.fits(link, byPool.get(others.pool(link)))) {
                return Optional.of(link);
            }
        }
        return Optional.empty();
    }

    /** Returns the answer for a list that overloads a link, with the most bandwidth that it can carry. */
    static Optional<Outcome<SrPath>> check(Graph graph, Reservations others, int source, List<Segment> segments,
            long kbps) {
        if (first(graph, others, source, segments, kbps).isEmpty()) {
            return Optional.empty();
        }
        long fits = 0;
        long fails = kbps;
        while (fails - fits > 1) {
            long middle = fits + (fails - fits) / 2;
            if (first(graph, others, source, segments, middle).isEmpty()) {
                fits = middle;
            } else {
                fails = middle;
            }
        }
        // The link to name is the one that fills first.
        int link = first(graph, others, source, segments, fails).orElseThrow();
        long needed = Reservations.none(graph.network())
            .plus(Spread.of(graph, graph.node(source).id(), segments, kbps)).reservedKbps(link);
        return Optional.of(Reasons.tooNarrow(graph.link(link), Math.max(0, others.freeKbps(link)), needed, fits));
    }
}
