/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;
import org.wayline.engine.Fixtures;

/** The thesis's formulas, worked out on lists of all loop-free paths. It shares no code with the algorithm. */
record PlainThesis(Network network) {
    List<String> nodes() {
        return network.nodes().stream().map(Node::id).toList();
    }

    List<List<Link>> byLength(String from, String to) {
        return Fixtures.paths(network, from, to).stream().sorted(Comparator.comparingLong(PlainThesis::length))
            .toList();
    }

    static long length(List<Link> path) {
        return Fixtures.sum(path, Objective.IGP);
    }

    double centrality(Link link) {
        long uses = nodes().stream().flatMap(from -> nodes().stream().flatMap(to -> byLength(from, to).stream()
            .limit(3))).filter(path -> path.contains(link)).count();
        return 100.0 * uses / 3 / (nodes().size() * (nodes().size() - 1));
    }

    List<String> candidates(double alpha, List<String> group) {
        return nodes().stream()
            .sorted(Comparator.<String>comparingLong(node -> -betweenness(group.contains(node) ? group : List.of(node)))
                .thenComparingLong(node -> -betweenness(List.of(node))))
            .limit((long) Math.ceil(Math.pow(nodes().size(), alpha))).toList();
    }

    /** Tries every list of up to that many segments. */
    double lightest(String from, String to, List<String> candidates, int segments, ToDoubleFunction<Link> weights,
            double beta) {
        double best = edge(from, to, weights, beta);
        if (segments > 1) {
            for (var next : candidates) {
                best = Math.min(best, edge(from, next, weights, beta)
                    + lightest(next, to, candidates, segments - 1, weights, beta));
            }
        }
        return best;
    }

    double edge(String from, String to, ToDoubleFunction<Link> weights, double beta) {
        var all = shortest(from, to);
        var kept = all.stream().filter(path -> path.stream().mapToDouble(weights).allMatch(weight -> weight < beta))
            .mapToDouble(path -> path.stream().mapToDouble(weights).sum()).summaryStatistics();
        return kept.getCount() == 0 ? Double.POSITIVE_INFINITY : kept.getAverage() * all.size() / kept.getCount();
    }

    private List<List<Link>> shortest(String from, String to) {
        var all = byLength(from, to);
        return all.stream().filter(path -> length(path) == length(all.getFirst())).toList();
    }

    /** Returns it in millionths. */
    private long betweenness(List<String> group) {
        var others = nodes().stream().filter(node -> !group.contains(node)).toList();
        return Math.round(1e6 * others.stream().flatMap(from -> others.stream().map(to -> shortest(from, to)))
            .mapToDouble(paths -> paths.stream()
                .mapToInt(path -> path.stream().map(Link::source).anyMatch(group::contains) ? 1 : 0)
                .average().orElse(0)).sum());
    }
}
