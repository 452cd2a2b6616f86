/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.List;
import java.util.Optional;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Exclusions;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Itinerary;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;
import org.wayline.engine.graph.Terms;

/** Checks an LSP that is in place, whichever algorithm chose its path. */
public final class LspPaths {
    private LspPaths() {
    }

    /**
     * Returns the path with its values in this snapshot, or why it no longer meets the request.
     *
     * @param others the bookings without this LSP's own
     */
    public static Outcome<LinkPath> verify(Graph graph, Reservations others, LspRequest request, List<String> links) {
        return switch (Route.trace(graph, request.source(), request.destination(), links)) {
            case Outcome.Found<Route> found -> check(graph, others, Terms.of(request), found.path())
                .map(route -> route.toPath(request.objective()));
            case Outcome.NoPath<Route> none -> none.retyped();
        };
    }

    static Outcome<Route> check(Graph graph, Reservations others, Terms terms, Route route) {
        int narrowest = route.bottleneck(others);
        if (!others.fits(narrowest, terms.kbps())) {
            long free = Math.max(0, others.freeKbps(narrowest));
            return Reasons.tooNarrow(graph.link(narrowest), free, terms.kbps(), free);
        }
        return terms.<Route>exceededBy(route::sum)
            .or(() -> Itinerary.lostWaypoint(graph, terms.constraints().waypoints()))
            .or(() -> strays(graph, terms, route))
            .orElseGet(() -> new Outcome.Found<>(route));
    }

    private static Optional<Outcome<Route>> strays(Graph graph, Terms terms, Route route) {
        if (!terms.has(Constraint.EXCLUSIONS) && !terms.has(Constraint.WAYPOINTS)) {
            return Optional.empty();
        }
        var links = route.links().toArray();
        var itinerary = Itinerary.of(graph, graph.source(links[0]), graph.destination(links[links.length - 1]),
            terms.constraints().waypoints());
        int stage = 0;
        for (int link : links) {
            var refusal = Exclusions.<Route>refusal(terms.constraints(), graph.link(link));
            if (refusal.isPresent()) {
                return refusal;
            }
            stage = itinerary.stageAt(graph.destination(link), stage);
        }
        return itinerary.missedIn(stage);
    }
}
