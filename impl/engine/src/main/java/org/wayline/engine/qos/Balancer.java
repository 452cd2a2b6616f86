/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.Objective;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Loss;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.PathSearch;
import org.wayline.engine.graph.Route;
import org.wayline.engine.traffic.Flow;
import org.wayline.engine.traffic.Traffic;

/**
 * Places classes of known rates among the traffic of a live network. A class gets the algorithm's usual paths over the
 * capacity that is left, unless those would meet or cause a queue. Then it gets the split of least {@link Appraisal}.
 *
 * <p>That split is a heuristic's. Candidate paths come from loading the class step by step onto the path of least
 * marginal cost, as in flow deviation (Fratta, Gerla and Kleinrock, 1973): one bounded {@link PathSearch} for each
 * step. The cost is not convex, so a local search then starts from the best single path and shifts weight.
 */
public final class Balancer {
    /** Finer weights would be lost in the hash. */
    private static final int STEP = 10;
    private static final int MAX_SHIFTS = 12;
    private static final int MAX_LABELS = 20_000;
    /** Searches add whole numbers. */
    private static final double COST_SCALE = 1e6;

    private final Graph graph;
    private final QosRequest request;
    private final ClassProfile profile;
    private final Appraisal appraisal;

    Balancer(Traffic others, QosRequest request, ClassProfile profile, long kbps) {
        graph = others.graph();
        this.request = request;
        this.profile = profile;
        appraisal = new Appraisal(others, profile.trafficClass(), kbps);
    }

    /**
     * Answers as {@link QosAlgorithm#compute} does, with the delay and loss of paths that have no queue.
     *
     * @param others the traffic without that of the request's classes
     * @param offeredKbps the measured rates of those classes
     */
    public static Map<TrafficClass, Outcome<List<WeightedPath>>> compute(QosAlgorithm algorithm, Traffic others,
            QosRequest request, Map<TrafficClass, Long> offeredKbps) {
        var placed = new ArrayList<Flow>();
        return QosPaths.forEachClass(request, profile -> {
            var traffic = others.plus(placed);
            long kbps = offeredKbps.getOrDefault(profile.trafficClass(), 0L);
            var alone = new QosRequest(request.source(), request.destination(), List.of(profile), request.maxPaths());
            return usual(algorithm, traffic, alone).map(usual -> {
                var paths = new Balancer(traffic, request, profile, kbps).improve(usual);
                placed.add(Flow.of(profile.trafficClass(), kbps, paths));
                return paths;
            });
        });
    }

    private static Outcome<List<WeightedPath>> usual(QosAlgorithm algorithm, Traffic traffic, QosRequest alone) {
        var trafficClass = alone.classes().getFirst().trafficClass();
        var graph = traffic.graph();
        var blurred = graph.snapshotTable(Blurred.class, Blurred::of).graph();
        // A tight bound may need the links as they are measured.
        return algorithm.compute(blurred, traffic.taken(), alone).get(trafficClass)
            instanceof Outcome.Found<List<WeightedPath>> found
            ? QosPaths.verify(graph, alone.source(), alone.destination(), alone.classes().getFirst(), found.path())
            : algorithm.compute(graph, traffic.taken(), alone).get(trafficClass);
    }

    private List<WeightedPath> improve(List<WeightedPath> usual) {
        return appraisal.meetsQueue(Split.of(graph, usual)) ? leastCostly(usual) : usual;
    }

    /** Returns the given paths, unless the search finds some that cost less. */
    List<WeightedPath> leastCostly(List<WeightedPath> given) {
        var plain = Split.of(graph, given);
        var candidates = candidates(plain);
        var best = candidates.stream().map(Split::of).min(Comparator.comparingDouble(appraisal::cost)).orElseThrow();
        for (int i = 0; i < MAX_SHIFTS; i++) {
            var shifted = bestShift(best, candidates);
            if (shifted.equals(best)) {
                break;
            }
            best = shifted;
        }
        return appraisal.cost(best) < appraisal.cost(plain) ? best.toPaths() : given;
    }

    /** Returns the best single path, or the given paths if the search gives up. */
    List<WeightedPath> unsplit(List<WeightedPath> given) {
        return cheapest(new int[graph.linkCount()], WeightedPath.TOTAL_WEIGHT).map(route -> Split.of(route).toPaths())
            .orElse(given);
    }

    private Collection<Route> candidates(Split plain) {
        var routes = new ArrayList<>(plain.routes());
        var weights = new int[graph.linkCount()];
        cheapest(weights, WeightedPath.TOTAL_WEIGHT).ifPresent(routes::add);
        for (int given = 0; given < WeightedPath.TOTAL_WEIGHT; given += STEP) {
            cheapest(weights, STEP).ifPresent(route -> {
                routes.add(route);
                route.links().forEach(link -> weights[link] += STEP);
            });
        }
        var distinct = new LinkedHashMap<List<String>, Route>();
        routes.forEach(route -> distinct.putIfAbsent(route.linkIds(), route));
        return distinct.values();
    }

    private Optional<Route> cheapest(int[] weights, int more) {
        int target = graph.network().nodeIndex(request.destination());
        var costs = IntStream.range(0, weights.length).mapToLong(
            link -> Math.round(COST_SCALE * Math.min(COST_SCALE, appraisal.linkCost(link, weights[link], more))))
            .toArray();
        return new PathSearch(graph, graph.network().nodeIndex(request.source()), target, link -> true,
            Metric.of(graph, costs, target, link -> true),
            Metric.of(graph, Objective.DELAY, target).atMost(profile.maxDelayMicros()),
            Metric.loss(graph, target).atMost(Loss.greatestWeight(profile.maxLossPpm().orElse(Link.TOTAL_LOSS_PPM))))
            .bestWithin(MAX_LABELS);
    }

    private Split bestShift(Split split, Collection<Route> candidates) {
        var best = split;
        double least = appraisal.cost(split) - 1 / COST_SCALE;
        for (int from = 0; from < split.routes().size(); from++) {
            for (var to : candidates) {
                for (int weight = STEP; weight <= split.weights().get(from); weight += STEP) {
                    var shifted = split.shift(from, to, weight);
                    double cost = shifted.routes().size() > request.maxPaths() ? least : appraisal.cost(shifted);
                    if (cost < least) {
                        best = shifted;
                        least = cost;
                    }
                }
            }
        }
        return best;
    }

    /**
     * A graph in which all links faster than probes can resolve are alike. Their noise would else send every class
     * down one path, or on long detours.
     */
    private record Blurred(Graph graph) {
        private static final long RESOLUTION_MICROS = 1_000;

        static Blurred of(Graph sharp) {
            return new Blurred(sharp.next(new Network(sharp.network().nodes(), sharp.network().links().stream()
                .map(link -> link.toBuilder().delayMicros(Math.max(RESOLUTION_MICROS, link.delayMicros())).build())
                .toList())));
        }
    }
}
