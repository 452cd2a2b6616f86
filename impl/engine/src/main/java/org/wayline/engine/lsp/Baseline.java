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
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;
import org.wayline.engine.graph.RouteFinder;
import org.wayline.engine.graph.Terms;

/** A published algorithm that chooses by a rule of its own, and not by the request's objective. */
abstract class Baseline implements LspAlgorithm {
    /** Returns a route that meets the whole request, if the rule finds one. */
    abstract Optional<Route> choose(LspQuery query, Effort effort);

    /** Says why the rule found nothing, although a path exists. */
    Outcome<LinkPath> overlooked(LspQuery query) {
        return Reasons.cutShort();
    }

    @Override
    public final Outcome<LinkPath> compute(Graph graph, Reservations reservations, LspRequest request) {
        return find(graph, reservations, request).<Outcome<LinkPath>>map(Outcome.Found::new).orElseGet(() -> {
            var exact = new ExactLsp(Effort.USUAL_LABELS).compute(graph, reservations, request);
            return exact instanceof Outcome.Found ? overlooked(new LspQuery(graph, reservations, request)) : exact;
        });
    }

    /** Calls a path proven if none is cheaper even in the empty network, which takes no second search to tell. */
    @Override
    public final Optional<LinkPath> find(Graph graph, Reservations reservations, LspRequest request) {
        var query = new LspQuery(graph, reservations, request);
        var cost = Measure.of(request.objective());
        return choose(query, new Effort(Effort.USUAL_LABELS)).map(route -> route.toPath(request.objective(),
            route.sum(cost) == Metric.of(graph, cost, query.target()).remaining(query.source())));
    }

    /** Returns the route of fewest hops among those with so much bandwidth free. */
    static Optional<Route> fewestHops(LspQuery query, long kbps, Effort effort) {
        return new RouteFinder(query.graph(), query.source(), query.target(), Terms.of(query.request()),
            link -> query.reservations().fits(link, kbps)).least(Measure.HOPS, effort);
    }
}
