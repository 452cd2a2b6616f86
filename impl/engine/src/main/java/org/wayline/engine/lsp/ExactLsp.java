/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import org.wayline.api.request.LspRequest;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.PathSearch;
import org.wayline.engine.graph.Reservations;

/**
 * The cheapest path with the bandwidth free and within the delay bound; ties go by delay, then hops. This is the
 * restricted shortest path problem on the links that are wide enough, which {@link PathSearch} solves exactly.
 */
final class ExactLsp implements LspAlgorithm {
    @Override
    public Outcome<LinkPath> compute(Graph graph, Reservations reservations, LspRequest request) {
        var query = new LspQuery(graph, reservations, request);
        return query.cheapest()
            .<Outcome<LinkPath>>map(route -> new Outcome.Found<>(route.toPath(request.objective())))
            .orElseGet(() -> Rejection.explain(query));
    }
}
