/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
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
import org.wayline.engine.qos.Appraisal;
import org.wayline.engine.qos.Assignment;
import org.wayline.engine.qos.Balancer;
import org.wayline.engine.qos.QosAlgorithm;
import org.wayline.engine.qos.QosAlgorithm.Basis;
import org.wayline.engine.qos.QosPaths;
import org.wayline.engine.traffic.Flow;
import org.wayline.engine.traffic.Traffic;

/** A QoS policy, for one class or for all four. Its classes break, and are repaired, each on its own. */
public record QosIntent(String source, String destination, Optional<TrafficClass> only, int maxPaths,
        Optional<String> algorithm, Optional<TrafficMatch> match) implements Intent {
    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        return allOf(compute(scene, classes(scene.profiles()))).map(Plan::of);
    }

    @Override
    public Outcome<Placement> verify(Scene scene, List<Route> routes) {
        return allOf(verifyEach(scene, routes));
    }

    @Override
    public Outcome<Plan> repair(Scene scene, Supplier<List<PlacedLsp>> others, List<Route> routes) {
        var classes = verifyEach(scene.isLive() ? scene.within(Margin.TOLERANT) : scene, routes);
        classes.values().removeIf(Outcome.NoPath.class::isInstance);
        // Without measured rates, a class's weights depend on the classes computed before it.
        var wanted = classes(scene.profiles()).stream()
            .filter(profile -> !scene.isLive() || !classes.containsKey(profile.trafficClass())).toList();
        var kept = classes.keySet().stream()
            .map(held -> Flow.of(held, scene.offeredKbps().getOrDefault(held, 0L), paths(routes, held))).toList();
        compute(scene.with(scene.traffic().map(traffic -> traffic.plus(kept)), scene.offeredKbps()), wanted)
            .forEach(classes::putIfAbsent);
        var placement = placement(classes);
        return placement.rated().isEmpty() ? allOf(classes).map(Plan::of) : new Outcome.Found<>(Plan.of(placement));
    }

    @Override
    public Map<Optional<TrafficClass>, Intent> parts(ClassProfiles profiles) {
        var parts = new LinkedHashMap<Optional<TrafficClass>, Intent>();
        classes(profiles).stream().map(profile -> Optional.of(profile.trafficClass()))
            .forEach(one -> parts.put(one, new QosIntent(source, destination, one, maxPaths, algorithm, match)));
        return parts;
    }

    @Override
    public Optional<String> gain(Scene scene, Placement present, Placement proposed) {
        var trafficClass = only.orElseThrow();
        var before = paths(present.routes(), trafficClass);
        var after = paths(proposed.routes(), trafficClass);
        var gain = switch (basis()) {
            case TOPOLOGY ->
                Optional.of("the shortest paths changed").filter(any -> !Set.copyOf(before).equals(Set.copyOf(after)));
            case MEASUREMENTS -> new Appraisal(Traffic.none(scene.graph()), trafficClass, 0).gain(before, after);
            case TRAFFIC -> new Appraisal(scene.traffic().orElseThrow(), trafficClass,
                scene.offeredKbps().getOrDefault(trafficClass, 0L)).gain(before, after);
        };
        return gain.map(words -> reason(trafficClass, words));
    }

    @Override
    public boolean weighsTraffic() {
        return basis() == Basis.TRAFFIC;
    }

    @Override
    public boolean asksSamePathAs(Intent other) {
        return other instanceof QosIntent qos
            && equals(new QosIntent(qos.source, qos.destination, qos.only, qos.maxPaths, qos.algorithm, match));
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, Scene scene) {
        return new Deployment(id, source, destination, routes, 0, OptionalLong.empty(), match,
            classes(scene.profiles()).stream()
                .collect(Collectors.toMap(ClassProfile::trafficClass, ClassProfile::dscp)));
    }

    /** Returns the profiles of the classes that this policy serves. */
    public List<ClassProfile> classes(ClassProfiles profiles) {
        return only.map(trafficClass -> List.of(profiles.get(trafficClass))).orElse(profiles.all());
    }

    /** Returns a policy of one class as the engine rebalances it, if its algorithm weighs traffic. */
    Optional<Assignment> assignment(ClassProfiles profiles, long kbps, List<Route> routes) {
        return only.filter(any -> weighsTraffic()).map(one -> new Assignment(
            new QosRequest(source, destination, List.of(Margin.CAUTIOUS.on(profiles.get(one))), maxPaths), kbps,
            paths(routes, one)));
    }

    private Basis basis() {
        return QosAlgorithm.CATALOG.find(algorithm).map(QosAlgorithm::basis).orElse(Basis.MEASUREMENTS);
    }

    private Map<TrafficClass, Outcome<List<WeightedPath>>> compute(Scene scene, List<ClassProfile> profiles) {
        var chosen = QosAlgorithm.CATALOG.select(algorithm);
        var request = new QosRequest(source, destination, profiles.stream().map(scene.margin()::on).toList(), maxPaths);
        if (!scene.isLive() || !weighsTraffic()) {
            return chosen.compute(scene.graph(), scene.reservations(), request);
        }
        var classes = new EnumMap<TrafficClass, Outcome<List<WeightedPath>>>(TrafficClass.class);
        Balancer.compute(chosen, scene.traffic().orElseThrow(), request, scene.offeredKbps())
            .forEach((trafficClass, outcome) -> classes.put(trafficClass, measure(scene, trafficClass, outcome)));
        return classes;
    }

    private Map<TrafficClass, Outcome<List<WeightedPath>>> verifyEach(Scene scene, List<Route> routes) {
        var classes = new EnumMap<TrafficClass, Outcome<List<WeightedPath>>>(TrafficClass.class);
        classes(scene.profiles()).forEach(profile ->
            classes.put(profile.trafficClass(), verifyClass(scene, profile, paths(routes, profile.trafficClass()))));
        return classes;
    }

    private Outcome<List<WeightedPath>> verifyClass(Scene scene, ClassProfile profile, List<WeightedPath> paths) {
        if (basis() == Basis.TOPOLOGY) {
            return measure(scene, profile.trafficClass(), new Outcome.Found<>(paths));
        }
        if (paths.size() > maxPaths) {
            return new Outcome.NoPath<>(Constraint.CONNECTIVITY, OptionalLong.empty(), "it has too many paths");
        }
        // A queue does not break a class that weighs traffic: fleeing at once would only take the queue along.
        var graph = weighsTraffic() && scene.margin() == Margin.TOLERANT
            ? scene.traffic().orElseThrow().graph() : scene.graph();
        var outcome = QosPaths.verify(graph, source, destination, scene.margin().on(profile), paths);
        return graph == scene.graph() ? outcome : measure(scene, profile.trafficClass(), outcome);
    }

    /** Gives paths the values that are measured on them, whatever the bounds. */
    private Outcome<List<WeightedPath>> measure(Scene scene, TrafficClass trafficClass,
            Outcome<List<WeightedPath>> outcome) {
        return outcome instanceof Outcome.Found<List<WeightedPath>> found ? QosPaths.verify(scene.graph(), source,
            destination, Margin.UNBOUNDED.on(scene.profiles().get(trafficClass)), found.path()) : outcome;
    }

    private static List<WeightedPath> paths(List<Route> routes, TrafficClass trafficClass) {
        return routes.stream().filter(route -> route.trafficClass().equals(Optional.of(trafficClass)))
            .map(route -> new WeightedPath(new LinkPath(route.links(), 0, 0, 0), route.weight())).toList();
    }

    /** Returns the placement if every class has paths, and else the first class's reason. */
    private static Outcome<Placement> allOf(Map<TrafficClass, Outcome<List<WeightedPath>>> classes) {
        for (var entry : classes.entrySet()) {
            if (entry.getValue() instanceof Outcome.NoPath<?> none) {
                return new Outcome.NoPath<>(none.binding(), none.nearest(), reason(entry.getKey(), none.reason()));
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
                case Outcome.NoPath<List<WeightedPath>> none -> unmet.add(reason(trafficClass, none.reason()));
            }
        });
        return new Placement(routes, unmet.stream().reduce((first, next) -> first + "; " + next));
    }

    static String reason(TrafficClass trafficClass, String words) {
        return "class " + trafficClass.label() + ": " + words;
    }
}
