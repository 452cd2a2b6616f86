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
import java.util.function.Supplier;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.lsp.LspAlgorithm;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.lsp.Rerouting;

/** An LSP. With {@code allowReroute}, a few others may move to make room for it. */
public record LspIntent(LspRequest request, Optional<String> algorithm, boolean allowReroute,
        Optional<TrafficMatch> match) implements PathIntent {
    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        var chosen = LspAlgorithm.CATALOG.select(algorithm);
        if (constraints().standby().isPresent()) {
            return new Standby(scene, request).plan();
        }
        var asked = (LspRequest) scene.asked(request);
        if (!allowReroute) {
            return chosen.compute(scene.graph(), scene.reservations(), asked)
                .map(path -> Plan.of(placement(path), List.of(), path.proven()));
        }
        return Rerouting.admit(scene.graph(), scene.reservations(), chosen, asked, others.get())
            .map(admission -> Plan.of(placement(admission.path()), admission.moved().entrySet().stream()
                .map(move -> new Plan.Move(new IntentId(IntentKind.LSP, move.getKey()), placement(move.getValue())))
                .toList(), admission.path().proven() && admission.moved().isEmpty()));
    }

    @Override
    public void admitted(Scene before, Placement placement) {
        LspAlgorithm.CATALOG.select(algorithm)
            .admitted(before.graph(), before.reservations(), request, placement.routes().getFirst().links());
    }

    @Override
    public boolean asksSamePathAs(Intent other) {
        return other instanceof LspIntent lsp && request.equals(lsp.request) && algorithm.equals(lsp.algorithm);
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, Scene scene) {
        return new Deployment(id, request.source(), request.destination(), routes.subList(0, 1),
            request.bandwidthKbps(), OptionalLong.empty(), match, Map.of(), constraints().priorities());
    }

    @Override
    public boolean movesOthers() {
        return allowReroute || PathIntent.super.movesOthers();
    }

    private static Placement placement(LinkPath path) {
        return Placement.of(RatedRoute.of(path));
    }
}
