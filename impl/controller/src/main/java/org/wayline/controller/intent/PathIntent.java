/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.wayline.api.intent.Route;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.Priorities;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.sr.Spread;

/** An intent for one path, which books its bandwidth along it. A second route is its standby. */
public sealed interface PathIntent extends Intent permits SrIntent, LspIntent, RouterIntent {
    PathRequest request();

    /** Returns the plain intent for the optimum of a request. */
    static PathIntent of(PathRequest request) {
        var exact = Optional.of("exact");
        return switch (request) {
            case SrRequest sr -> new SrIntent(sr, exact, OptionalLong.empty(), Optional.empty());
            case LspRequest lsp -> new LspIntent(lsp, exact, false, Optional.empty());
        };
    }

    @Override
    default Outcome<Placement> verify(Scene scene, List<Route> routes) {
        return constraints().standby().isPresent() ? new Standby(scene, request()).verify(routes)
            : scene.rate(scene.asked(request()), routes.getFirst()).map(Placement::of);
    }

    @Override
    default Outcome<Plan> repair(Scene scene, Supplier<List<PlacedLsp>> others, List<Route> routes) {
        return constraints().standby().isPresent()
            ? new Standby(scene, request()).repair(routes, () -> plan(scene, others)) : plan(scene, others);
    }

    @Override
    default Optional<Placement> remnant(Scene scene, List<Route> routes) {
        return constraints().standby().flatMap(any -> new Standby(scene, request()).survivor(routes))
            .map(Placement::of);
    }

    @Override
    default Constraints constraints() {
        return request().constraints();
    }

    @Override
    default long bandwidthKbps() {
        return request().bandwidthKbps();
    }

    @Override
    default boolean movesOthers() {
        return constraints().priorities().setup() < Priorities.LOWEST || constraints().group().isPresent();
    }

    /** The traffic is on one route at a time, so a link that two share counts once. */
    @Override
    default Map<String, Long> booking(Graph graph, List<Route> routes) {
        if (bandwidthKbps() == 0) {
            return Map.of();
        }
        var booking = new HashMap<String, Long>();
        routes.forEach(route -> Spread.of(graph, request().source(), route.segments(), bandwidthKbps())
            .forEach((link, kbps) -> booking.merge(link, kbps, Math::max)));
        return booking;
    }

    @Override
    default Optional<String> gain(Scene scene, Placement present, Placement proposed) {
        return proposed.shortfall().isPresent() ? Optional.empty()
            : proposed.rated().getFirst().gainOver(present.rated().getFirst(), request().objective());
    }
}
