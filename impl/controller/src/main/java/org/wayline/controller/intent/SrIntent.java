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
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.sr.catalog.SrAlgorithms;

/** An SR policy. */
public record SrIntent(SrRequest request, Optional<String> algorithm, OptionalLong color,
        Optional<TrafficMatch> match) implements PathIntent {
    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        var chosen = SrAlgorithms.select(algorithm);
        return constraints().standby().isPresent() ? new Standby(scene, request).plan()
            : chosen.compute(scene.graph(), scene.reservations(), scene.loads(), (SrRequest) scene.asked(request))
                .map(path -> Plan.of(Placement.of(RatedRoute.of(path)), List.of(), path.proven()));
    }

    @Override
    public Optional<String> gain(Scene scene, Placement present, Placement proposed) {
        return SrAlgorithms.select(algorithm).judge(scene.graph(), scene.reservations(), scene.loads())
            .map(judge -> judge.gain(request.headend(), present.routes().getFirst().segments(),
                proposed.routes().getFirst().segments()))
            .orElseGet(() -> PathIntent.super.gain(scene, present, proposed));
    }

    @Override
    public boolean isPlainSearch() {
        return algorithm.isEmpty() && constraints().equals(Constraints.NONE);
    }

    @Override
    public boolean asksSamePathAs(Intent other) {
        return other instanceof SrIntent sr && request.equals(sr.request) && algorithm.equals(sr.algorithm);
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, Scene scene) {
        return new Deployment(id, request.headend(), request.endpoint(), routes.subList(0, 1), request.bandwidthKbps(),
            color, match, Map.of(), constraints().priorities());
    }
}
