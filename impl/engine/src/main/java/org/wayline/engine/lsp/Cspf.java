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
 * Constrained shortest path first, as Lin and Lv (2009) describe it: the fewest hops over the links that are wide
 * enough, in one search. By the link metric, as routers do it, it is {@link ExactLsp}.
 */
final class Cspf extends Baseline {
    @Override
    Optional<Route> choose(LspQuery query, Effort effort) {
        return fewestHops(query, query.request().bandwidthKbps(), effort);
    }
}
