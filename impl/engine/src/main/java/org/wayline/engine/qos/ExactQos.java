/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wayline.api.Units;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.PathSearch;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/**
 * Paths for each class from the exact front of delay and loss, which one {@link PathSearch} finds for all classes.
 * A class's first path is the point within its bounds that suits its {@link Preference}. {@link Alternatives} adds
 * further ones, and {@link Shares} weighs them. The classes are those of Yu, Yi and Yang, 2016
 * (doi:10.11959/j.issn.1000-0801.2016282).
 */
final class ExactQos implements QosAlgorithm {
    @Override
    public Map<TrafficClass, Outcome<List<WeightedPath>>> compute(Graph graph, Reservations reservations,
            QosRequest request) {
        var alternatives = new Alternatives(graph, reservations, graph.requireNode("source", request.source()),
            graph.requireNode("destination", request.destination()));
        var front = alternatives.front();
        var shares = new Shares(reservations);
        return QosPaths.forEachClass(request, profile -> {
            var allowed = front.routes().stream()
                .filter(route -> QosPaths.meetsDelay(profile, route) && QosPaths.meetsLoss(profile, route)).toList();
            return allowed.isEmpty() ? explain(request, profile, front)
                : new Outcome.Found<>(choose(profile, allowed, request.maxPaths(), alternatives, shares));
        });
    }

    @Override
    public Basis basis() {
        return Basis.TRAFFIC;
    }

    private static List<WeightedPath> choose(ClassProfile profile, List<Route> allowed, int maxPaths,
            Alternatives alternatives, Shares shares) {
        var preference = Preference.of(profile.trafficClass());
        ToDoubleFunction<Route> regret =
            route -> preference.regret(route, allowed.getFirst().delayMicros(), allowed.getLast().lossPpm());
        var bestFirst = Comparator.comparingDouble(regret).thenComparingLong(Route::delayMicros)
            .thenComparingLong(Route::lossPpm);
        var routes = alternatives.around(Collections.min(allowed, bestFirst), profile, maxPaths);
        return shares.take(routes.stream().sorted(bestFirst).toList(), regret);
    }

    private static Outcome<List<WeightedPath>> explain(QosRequest request, ClassProfile profile,
            Alternatives.Front known) {
        if (!known.isComplete()) {
            return Reasons.cutShort();
        }
        var front = known.routes();
        if (front.isEmpty()) {
            return Reasons.disconnected(request.source(), request.destination());
        }
        var cleanEnough = front.stream().filter(route -> QosPaths.meetsLoss(profile, route)).findFirst();
        var fastEnough = front.reversed().stream().filter(route -> QosPaths.meetsDelay(profile, route)).findFirst();
        var fastest = "the fastest takes " + Units.delay(front.getFirst().delayMicros());
        if (cleanEnough.isPresent()) {
            long needed = cleanEnough.orElseThrow().delayMicros();
            var reason = "no path " + within(profile) + ": ";
            if (needed == front.getFirst().delayMicros()) {
                return Reasons.noPath(Constraint.DELAY, needed, reason + fastest);
            }
            return Reasons.noPath(Constraint.DELAY, needed, reason + "needs " + Units.delay(needed) + " to lose "
                + atMost(profile) + "; " + fastEnough.map(route -> leastLoss(profile, route))
                    .orElse("at any loss " + fastest));
        }
        var reason = "no path loses " + atMost(profile) + ": the least loss is "
            + Units.loss(front.getLast().lossPpm());
        if (fastEnough.isEmpty()) {
            return Reasons.noPath(Constraint.LOSS, reason + "; nor is any " + within(profile) + ": " + fastest);
        }
        var nearest = fastEnough.orElseThrow();
        return Reasons.noPath(Constraint.LOSS, nearest.lossPpm(),
            nearest.equals(front.getLast()) ? reason : reason + "; " + leastLoss(profile, nearest));
    }

    private static String leastLoss(ClassProfile profile, Route route) {
        return within(profile) + " the least loss is " + Units.loss(route.lossPpm());
    }

    private static String within(ClassProfile profile) {
        return "within " + Units.delay(profile.maxDelayMicros().orElseThrow());
    }

    private static String atMost(ClassProfile profile) {
        return "at most " + Units.loss(profile.maxLossPpm().orElseThrow());
    }
}
