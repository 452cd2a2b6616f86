/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.api.intent.Route;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.sr.Spread;

/** An intent for one path, which books its bandwidth along it. */
public sealed interface PathIntent extends Intent permits SrIntent, LspIntent, RouterIntent {
    PathRequest request();

    /** Returns the plain intent for a request, with the default algorithm. */
    static PathIntent of(PathRequest request) {
        return switch (request) {
            case SrRequest sr -> new SrIntent(sr, Optional.empty(), OptionalLong.empty(), Optional.empty());
            case LspRequest lsp -> new LspIntent(lsp, Optional.empty(), false, Optional.empty());
        };
    }

    @Override
    default long bandwidthKbps() {
        return request().bandwidthKbps();
    }

    @Override
    default Map<String, Long> booking(Graph graph, List<Route> routes) {
        return bandwidthKbps() == 0 || routes.isEmpty() ? Map.of()
            : Spread.of(graph, request().source(), routes.getFirst().segments(), bandwidthKbps());
    }

    @Override
    default Optional<String> gain(Scene scene, Placement present, Placement proposed) {
        return proposed.shortfall().isPresent() ? Optional.empty()
            : proposed.rated().getFirst().gainOver(present.rated().getFirst(), request().objective());
    }
}
