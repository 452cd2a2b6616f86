/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.Optional;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.RouteFinder;

/**
 * The cheapest path that has the bandwidth free and meets all constraints; ties go by delay, then hops. This is the
 * constrained shortest path problem on the links that are wide enough, which {@link RouteFinder} solves exactly.
 *
 * @param labels the {@link Effort} for one request
 */
record ExactLsp(int labels) implements LspAlgorithm {
    @Override
    public Outcome<LinkPath> compute(Graph graph, Reservations reservations, LspRequest request) {
        var query = new LspQuery(graph, reservations, request);
        var effort = new Effort(labels);
        return query.cheapest(effort).<Outcome<LinkPath>>map(Outcome.Found::new)
            .orElseGet(() -> effort.wasCutShort() ? Reasons.cutShort() : Rejection.explain(query, labels));
    }

    @Override
    public Optional<LinkPath> find(Graph graph, Reservations reservations, LspRequest request) {
        return new LspQuery(graph, reservations, request).cheapest(new Effort(labels));
    }
}
