/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.wayline.api.intent.Route;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.engine.joint.Pairs;

/** A path with a second one kept ready. When the first breaks, the second takes over, and another is sought for it. */
record Standby(Scene scene, PathRequest request) {
    private static final int IDLE = 0;

    Outcome<Plan> plan() {
        var asked = scene.asked(request);
        return Pairs.compute(scene.graph(), scene.reservations(), asked, asked, disjointness()).map(pair -> Plan.of(
            both(scene.rate(asked, pair.first()), scene.rate(asked, pair.second())), List.of(),
            pair.first().proven()));
    }

    Outcome<Placement> verify(List<Route> routes) {
        var first = scene.rate(scene.asked(request), routes.getFirst());
        if (!(first instanceof Outcome.Found<RatedRoute> active)) {
            return first.map(Placement::of);
        }
        if (routes.size() == 1) {
            return new Outcome.NoPath<>(Constraint.DISJOINTNESS, OptionalLong.empty(), "it had no standby path");
        }
        return switch (scene.rate(apartFrom(active.path()), routes.getLast())) {
            case Outcome.Found<RatedRoute> spare -> new Outcome.Found<>(both(active.path(), spare.path()));
            case Outcome.NoPath<RatedRoute> none ->
                new Outcome.NoPath<>(none.binding(), none.nearest(), "its standby broke: " + none.reason());
        };
    }

    /** Returns the first of some routes that still holds, as a path without a standby. */
    Optional<RatedRoute> survivor(List<Route> routes) {
        var asked = scene.asked(request);
        return routes.stream().map(route -> scene.rate(asked, Route.of(route.segments())))
            .flatMap(outcome -> found(outcome).stream()).findFirst();
    }

    /** Keeps a route that still holds. Where there is no pair, one path is better than none. */
    Outcome<Plan> repair(List<Route> routes, Supplier<Outcome<Plan>> afresh) {
        var asked = scene.asked(request);
        var survivor = survivor(routes);
        var kept = survivor.flatMap(active -> found(single(apartFrom(active))).map(spare -> both(active, spare)));
        if (kept.isPresent()) {
            return new Outcome.Found<>(Plan.of(kept.orElseThrow()));
        }
        var pair = afresh.get();
        if (!(pair instanceof Outcome.NoPath<Plan> none)) {
            return pair;
        }
        return survivor.<Outcome<RatedRoute>>map(Outcome.Found::new).orElseGet(() -> single(asked)).map(alone ->
            Plan.of(new Placement(List.of(alone), Optional.of("it has no standby path: " + none.reason()))));
    }

    private Outcome<RatedRoute> single(PathRequest asked) {
        var plain = asked.within(asked.maxDelayMicros(),
            asked.constraints().toBuilder().standby(Optional.empty()).build());
        return PathIntent.of(plain).plan(scene.within(Margin.EXACT), List::of)
            .map(plan -> plan.placement().rated().getFirst());
    }

    private PathRequest apartFrom(RatedRoute active) {
        return Pairs.apartFrom(scene.graph(), scene.asked(request), request.source(), request.destination(),
            active.route().segments(), disjointness());
    }

    private Disjointness disjointness() {
        return request.constraints().standby().orElseThrow();
    }

    private static Optional<RatedRoute> found(Outcome<RatedRoute> outcome) {
        return outcome instanceof Outcome.Found<RatedRoute> found ? Optional.of(found.path()) : Optional.empty();
    }

    private static Placement both(RatedRoute active, RatedRoute spare) {
        return new Placement(List.of(active, new RatedRoute(new Route(Optional.empty(), IDLE, spare.route().segments()),
            spare.cost(), spare.delayMicros(), spare.lossPpm())), Optional.empty());
    }
}
