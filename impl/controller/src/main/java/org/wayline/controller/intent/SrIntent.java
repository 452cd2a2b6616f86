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
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.sr.catalog.SrAlgorithms;

/** An SR policy. */
public record SrIntent(SrRequest request, Optional<String> algorithm, OptionalLong color,
        Optional<TrafficMatch> match, Directive directive) implements PathIntent {
    public SrIntent {
        if (!directive.preferred().isEmpty()
                && (request.constraints().standby().isPresent() || request.constraints().group().isPresent())) {
            throw new InvalidInputException("preferred: a given list cannot have a standby or a disjoint-group");
        }
    }

    public SrIntent(SrRequest request, Optional<String> algorithm, OptionalLong color, Optional<TrafficMatch> match) {
        this(request, algorithm, color, match, Directive.NONE);
    }

    public SrIntent with(Directive other) {
        return new SrIntent(request, algorithm, color, match, other);
    }

    public boolean prefers() {
        return !directive.preferred().isEmpty();
    }

    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        if (!prefers()) {
            return computed(scene);
        }
        return switch (preferred(scene)) {
            case Outcome.Found<Placement> found -> found.map(Plan::of);
            case Outcome.NoPath<Placement> none -> computed(scene).map(plan ->
                new Plan(secondBest(plan.placement(), none), plan.moves(), plan.preempted(), plan.proven()));
        };
    }

    /** Any other list holds only while the preferred one does not. */
    @Override
    public Outcome<Placement> verify(Scene scene, List<Route> routes) {
        var verdict = PathIntent.super.verify(scene, routes);
        if (!prefers() || routes.getFirst().segments().equals(directive.preferred())) {
            return verdict;
        }
        return preferred(scene) instanceof Outcome.NoPath<Placement> none
            ? verdict.map(placement -> secondBest(placement, none))
            : new Outcome.NoPath<>(Constraint.SIDS, OptionalLong.empty(), "its preferred segment list holds again");
    }

    private Outcome<Placement> preferred(Scene scene) {
        return PathIntent.super.verify(scene, List.of(Route.of(directive.preferred())));
    }

    private static Placement secondBest(Placement placement, Outcome.NoPath<Placement> why) {
        return new Placement(placement.rated(),
            Optional.of("it is off its preferred segment list, which does not hold: " + why.reason()));
    }

    private Outcome<Plan> computed(Scene scene) {
        var chosen = SrAlgorithms.select(algorithm);
        return constraints().standby().isPresent() ? new Standby(scene, request).plan()
            : chosen.compute(scene.graph(), scene.reservations(), scene.loads(), (SrRequest) scene.asked(request))
                .map(path -> Plan.of(Placement.of(RatedRoute.of(path)), List.of(), path.proven()));
    }

    @Override
    public Optional<String> gain(Scene scene, Placement present, Placement proposed) {
        if (prefers()) {
            return Optional.empty();
        }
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
        return other instanceof SrIntent sr && request.equals(sr.request) && algorithm.equals(sr.algorithm)
            && directive.preferred().equals(sr.directive.preferred());
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, Scene scene) {
        return new Deployment(id, request.headend(), request.endpoint(), routes.subList(0, 1), request.bandwidthKbps(),
            color, match, Map.of(), constraints().priorities());
    }
}
