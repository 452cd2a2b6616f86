/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wayline.api.result.Segment;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.sr.IgpRoutes;

/**
 * The node segments and their weights (Lai 2022, Algorithm 1). The edges from one node take O(m). For one thread.
 *
 * <ul>
 * <li>The paths of a pair are its IGP-shortest ones, since those are what a node segment takes.
 * <li>A path is dropped if a link weighs beta or more, as in Algorithm 1. The prose has it the other way round.
 * <li>W is the share of the paths that survive. Algorithm 1 counts after dropping, which makes W always 1.
 * <li>A larger W is better, but Bellman-Ford minimises: an edge weighs the mean of its surviving paths, over W.
 * <li>There is no edge if one of the paths, dropped or not, has a link that the request may not use.
 * </ul>
 */
final class AuxiliaryGraph {
    /** A longer list must be lighter by more than rounding errors. */
    private static final double JUST_UNDER_ONE = 1 - 1e-9;

    private final Graph graph;
    private final double[] weights;
    private final double beta;
    private final IntPredicate usable;
    private final double[][] rows;

    AuxiliaryGraph(Graph graph, double[] weights, double beta, IntPredicate usable) {
        this.graph = graph;
        this.weights = weights.clone();
        this.beta = beta;
        this.usable = usable;
        rows = new double[graph.nodeCount()][];
    }

    /** Returns the weight of a list that leads through the network. */
    double weight(int source, List<Segment> segments) {
        double sum = 0;
        int at = source;
        for (var segment : segments) {
            switch (segment) {
                case Segment.ToNode toNode -> {
                    int next = graph.network().nodeIndex(toNode.node());
                    sum += edgesFrom(at)[next];
                    at = next;
                }
                case Segment.OverLink overLink -> {
                    int link = graph.network().linkIndex(overLink.link());
                    sum += weights[link];
                    at = graph.destination(link);
                }
            }
        }
        return sum;
    }

    /** Runs Bellman-Ford, and returns the list of each round that improved on the one before, the lightest first. */
    List<List<Segment>> lightestLists(int source, int target, int[] candidates, int rounds) {
        var nodes = IntStream.concat(IntStream.of(target), Arrays.stream(candidates)).filter(node -> node != source)
            .distinct().toArray();
        var best = new Reach[graph.nodeCount()];
        var lists = new ArrayList<List<Segment>>();
        var improved = List.of(new Reach(source, 0, null));
        for (int round = 0; round < rounds; round++) {
            var next = new TreeMap<Integer, Reach>();
            for (var from : improved) {
                var edges = edgesFrom(from.node());
                for (int node : nodes) {
                    double weight = from.weight() + edges[node];
                    if (best[node] == null ? Double.isFinite(weight) : weight < best[node].weight() * JUST_UNDER_ONE) {
                        best[node] = new Reach(node, weight, from);
                        next.put(node, best[node]);
                    }
                }
            }
            if (next.remove(target) != null) {
                lists.addFirst(segments(best[target]));
            }
            improved = List.copyOf(next.values());
        }
        return lists;
    }

    private List<Segment> segments(Reach end) {
        var segments = new ArrayList<Segment>();
        for (var reach = end; reach.before() != null; reach = reach.before()) {
            segments.addFirst(new Segment.ToNode(graph.node(reach.node()).id()));
        }
        return segments;
    }

    private double[] edgesFrom(int source) {
        if (rows[source] == null) {
            rows[source] = sweep(source);
        }
        return rows[source];
    }

    private double[] sweep(int source) {
        var paths = new double[rows.length];
        var surviving = new double[rows.length];
        var sums = new double[rows.length];
        var barred = new boolean[rows.length];
        paths[source] = 1;
        surviving[source] = 1;
        for (int link : IgpRoutes.from(graph, source).links()) {
            int from = graph.source(link);
            int to = graph.destination(link);
            paths[to] += paths[from];
            barred[to] |= barred[from] || !usable.test(link);
            if (weights[link] < beta) {
                surviving[to] += surviving[from];
                sums[to] += sums[from] + surviving[from] * weights[link];
            }
        }
        Arrays.setAll(sums, node -> barred[node] || surviving[node] == 0 ? Double.POSITIVE_INFINITY
            : sums[node] / surviving[node] * (paths[node] / surviving[node]));
        return sums;
    }

    /** A list up to one of its nodes. */
    private record Reach(int node, double weight, Reach before) {
    }
}
