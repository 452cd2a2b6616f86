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
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.lsp.LspAlgorithm;
import org.wayline.engine.lsp.LspPaths;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.lsp.Rerouting;

/** An LSP. With {@code allowReroute}, a few others may move to make room for it. */
public record LspIntent(LspRequest request, Optional<String> algorithm, boolean allowReroute,
        Optional<TrafficMatch> match) implements PathIntent {
    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        var chosen = LspAlgorithm.CATALOG.select(algorithm);
        if (!allowReroute) {
            return chosen.compute(scene.graph(), scene.reservations(), requestIn(scene))
                .map(path -> Plan.of(placement(path)));
        }
        return Rerouting.admit(scene.graph(), scene.reservations(), chosen, requestIn(scene), others.get())
            .map(admission -> new Plan(placement(admission.path()), admission.moved().entrySet().stream()
                .map(move -> new Plan.Move(new IntentId(IntentKind.LSP, move.getKey()), placement(move.getValue())))
                .toList()));
    }

    @Override
    public Outcome<Placement> verify(Scene scene, List<Route> routes) {
        return LspPaths.verify(scene.graph(), scene.reservations(), requestIn(scene), routes.getFirst().links())
            .map(LspIntent::placement);
    }

    @Override
    public boolean asksSamePathAs(Intent other) {
        return other instanceof LspIntent lsp && request.equals(lsp.request) && algorithm.equals(lsp.algorithm);
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, ClassProfiles profiles) {
        return new Deployment(id, request.source(), request.destination(), routes, request.bandwidthKbps(),
            OptionalLong.empty(), match, Map.of());
    }

    @Override
    public boolean movesOthers() {
        return allowReroute;
    }

    private LspRequest requestIn(Scene scene) {
        return request.within(scene.margin().delay(request.maxDelayMicros()),
            scene.margin().on(request.constraints()));
    }

    private static Placement placement(LinkPath path) {
        return Placement.of(RatedRoute.of(Optional.empty(), WeightedPath.TOTAL_WEIGHT, path));
    }
}
