/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wayline.api.Units;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.Objective;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Route;

/** Checks the paths that a class has in place, whichever algorithm chose them. */
public final class QosPaths {
    private QosPaths() {
    }

    /**
     * Returns the paths with their values in this snapshot and their weights unchanged, or why one of them no longer
     * serves the class. Only the links and weights of the placed paths are read.
     */
    public static Outcome<List<WeightedPath>> verify(Graph graph, String source, String destination,
            ClassProfile profile, List<WeightedPath> placed) {
        if (placed.isEmpty()) {
            return Reasons.broken("the class has no path in place");
        }
        var paths = new ArrayList<WeightedPath>();
        for (var weighted : placed) {
            var outcome = switch (Route.trace(graph, source, destination, weighted.path().links())) {
                case Outcome.Found<Route> found -> checkBounds(profile, found.path());
                case Outcome.NoPath<Route> none -> none.<LinkPath>retyped();
            };
            switch (outcome) {
                case Outcome.Found<LinkPath> found -> paths.add(new WeightedPath(found.path(), weighted.weight()));
                case Outcome.NoPath<LinkPath> none -> {
                    return none.retyped();
                }
            }
        }
        return new Outcome.Found<>(List.copyOf(paths));
    }

    /** Answers each class of a request on its own, in the order of {@link TrafficClass}. */
    static Map<TrafficClass, Outcome<List<WeightedPath>>> forEachClass(QosRequest request,
            Function<ClassProfile, Outcome<List<WeightedPath>>> answer) {
        var outcomes = new EnumMap<TrafficClass, Outcome<List<WeightedPath>>>(TrafficClass.class);
        request.classes().stream().sorted(Comparator.comparing(ClassProfile::trafficClass))
            .forEachOrdered(profile -> outcomes.put(profile.trafficClass(), answer.apply(profile)));
        return Collections.unmodifiableMap(outcomes);
    }

    static boolean meetsDelay(ClassProfile profile, Route route) {
        return route.delayMicros() <= profile.maxDelayMicros().orElse(Long.MAX_VALUE);
    }

    static boolean meetsLoss(ClassProfile profile, Route route) {
        return route.lossPpm() <= profile.maxLossPpm().orElse(Long.MAX_VALUE);
    }

    private static Outcome<LinkPath> checkBounds(ClassProfile profile, Route route) {
        if (!meetsDelay(profile, route)) {
            return Reasons.tooSlow(route.delayMicros(), profile.maxDelayMicros().orElseThrow());
        }
        return meetsLoss(profile, route) ? new Outcome.Found<>(route.toPath(Objective.IGP))
            : Reasons.noPath(Constraint.LOSS, route.lossPpm(), "the path loses " + Units.loss(route.lossPpm())
                + ", over the bound of " + Units.loss(profile.maxLossPpm().orElseThrow()));
    }
}
