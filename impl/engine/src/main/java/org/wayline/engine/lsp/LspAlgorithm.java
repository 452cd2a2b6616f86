/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.Catalog;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** A way to choose the path of an LSP. Implementations are thread-safe, and book nothing. */
public interface LspAlgorithm {
    Catalog<LspAlgorithm> CATALOG = new Catalog<>("balanced", Map.of(
        "balanced", new BalancedLsp(new ExactLsp(Effort.USUAL_LABELS)), "exact", new ExactLsp(Effort.USUAL_LABELS),
        "cspf", new Cspf(), "wsp", new WidestShortest(), "mira", new Mira(), "pooa", new Pooa()));

    /** Returns a path that meets the request, or why there is none. An unknown end or waypoint is invalid input. */
    Outcome<LinkPath> compute(Graph graph, Reservations reservations, LspRequest request);

    /** Tells that an LSP was created on a path. A computation alone teaches an algorithm nothing. */
    default void admitted(Graph graph, Reservations before, LspRequest request, List<String> links) {
    }

    /** Returns the same path, but may save the work of explaining why there is none. */
    default Optional<LinkPath> find(Graph graph, Reservations reservations, LspRequest request) {
        return compute(graph, reservations, request) instanceof Outcome.Found<LinkPath> found
            ? Optional.of(found.path()) : Optional.empty();
    }
}
