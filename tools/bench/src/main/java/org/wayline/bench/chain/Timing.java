/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.chain;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.wayline.api.request.ChainRequest;
import org.wayline.engine.chain.ChainAlgorithm;

/** The thread's CPU time per request, with warm tables. Rivals take turns, so a busy machine slows them alike. */
final class Timing {
    static final String DIJKSTRA = "JGraphT Dijkstra";
    private static final int WARM_UP = 5;
    private static final int ROUNDS = 9;

    private Timing() {
    }

    /** Returns the median round's microseconds, by the name of each contender and of {@link #DIJKSTRA}. */
    static Map<String, Double> micros(List<Sample> samples, List<Contender> contenders) {
        var rivals = new LinkedHashMap<String, List<ToLongFunction<ChainRequest>>>();
        rivals.put(DIJKSTRA, samples.stream().map(Timing::dijkstra).toList());
        contenders.forEach(contender -> rivals.put(contender.name(), IntStream.range(0, samples.size())
            .mapToObj(index -> chain(samples.get(index), contender.algorithms().get(index))).toList()));
        var rounds = new HashMap<String, List<Double>>();
        for (int round = 0; round < WARM_UP + ROUNDS; round++) {
            rivals.forEach((name, calls) ->
                rounds.computeIfAbsent(name, key -> new ArrayList<>()).add(round(samples, calls)));
        }
        return rounds.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey,
            each -> each.getValue().stream().skip(WARM_UP).sorted().toList().get(ROUNDS / 2)));
    }

    private static double round(List<Sample> samples, List<ToLongFunction<ChainRequest>> calls) {
        var threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        for (int index = 0; index < samples.size(); index++) {
            for (var request : samples.get(index).measured()) {
                // Reading each answer keeps the compiler from dropping the work.
                if (calls.get(index).applyAsLong(request) <= 0) {
                    throw new IllegalStateException("a path without cost for " + request);
                }
            }
        }
        return (threads.getCurrentThreadCpuTime() - start) / 1e3 / samples.size() / Sample.REQUESTS;
    }

    private static ToLongFunction<ChainRequest> chain(Sample sample, ChainAlgorithm algorithm) {
        return request -> Sample.path(algorithm, sample.scene(), request).forward().cost();
    }

    private static ToLongFunction<ChainRequest> dijkstra(Sample sample) {
        var network = sample.scene().graph().network();
        var copy = new DirectedWeightedPseudograph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        network.nodes().forEach(node -> copy.addVertex(node.id()));
        network.links()
            .forEach(link -> copy.setEdgeWeight(copy.addEdge(link.source(), link.destination()), link.delayMicros()));
        return request ->
            Math.round(DijkstraShortestPath.findPathBetween(copy, request.source(), request.destination()).getWeight());
    }
}
