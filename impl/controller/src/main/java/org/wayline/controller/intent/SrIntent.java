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
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.sr.SrPaths;
import org.wayline.engine.sr.catalog.SrAlgorithms;

/** An SR policy. */
public record SrIntent(SrRequest request, Optional<String> algorithm, OptionalLong color,
        Optional<TrafficMatch> match) implements PathIntent {
    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        return SrAlgorithms.select(algorithm)
            .compute(scene.graph(), scene.reservations(), scene.loads(), requestIn(scene))
            .map(SrIntent::placement).map(Plan::of);
    }

    @Override
    public Outcome<Placement> verify(Scene scene, List<Route> routes) {
        return SrPaths.verify(scene.graph(), scene.reservations(), requestIn(scene), routes.getFirst().segments())
            .map(SrIntent::placement);
    }

    @Override
    public Optional<String> gain(Scene scene, Placement present, Placement proposed) {
        return SrAlgorithms.select(algorithm).judge(scene.graph(), scene.reservations(), scene.loads())
            .map(judge -> judge.gain(request.headend(), present.routes().getFirst().segments(),
                proposed.routes().getFirst().segments()))
            .orElseGet(() -> PathIntent.super.gain(scene, present, proposed));
    }

    @Override
    public boolean asksSamePathAs(Intent other) {
        return other instanceof SrIntent sr && request.equals(sr.request) && algorithm.equals(sr.algorithm);
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, ClassProfiles profiles) {
        return new Deployment(id, request.headend(), request.endpoint(), routes, request.bandwidthKbps(), color, match,
            Map.of());
    }

    private SrRequest requestIn(Scene scene) {
        return request.within(scene.margin().delay(request.maxDelayMicros()),
            scene.margin().on(request.constraints()));
    }

    private static Placement placement(SrPath path) {
        return Placement.of(new RatedRoute(Route.of(path.segments()), path.cost(), path.delayMicros(), 0));
    }
}
