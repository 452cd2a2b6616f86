/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Instance;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.Priorities;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.chain.ChainAlgorithm;
import org.wayline.engine.chain.ChainPaths;
import org.wayline.engine.chain.catalog.ChainAlgorithms;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.lsp.PlacedLsp;

/**
 * A service chain. It has a route for each leg: those of the forward walk, then those of the return walk. The last leg
 * of a walk has no instance, and bears the walk's cost and delay.
 */
public record ChainIntent(ChainRequest request, Optional<String> algorithm, Optional<TrafficMatch> match)
        implements Intent {
    @Override
    public Outcome<Plan> plan(Scene scene, Supplier<List<PlacedLsp>> others) {
        return chosen(scene).compute(scene.forChains(), asked(scene))
            .map(path -> Plan.of(placement(scene, path), List.of(), path.proven()));
    }

    @Override
    public Outcome<Placement> verify(Scene scene, List<Route> routes) {
        return retrace(scene, routes).map(path -> placement(scene, path));
    }

    @Override
    public void admitted(Scene before, Placement placement) {
        if (retrace(before, placement.routes()) instanceof Outcome.Found<ChainPath> found) {
            chosen(before).admitted(before.forChains(), request, found.path());
        }
    }

    @Override
    public Optional<String> gain(Scene scene, Placement present, Placement proposed) {
        return total(proposed).gainOver(total(present),
            request.objective() == ChainObjective.DELAY ? Objective.DELAY : Objective.TE);
    }

    @Override
    public boolean asksSamePathAs(Intent other) {
        return other instanceof ChainIntent chain && request.equals(chain.request) && algorithm.equals(chain.algorithm);
    }

    @Override
    public Deployment deployment(IntentId id, List<Route> routes, Scene scene) {
        var way = new ChainWay(stages(scene, request.source(), forward(routes)),
            stages(scene, request.destination(), back(routes)), request.symmetric());
        return new Deployment(id, request.source(), request.destination(), routes, request.bandwidthKbps(),
            OptionalLong.empty(), match, Map.of(), Priorities.USUAL, Optional.of(way));
    }

    @Override
    public boolean blocksWithoutPath() {
        return true;
    }

    @Override
    public Map<String, Long> booking(Graph graph, List<Route> routes) {
        return bandwidthKbps() == 0 ? Map.of() : routes.stream().flatMap(route -> route.links().stream())
            .collect(Collectors.toMap(Function.identity(), link -> bandwidthKbps(), Long::sum));
    }

    @Override
    public long bandwidthKbps() {
        return request.bandwidthKbps();
    }

    /** Returns those of a chain's legs that lead to its destination. */
    public <T> List<T> forward(List<T> legs) {
        return legs.subList(0, Math.min(legs.size(), request.functions().size() + 1));
    }

    /** Returns those that lead back. */
    public <T> List<T> back(List<T> legs) {
        return legs.subList(forward(legs).size(), legs.size());
    }

    private ChainAlgorithm chosen(Scene scene) {
        return ChainAlgorithms.select(algorithm, scene.chaining().tables());
    }

    private ChainRequest asked(Scene scene) {
        return request.within(scene.margin().delay(request.maxDelayMicros()));
    }

    private Outcome<ChainPath> retrace(Scene scene, List<Route> routes) {
        var legs = routes.stream().map(route -> new ChainPath.Leg(route.links(), route.instance())).toList();
        return ChainPaths.verify(scene.forChains(), asked(scene), forward(legs), back(legs));
    }

    private static Placement placement(Scene scene, ChainPath path) {
        return new Placement(Stream.concat(Stream.of(path.forward()), path.back().stream())
            .flatMap(walk -> walk.legs().stream().map(leg -> {
                var route = new Route(Optional.empty(), WeightedPath.TOTAL_WEIGHT, Route.over(leg.links()),
                    leg.instance());
                return leg.instance().isEmpty() ? new RatedRoute(route, walk.cost(), walk.delayMicros(), 0)
                    : new RatedRoute(route, 0, 0, 0, leg.instance().flatMap(scene.network()::instance));
            })).toList(), Optional.empty());
    }

    private static RatedRoute total(Placement placement) {
        return new RatedRoute(Route.of(List.of()), placement.rated().stream().mapToLong(RatedRoute::cost).sum(), 0, 0);
    }

    private static List<ChainWay.Stage> stages(Scene scene, String start, List<Route> legs) {
        var stages = new ArrayList<ChainWay.Stage>();
        var at = start;
        for (var leg : legs) {
            var instance = leg.instance().flatMap(scene.network()::instance);
            stages.add(new ChainWay.Stage(leg.links(), ChainPaths.segments(scene.graph(), at, leg.links()), instance));
            at = instance.map(Instance::node).orElse(at);
        }
        return stages;
    }
}
