/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.intent.Route;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;

/**
 * The routes chosen for an intent.
 *
 * @param rated the routes, with their values
 * @param shortfall what part of the intent they leave unmet, if any
 */
public record Placement(List<RatedRoute> rated, Optional<String> shortfall) {
    public Placement {
        rated = List.copyOf(rated);
    }

    static Placement of(RatedRoute route) {
        return new Placement(List.of(route), Optional.empty());
    }

    public List<Route> routes() {
        return rated.stream().map(RatedRoute::route).toList();
    }

    /** Returns the standby of an SR policy or an LSP. */
    public Optional<RatedRoute> standby() {
        return rated.stream().filter(one -> one.route().weight() == 0).findAny();
    }

    /** Returns the cost of the route that an SR policy or an LSP uses. */
    long cost() {
        return rated.getFirst().cost();
    }

    /** Returns the placement with its present values, or why a part that has routes no longer holds. */
    Outcome<Placement> remeasured(Intent intent, Scene scene) {
        var fresh = this;
        for (var entry : intent.parts(scene.profiles()).entrySet()) {
            var routes = part(entry.getKey()).routes();
            if (!routes.isEmpty()) {
                var outcome = entry.getValue().tolerate(scene, routes);
                if (!(outcome instanceof Outcome.Found<Placement> found)) {
                    return outcome;
                }
                fresh = fresh.with(entry.getKey(), found.path());
            }
        }
        return new Outcome.Found<>(fresh);
    }

    /** Returns the routes of one class, or those that have none. */
    Placement part(Optional<TrafficClass> trafficClass) {
        return new Placement(rated.stream().filter(one -> one.route().trafficClass().equals(trafficClass)).toList(),
            Optional.empty());
    }

    /** Returns this placement with other routes for one class. */
    Placement with(Optional<TrafficClass> trafficClass, Placement part) {
        return new Placement(Stream.concat(part.rated.stream(),
            rated.stream().filter(one -> !one.route().trafficClass().equals(trafficClass)))
            .sorted(Comparator.comparingInt(one -> one.route().trafficClass().map(Enum::ordinal).orElse(0))).toList(),
            shortfall);
    }
}
