/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.List;
import org.wayline.api.Units;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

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
            case Outcome.Found<Route> found -> checkBounds(graph, others, request, found.path());
            case Outcome.NoPath<Route> none -> none.retyped();
        };
    }

    private static Outcome<LinkPath> checkBounds(Graph graph, Reservations others, LspRequest request, Route route) {
        int narrowest = route.bottleneck(others);
        if (!others.fits(narrowest, request.bandwidthKbps())) {
            long free = Math.max(0, others.freeKbps(narrowest));
            return Reasons.noPath(Constraint.BANDWIDTH, free, "link '" + graph.link(narrowest).id() + "' has "
                + Units.bandwidth(free) + " free, not the " + Units.bandwidth(request.bandwidthKbps()) + " needed");
        }
        long bound = request.maxDelayMicros().orElse(Metric.UNBOUNDED);
        return route.delayMicros() > bound ? Reasons.tooSlow(route.delayMicros(), bound)
            : new Outcome.Found<>(route.toPath(request.objective()));
    }
}
