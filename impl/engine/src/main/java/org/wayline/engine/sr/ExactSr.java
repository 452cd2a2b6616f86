/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.OptionalLong;
import org.wayline.api.Units;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Explanation;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Terms;

/**
 * The optimal segment list, by {@link SegmentSearch}. Where there is none, further searches find the nearest.
 *
 * @param labels the {@link Effort} for one request
 */
record ExactSr(int labels) implements SrAlgorithm {
    @Override
    public Outcome<SrPath> compute(Graph graph, Reservations reservations, SrRequest request) {
        var query = new SrQuery(graph, reservations, request);
        var terms = query.terms();
        var effort = new Effort(labels);
        return query.cheapest(terms, Measure.of(request.objective()), effort).<Outcome<SrPath>>map(Outcome.Found::new)
            .orElseGet(() -> effort.wasCutShort() ? Reasons.cutShort() : explain(query, terms));
    }

    private Outcome<SrPath> explain(SrQuery query, Terms terms) {
        long leastDelay = Metric.of(query.graph(), Objective.DELAY, query.target()).remaining(query.source());
        if (leastDelay == Dijkstra.UNREACHABLE) {
            return Reasons.disconnected(query.request().headend(), query.request().endpoint());
        }
        return SegmentRules.areIdle(terms) && !terms.hasFurtherBounds() ? tooSlow(query, terms, leastDelay)
            : Explanation.of(query, terms, labels);
    }

    /** Explains a request with only a delay bound and a SID limit, for which both searches take polynomial time. */
    private static Outcome<SrPath> tooSlow(SrQuery query, Terms terms, long least) {
        // One node segment reaches any connected node, so there is a list, and the request has a delay bound.
        long needed = leastListDelay(query, terms, Math.max(least, terms.maxDelayMicros().orElseThrow()));
        var reason = "no path within " + Units.delay(terms.maxDelayMicros().orElseThrow()) + ": ";
        if (needed == least) {
            return Reasons.noPath(Constraint.DELAY, needed, reason + "the fastest takes " + Units.delay(needed));
        }
        reason += "needs " + Units.delay(needed) + " with " + Reasons.sids(terms.maxSids()) + "; ";
        var longer = query.shortest(terms.without(Constraint.SIDS), Effort.unlimited());
        if (longer.isEmpty()) {
            return Reasons.noPath(Constraint.DELAY, needed, reason + "no number of SIDs gets below "
                + Units.delay(least));
        }
        int sids = longer.orElseThrow().segments().size();
        reason += Reasons.sids(sids) + " reach " + Units.delay(longer.orElseThrow().delayMicros());
        var refusal = query.refusesSids(sids);
        return refusal.isEmpty() ? Reasons.noPath(Constraint.SIDS, sids, reason)
            : Reasons.noPath(Constraint.DELAY, needed, reason + ", but " + refusal.orElseThrow());
    }

    /** Widens the bound until a list meets it. A search without a bound would make a list for nearly every node. */
    private static long leastListDelay(SrQuery query, Terms terms, long fromMicros) {
        for (long excess = 1 + fromMicros / 16;; excess *= 4) {
            var wider = new Terms(terms.kbps(), OptionalLong.of(fromMicros + excess), terms.constraints(),
                terms.maxSids(), terms.sidsLacking());
            var path = query.cheapest(wider, Measure.DELAY, Effort.unlimited());
            if (path.isPresent()) {
                return path.orElseThrow().delayMicros();
            }
        }
    }
}
