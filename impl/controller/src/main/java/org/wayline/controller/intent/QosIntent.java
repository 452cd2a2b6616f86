/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.qos.QosAlgorithm;
import org.wayline.engine.qos.QosPaths;

/** A QoS policy, for one class or for all four. Its classes break, and are repaired, each on its own. */
public record QosIntent(String source, String destination, Optional<TrafficClass> only, int maxPaths,
        Optional<String> algorithm, Optional<TrafficMatch> match) implements Intent {
    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        return allOf(compute(scene)).map(Plan::of);
    }

    @Override
    public Outcome<Placement> verify(Scene scene, List<Route> routes) {
        return allOf(verifyEach(scene, routes));
    }

    @Override
    public Outcome<Plan> repair(Scene scene, Supplier<List<PlacedLsp>> others, List<Route> routes) {
        var classes = new EnumMap<>(compute(scene));
        verifyEach(scene, routes).forEach((trafficClass, kept) -> {
            if (kept instanceof Outcome.Found) {
                classes.put(trafficClass, kept);
            }
        });
        var placement = placement(classes);
        return placement.rated().isEmpty() ? allOf(classes).map(Plan::of) : new Outcome.Found<>(Plan.of(placement));
    }

    @Override
    public boolean asksSamePathAs(Intent other) {
        return other instanceof QosIntent qos
            && equals(new QosIntent(qos.source, qos.destination, qos.only, qos.maxPaths, qos.algorithm, match));
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, ClassProfiles profiles) {
        return new Deployment(id, source, destination, routes, 0, OptionalLong.empty(), match,
            classes(profiles).stream().collect(Collectors.toMap(ClassProfile::trafficClass, ClassProfile::dscp)));
    }

    /** Returns the profiles of the classes that this policy serves. */
    public List<ClassProfile> classes(ClassProfiles profiles) {
        return only.map(trafficClass -> List.of(profiles.get(trafficClass))).orElse(profiles.all());
    }

    private Map<TrafficClass, Outcome<List<WeightedPath>>> compute(Scene scene) {
        return QosAlgorithm.CATALOG.select(algorithm).compute(scene.graph(), scene.reservations(),
            new QosRequest(source, destination, classes(scene.profiles()), maxPaths));
    }

    private Map<TrafficClass, Outcome<List<WeightedPath>>> verifyEach(Scene scene, List<Route> routes) {
        var classes = new EnumMap<TrafficClass, Outcome<List<WeightedPath>>>(TrafficClass.class);
        for (var profile : classes(scene.profiles())) {
            var paths = routes.stream()
                .filter(route -> route.trafficClass().equals(Optional.of(profile.trafficClass())))
                .map(route -> new WeightedPath(new LinkPath(route.links(), 0, 0, 0), route.weight())).toList();
            classes.put(profile.trafficClass(), paths.size() > maxPaths
                ? new Outcome.NoPath<>(Constraint.CONNECTIVITY, OptionalLong.empty(), "it has too many paths")
                : QosPaths.verify(scene.graph(), source, destination, profile, paths));
        }
        return classes;
    }

    /** Returns the placement if every class has paths, and else the first class's reason. */
    private static Outcome<Placement> allOf(Map<TrafficClass, Outcome<List<WeightedPath>>> classes) {
        for (var entry : classes.entrySet()) {
            if (entry.getValue() instanceof Outcome.NoPath<?> none) {
                return new Outcome.NoPath<>(none.binding(), none.nearest(), reason(entry.getKey(), none));
            }
        }
        return new Outcome.Found<>(placement(classes));
    }

    private static Placement placement(Map<TrafficClass, Outcome<List<WeightedPath>>> classes) {
        var routes = new ArrayList<RatedRoute>();
        var unmet = new ArrayList<String>();
        classes.forEach((trafficClass, outcome) -> {
            switch (outcome) {
                case Outcome.Found<List<WeightedPath>> found -> found.path()
                    .forEach(path -> routes.add(RatedRoute.of(Optional.of(trafficClass), path.weight(), path.path())));
                case Outcome.NoPath<List<WeightedPath>> none -> unmet.add(reason(trafficClass, none));
            }
        });
        return new Placement(routes, unmet.stream().reduce((first, next) -> first + "; " + next));
    }

    private static String reason(TrafficClass trafficClass, Outcome.NoPath<?> none) {
        return "class " + trafficClass.label() + ": " + none.reason();
    }
}
