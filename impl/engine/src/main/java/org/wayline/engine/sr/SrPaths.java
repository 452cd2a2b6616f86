/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.List;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;

/** Checks a segment list that is in place, whichever algorithm chose it. */
public final class SrPaths {
    private SrPaths() {
    }

    /** Returns the list with its cost and delay in this snapshot, or why it no longer meets the request. */
    public static Outcome<SrPath> verify(Graph graph, Reservations others, SrRequest request, List<Segment> segments) {
        int headend = graph.network().nodeIndex(request.headend());
        if (headend < 0) {
            return gone(request.headend());
        }
        var table = NodeSegments.of(graph);
        int at = headend;
        long cost = 0;
        long delay = 0;
        for (var segment : segments) {
            switch (segment) {
                case Segment.ToNode toNode -> {
                    int next = graph.network().nodeIndex(toNode.node());
                    if (next < 0) {
                        return gone(toNode.node());
                    }
                    long worstDelay = table.from(at, Objective.DELAY)[next];
                    if (worstDelay == Dijkstra.UNREACHABLE) {
                        return Reasons.disconnected(graph.node(at).id(), toNode.node());
                    }
                    cost += table.from(at, request.objective())[next];
                    delay += worstDelay;
                    at = next;
                }
                case Segment.OverLink overLink -> {
                    var fault = Reasons.cannotCross(graph, graph.node(at).id(), overLink.link());
                    if (fault.isPresent()) {
                        return Reasons.broken(fault.orElseThrow());
                    }
                    int link = graph.network().linkIndex(overLink.link());
                    cost += graph.weights(request.objective())[link];
                    delay += graph.link(link).delayMicros();
                    at = graph.destination(link);
                }
            }
        }
        return graph.node(at).id().equals(request.endpoint())
            ? checkBounds(new SrPath(segments, cost, delay), graph.node(headend), request)
            : Reasons.wrongEnd(graph.node(at).id(), request.endpoint());
    }

    /** Returns the lesser of the request's limit and the headend's. */
    static int sidLimit(Node headend, SrRequest request) {
        return Math.min(request.maxSids().orElse(SegmentSearch.NO_LIMIT),
            headend.maxSids().orElse(SegmentSearch.NO_LIMIT));
    }

    static String sids(int count) {
        return count == 1 ? "1 SID" : count + " SIDs";
    }

    private static Outcome<SrPath> checkBounds(SrPath path, Node headend, SrRequest request) {
        int count = path.segments().size();
        int limit = sidLimit(headend, request);
        if (count > limit) {
            return Reasons.noPath(Constraint.SIDS, count,
                "the path has " + sids(count) + ", over the limit of " + limit);
        }
        long bound = request.maxDelayMicros().orElse(Metric.UNBOUNDED);
        return path.delayMicros() > bound ? Reasons.tooSlow(path.delayMicros(), bound) : new Outcome.Found<>(path);
    }

    private static Outcome<SrPath> gone(String node) {
        return Reasons.broken("node '" + node + "' is gone");
    }
}
