/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayline.api.Units;
import org.wayline.api.network.Network;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reasons;

/** Checks and measures the walk of a chain, whichever algorithm made it. */
public final class ChainPaths {
    private ChainPaths() {
    }

    /**
     * Returns a stored walk with its present values, or why it no longer meets the request. The result is not proven
     * optimal. The scene must leave out the chain's own bookings.
     *
     * @param back the legs of the return walk; none unless the request is symmetric
     */
    public static Outcome<ChainPath> verify(ChainScene scene, ChainRequest request, List<ChainPath.Leg> forward,
            List<ChainPath.Leg> back) {
        return fault(scene, request.source(), request.destination(), request.functions(), forward)
            .or(() -> returnFault(scene, request, forward, back))
            .orElseGet(() -> check(scene, request, measure(scene, request, forward, back)));
    }

    /**
     * Returns the shortest segment list that takes exactly these links, which must follow each other from the node on.
     * Where no list has all its SIDs, it is one that lacks the fewest, and those are of adjacency segments.
     */
    public static List<Segment> segments(Graph graph, String from, List<String> links) {
        return StrictSegments.of(graph, from, links);
    }

    /** Returns the values of legs whose links and instances exist. */
    static ChainPath measure(ChainScene scene, ChainRequest request, List<ChainPath.Leg> forward,
            List<ChainPath.Leg> back) {
        var network = scene.graph().network();
        var costs = ChainCosts.of(scene, request.objective());
        return new ChainPath(walk(network, costs, forward),
            request.symmetric() ? Optional.of(walk(network, costs, back)) : Optional.empty(), false);
    }

    /** Holds a measured path against the delay bound and the bandwidth. */
    static Outcome<ChainPath> check(ChainScene scene, ChainRequest request, ChainPath path) {
        long bound = request.maxDelayMicros().orElse(Long.MAX_VALUE);
        if (slowerDelay(path) > bound) {
            return Reasons.tooSlow(slowerDelay(path), bound);
        }
        long kbps = request.bandwidthKbps();
        Outcome<ChainPath> outcome = new Outcome.Found<>(path);
        if (kbps > 0) {
            long widest = kbps;
            for (var crossed : crossings(scene, path).entrySet()) {
                long free = Math.max(0, scene.reservations().freeKbps(crossed.getKey()));
                int count = crossed.getValue();
                if (free / count < widest) {
                    widest = free / count;
                    outcome = Reasons.noPath(Constraint.BANDWIDTH, widest, "link '"
                        + scene.graph().link(crossed.getKey()).id() + "' has " + Units.bandwidth(free)
                        + " free, not the " + Units.bandwidth(count * kbps) + " needed"
                        + (count > 1 ? " for " + count + " crossings" : ""));
                }
            }
        }
        return outcome;
    }

    static long slowerDelay(ChainPath path) {
        return Math.max(path.forward().delayMicros(), path.back().map(ChainPath.Walk::delayMicros).orElse(0L));
    }

    /** Returns for each link of a path, by its index, how often both directions together cross its pool. */
    static Map<Integer, Integer> crossings(ChainScene scene, ChainPath path) {
        var links = Stream.concat(Stream.of(path.forward()), path.back().stream())
            .flatMap(walk -> walk.links().stream()).map(scene.graph().network()::linkIndex).toList();
        var byPool = new HashMap<Integer, Integer>();
        links.forEach(link -> byPool.merge(scene.reservations().pool(link), 1, Integer::sum));
        var byLink = new LinkedHashMap<Integer, Integer>();
        links.forEach(link -> byLink.put(link, byPool.get(scene.reservations().pool(link))));
        return byLink;
    }

    private static ChainPath.Walk walk(Network network, ChainCosts costs, List<ChainPath.Leg> legs) {
        long cost = 0;
        long delay = 0;
        for (var leg : legs) {
            for (var id : leg.links()) {
                int link = network.linkIndex(id);
                cost += costs.links()[link];
                delay += network.links().get(link).delayMicros();
            }
            var instance = leg.instance().flatMap(network::instance).orElse(null);
            if (instance != null) {
                cost += costs.instance(instance);
                delay += instance.delayMicros();
            }
        }
        return new ChainPath.Walk(legs, cost, delay);
    }

    private static Optional<Outcome<ChainPath>> returnFault(ChainScene scene, ChainRequest request,
            List<ChainPath.Leg> forward, List<ChainPath.Leg> back) {
        if (request.symmetric() == back.isEmpty()) {
            return Optional.of(Reasons.broken(back.isEmpty() ? "the chain is symmetric, but has no return path"
                : "the chain is not symmetric, but has a return path"));
        }
        if (back.isEmpty()) {
            return Optional.empty();
        }
        return instances(forward).reversed().equals(instances(back))
            ? fault(scene, request.destination(), request.source(), request.functions().reversed(), back)
            : Optional.of(Reasons.broken("the return path does not pass the same instances in reverse"));
    }

    private static List<String> instances(List<ChainPath.Leg> legs) {
        return legs.stream().flatMap(leg -> leg.instance().stream()).toList();
    }

    private static Optional<Outcome<ChainPath>> fault(ChainScene scene, String from, String to,
            List<String> functions, List<ChainPath.Leg> legs) {
        if (legs.size() != functions.size() + 1 || instances(legs).size() != functions.size()
                || legs.getLast().instance().isPresent()) {
            return Optional.of(Reasons.noPath(Constraint.FUNCTION,
                "the path does not pass one instance for each of '" + String.join("', '", functions) + "'"));
        }
        var graph = scene.graph();
        var node = from;
        for (int step = 0; step < legs.size(); step++) {
            for (var link : legs.get(step).links()) {
                var why = Reasons.cannotCross(graph, node, link);
                if (why.isPresent()) {
                    return why.map(Reasons::broken);
                }
                node = graph.network().link(link).orElseThrow().destination();
            }
            if (step < functions.size()) {
                var fault = cannotServe(scene, legs.get(step).instance().orElseThrow(), functions.get(step), node);
                if (fault.isPresent()) {
                    return fault;
                }
            }
        }
        return node.equals(to) ? Optional.empty() : Optional.of(Reasons.wrongEnd(node, to));
    }

    private static Optional<Outcome<ChainPath>> cannotServe(ChainScene scene, String id, String function,
            String node) {
        var instance = scene.graph().network().instance(id).orElse(null);
        String change;
        if (instance == null) {
            change = "is gone";
        } else if (!instance.function().equals(function)) {
            change = "runs '" + instance.function() + "', not '" + function + "'";
        } else if (!instance.node().equals(node)) {
            change = "is at '" + instance.node() + "', not at '" + node + "'";
        } else {
            return ChainReasons.whyUnusable(scene, instance)
                .map(why -> Reasons.noPath(ChainReasons.binding(scene, instance), why));
        }
        return Optional.of(Reasons.noPath(Constraint.FUNCTION, "instance '" + id + "' " + change));
    }
}
