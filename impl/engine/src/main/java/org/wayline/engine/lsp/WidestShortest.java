/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.Optional;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Route;

/**
 * Of the paths of fewest hops, the one with the most bandwidth free (Guerin, Orda and Williams, "QoS Routing
 * Mechanisms and OSPF Extensions", 1997). It asks for a wider path until that takes more hops, so that all constraints
 * hold throughout: at most one search for each link.
 */
final class WidestShortest extends Baseline {
    @Override
    Optional<Route> choose(LspQuery query, Effort effort) {
        var booked = query.reservations();
        var widest = fewestHops(query, query.request().bandwidthKbps(), effort);
        for (var wider = widest; wider.isPresent();) {
            widest = wider;
            var route = wider.orElseThrow();
            wider = fewestHops(query, Math.max(0, booked.freeKbps(route.bottleneck(booked))) + 1, effort)
                .filter(other -> other.hops() <= route.hops());
        }
        return widest;
    }
}
