/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayline.api.device.Deployment;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.lsp.PlacedLsp;

/**
 * An LSP that a router set up by itself. Unless it is delegated, it lies where the router says. A delegated one that no
 * path meets lies there too: the router keeps it, so its bandwidth stays booked.
 */
public record RouterIntent(RouterLsp lsp) implements PathIntent {
    @Override
    public PathRequest request() {
        return lsp.request();
    }

    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        if (!lsp.delegated()) {
            return new Outcome.Found<>(Plan.of(asReported(scene, Optional.empty())));
        }
        var best = PathIntent.of(request()).plan(scene, others);
        return best instanceof Outcome.NoPath<Plan> none && !lsp.path().isEmpty()
            ? new Outcome.Found<>(Plan.of(asReported(scene, Optional.of("it stays where it is: " + none.reason()))))
            : best;
    }

    @Override
    public Outcome<Placement> verify(Scene scene, List<Route> routes) {
        return lsp.delegated() ? PathIntent.of(request()).verify(scene, routes)
            : new Outcome.Found<>(asReported(scene, Optional.empty()));
    }

    @Override
    public boolean asksSamePathAs(Intent other) {
        return other instanceof RouterIntent later && request().equals(later.request())
            && lsp.delegated() == later.lsp.delegated() && (lsp.delegated() || lsp.path().equals(later.lsp.path()));
    }

    /** Until the router reports a move, the traffic may be on either path. */
    @Override
    public Map<String, Long> booking(Graph graph, List<Route> routes) {
        return PathIntent.super.booking(graph,
            Stream.concat(routes.stream(), Stream.of(Route.of(lsp.path()))).toList());
    }

    @Override
    public boolean isDeployed() {
        return lsp.delegated();
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, Scene scene) {
        return PathIntent.of(request()).deployment(id, routes, scene);
    }

    /** Returns the router's own path. Its values read 0 if it no longer leads through the network. */
    Placement asReported(Scene scene, Optional<String> shortfall) {
        return new Placement(reported(scene) instanceof Outcome.Found<Placement> found ? found.path().rated()
            : List.of(new RatedRoute(Route.of(lsp.path()), 0, 0, 0)), shortfall);
    }

    /** Follows the router's own path, whatever its bounds. */
    Outcome<Placement> reported(Scene scene) {
        var asked = request();
        var unbounded = PathIntent.of(asked instanceof SrRequest
            ? new SrRequest(asked.source(), asked.destination(), asked.objective(), OptionalLong.empty(),
                OptionalInt.empty())
            : new LspRequest(asked.source(), asked.destination(), 0, asked.objective(), OptionalLong.empty()));
        return unbounded.verify(scene, List.of(Route.of(lsp.path())));
    }
}
