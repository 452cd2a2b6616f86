/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Arrays;
import java.util.Optional;
import org.wayline.api.network.Node;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Explanation;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Terms;

/**
 * A request resolved against a snapshot and its bookings, with the searches that answer and explain it.
 *
 * <p>Several segments of a list may load one link, and remembering every link's load would leave no two lists
 * comparable. So a search at first checks each segment's shares alone. If its list overloads a link, that link is
 * watched and the search runs again: decremental state-space relaxation (Righini and Salani, 2008).
 */
public record SrQuery(Graph graph, Reservations reservations, SrRequest request, int source, int target)
        implements Explanation.Problem {
    public SrQuery(Graph graph, Reservations reservations, SrRequest request) {
        this(graph, reservations, request, graph.requireNode("headend", request.headend()),
            graph.requireNode("endpoint", request.endpoint()));
    }

    /** Returns the request's terms, with the lesser of its SID limit and the headend's. */
    Terms terms() {
        return new Terms(request.bandwidthKbps(), request.maxDelayMicros(), request.constraints(),
            Math.min(request.maxSids().orElse(Terms.ANY_SIDS), graph.node(source).maxSids().orElse(Terms.ANY_SIDS)),
            Sids.of(graph).areLacking());
    }

    public Optional<SrPath> cheapest(Terms terms, Measure cost, Effort effort) {
        return search(terms, cost, true, effort);
    }

    /** Returns the fastest of the lists with the fewest segments. Its cost is its delay. */
    Optional<SrPath> shortest(Terms terms, Effort effort) {
        return search(terms, Measure.DELAY, false, effort);
    }

    @Override
    public Optional<Explanation.Witness> best(Terms terms, Constraint least, Effort effort) {
        boolean bySids = least == Constraint.SIDS;
        var path = bySids ? shortest(terms, effort)
            : cheapest(terms, Measure.boundedBy(least).orElse(Measure.of(request.objective())), effort);
        return path.map(found -> new Explanation.Witness(bySids ? found.segments().size() : found.cost(),
            other -> SrPaths.check(this, other, found.segments())));
    }

    @Override
    public Optional<String> refusesSids(long count) {
        int depth = graph.node(source).maxSids().orElse(Node.MAX_SIDS);
        return count <= depth ? Optional.empty() : Optional.of("'" + request.headend() + "' can push only " + depth);
    }

    private Optional<SrPath> search(Terms terms, Measure cost, boolean byCost, Effort effort) {
        int[] watchedPools = {};
        while (true) {
            var path = new SegmentSearch(this, terms, cost, byCost, watchedPools, effort).run();
            var overload = path.flatMap(found ->
                Overload.first(graph, reservations, source, found.segments(), terms.kbps()));
            if (overload.isEmpty()) {
                return path;
            }
            if (!effort.allowsMore()) {
                return Optional.empty();
            }
            watchedPools = Arrays.copyOf(watchedPools, watchedPools.length + 1);
            watchedPools[watchedPools.length - 1] = reservations.pool(overload.orElseThrow());
            Arrays.sort(watchedPools);
        }
    }
}
