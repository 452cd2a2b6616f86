/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wayline.api.request.LspRequest;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/**
 * Minimum interference routing (Kodialam and Lakshman, 2000): a link weighs as much as the number of other pairs for
 * which it is {@linkplain CriticalLinks critical}, and the lightest path wins. Ties go to fewer hops. It takes one
 * maximum flow for each pair. The paper is given its pairs; here they are the {@link RecentPairs}.
 */
final class Mira extends Baseline {
    @Override
    Optional<Route> choose(LspQuery query, Effort effort) {
        var graph = query.graph();
        var costs = new long[graph.linkCount()];
        Arrays.fill(costs, 1);
        var own = Pair.of(query);
        for (var pair : RecentPairs.of(graph).list()) {
            if (!pair.equals(own)) {
                CriticalLinks.of(graph, query.reservations(), pair).stream()
                    .forEach(link -> costs[link] += graph.nodeCount());
            }
        }
        long kbps = query.request().bandwidthKbps();
        return query.cheapestBy(costs, link -> query.reservations().fits(link, kbps), effort);
    }

    @Override
    public void admitted(Graph graph, Reservations before, LspRequest request, List<String> links) {
        RecentPairs.of(graph).add(Pair.of(new LspQuery(graph, before, request)));
    }
}
