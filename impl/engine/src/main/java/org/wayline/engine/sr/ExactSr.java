/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.OptionalLong;
import org.wayline.api.Units;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;

/** The optimal segment list, by {@link SegmentSearch}. Where there is none, further searches find the nearest. */
final class ExactSr implements SrAlgorithm {
    @Override
    public Outcome<SrPath> compute(Graph graph, Reservations reservations, SrRequest request) {
        int source = graph.requireNode("headend", request.headend());
        int target = graph.requireNode("endpoint", request.endpoint());
        int limit = SrPaths.sidLimit(graph.node(source), request);
        return SegmentSearch.cheapest(graph, source, target, request.objective(), request.maxDelayMicros(), limit)
            .<Outcome<SrPath>>map(Outcome.Found::new)
            .orElseGet(() -> explain(graph, request, source, target, limit));
    }

    private static Outcome<SrPath> explain(Graph graph, SrRequest request, int source, int target, int limit) {
        var fastest = SegmentSearch.cheapest(graph, source, target, Objective.DELAY, OptionalLong.empty(), limit);
        if (fastest.isEmpty()) {
            return Reasons.disconnected(request.headend(), request.endpoint());
        }
        // One node segment reaches any connected node, so the request has a delay bound.
        long needed = fastest.orElseThrow().delayMicros();
        var reason = "no path within " + Units.delay(request.maxDelayMicros().orElseThrow()) + ": ";
        long least = Metric.of(graph, Objective.DELAY, target).remaining(source);
        if (needed == least) {
            return Reasons.noPath(Constraint.DELAY, needed, reason + "the fastest takes " + Units.delay(needed));
        }
        reason += "needs " + Units.delay(needed) + " with " + SrPaths.sids(limit) + "; ";
        var longer = SegmentSearch.shortest(graph, source, target, request.maxDelayMicros());
        if (longer.isEmpty()) {
            return Reasons.noPath(Constraint.DELAY, needed, reason + "no number of SIDs gets below "
                + Units.delay(least));
        }
        int sids = longer.orElseThrow().segments().size();
        reason += SrPaths.sids(sids) + " reach " + Units.delay(longer.orElseThrow().delayMicros());
        int depth = graph.node(source).maxSids().orElse(Node.MAX_SIDS);
        return sids <= depth ? Reasons.noPath(Constraint.SIDS, sids, reason)
            : Reasons.noPath(Constraint.DELAY, needed,
                reason + ", but '" + request.headend() + "' can push only " + depth);
    }
}
