/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.sr.IgpRoutes;

/**
 * The nodes that may be waypoints: the n^alpha, rounded up, whose groups have the highest betweenness (Lai 2022,
 * section 3.3.3). A group's betweenness is the share of IGP-shortest paths that pass one of its nodes, summed over the
 * pairs outside it. Ties go to the node's own betweenness, then to the network's order.
 *
 * <p>All single nodes together take O(n m) (Brandes, 2001), and so does each larger group. The values outlive a change
 * of measurements.
 */
final class Candidates {
    /** Requests name the groups, so their number needs a limit. */
    private static final int MOST_GROUPS_KEPT = 4096;
    /** Values are compared to this many parts of one, so that rounding errors break no ties. */
    private static final double PRECISION = 1e6;

    private final double[] own;
    private final Map<Set<Integer>, Double> byGroup = new ConcurrentHashMap<>();

    private Candidates(Graph graph) {
        own = new double[graph.nodeCount()];
        for (int source = 0; source < own.length; source++) {
            var paths = countPaths(graph, source, Set.of());
            var beyond = new double[own.length];
            var links = IgpRoutes.from(graph, source).links();
            for (int i = links.length - 1; i >= 0; i--) {
                int from = graph.source(links[i]);
                int to = graph.destination(links[i]);
                double share = paths[from] / paths[to] * (1 + beyond[to]);
                beyond[from] += share;
                own[from] += from == source ? 0 : share;
            }
        }
    }

    /** Returns the candidates, the most central first. A group with an unknown node is invalid input. */
    static int[] of(Graph graph, Settings settings) {
        var table = graph.routingTable(Candidates.class, Candidates::new);
        var scores = table.own.clone();
        for (var names : settings.groups()) {
            var group = names.stream().map(name -> graph.requireNode("algorithm", name)).collect(Collectors.toSet());
            double score = table.betweenness(graph, group);
            group.forEach(node -> scores[node] = score);
        }
        return IntStream.range(0, scores.length).boxed()
            .sorted(Comparator.<Integer>comparingLong(node -> -Math.round(scores[node] * PRECISION))
                .thenComparingLong(node -> -Math.round(table.own[node] * PRECISION)))
            .limit((long) Math.ceil(Math.pow(scores.length, settings.alpha()))).mapToInt(Integer::intValue).toArray();
    }

    private double betweenness(Graph graph, Set<Integer> group) {
        if (byGroup.size() > MOST_GROUPS_KEPT) {
            byGroup.clear();
        }
        return byGroup.computeIfAbsent(group, key -> IntStream.range(0, own.length)
            .filter(source -> !group.contains(source)).mapToDouble(source -> {
                var all = countPaths(graph, source, Set.of());
                var avoiding = countPaths(graph, source, group);
                return IntStream.range(0, own.length).filter(node -> all[node] > 0 && !group.contains(node))
                    .mapToDouble(node -> 1 - avoiding[node] / all[node]).sum();
            }).sum());
    }

    private static double[] countPaths(Graph graph, int source, Set<Integer> avoided) {
        var paths = new double[graph.nodeCount()];
        paths[source] = 1;
        for (int link : IgpRoutes.from(graph, source).links()) {
            if (!avoided.contains(graph.destination(link))) {
                paths[graph.destination(link)] += paths[graph.source(link)];
            }
        }
        return paths;
    }
}
