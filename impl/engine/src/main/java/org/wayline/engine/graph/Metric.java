/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.OptionalLong;
import java.util.function.IntPredicate;
import org.wayline.api.request.Objective;

/** A quantity that adds up along a path to one target, with a lower bound on what remains from each node. */
public final class Metric {
    /** The limit of a metric that has none. Every real sum is within it, and the distance of a lost node is not. */
    public static final long UNBOUNDED = Dijkstra.UNREACHABLE - 1;

    private final long[] weights;
    private final long[] remaining;
    private final long limit;

    private Metric(long[] weights, long[] remaining, long limit) {
        this.weights = weights;
        this.remaining = remaining;
        this.limit = limit;
    }

    /** Returns the metric of an objective. Its lower bounds are cached on the graph. */
    public static Metric of(Graph graph, Objective objective, int target) {
        var cache = objective == Objective.IGP ? graph.routingTable(IgpBounds.class, IgpBounds::new).toTarget
            : graph.snapshotTable(SnapshotBounds.class, SnapshotBounds::new).of(objective);
        return cached(graph, graph.weights(objective), target, cache);
    }

    /** Returns the metric of weights made for one search, which keeps to the usable links. */
    public static Metric of(Graph graph, long[] weights, int target, IntPredicate usable) {
        return new Metric(weights, Dijkstra.to(graph, target, weights, usable), UNBOUNDED);
    }

    /** Returns the metric of {@link Loss#weight}. Its lower bounds are cached on the graph. */
    public static Metric loss(Graph graph, int target) {
        var table = graph.snapshotTable(LossBounds.class, LossBounds::new);
        return cached(graph, table.weights, target, table.toTarget);
    }

    /** Returns this metric with a limit on a path's sum. */
    public Metric atMost(long value) {
        return new Metric(weights, remaining, Math.min(value, UNBOUNDED));
    }

    public Metric atMost(OptionalLong value) {
        return atMost(value.orElse(UNBOUNDED));
    }

    public long weight(int link) {
        return weights[link];
    }

    /** Returns the least sum from the node to the target, or {@link Dijkstra#UNREACHABLE}. */
    public long remaining(int node) {
        return remaining[node];
    }

    public long limit() {
        return limit;
    }

    public boolean isBounded() {
        return limit < UNBOUNDED;
    }

    /** Returns those of the usable links that a path from the source can cross and stay within the limit. */
    public IntPredicate corridor(Graph graph, int source, IntPredicate usable) {
        var reached = Dijkstra.from(graph, source, weights, usable);
        return link -> reached[graph.source(link)] + weights[link] + remaining[graph.destination(link)] <= limit
            && usable.test(link);
    }

    private static Metric cached(Graph graph, long[] weights, int target, NodeCache<long[]> cache) {
        return new Metric(weights, cache.get(target, node -> Dijkstra.to(graph, node, weights, link -> true)),
            UNBOUNDED);
    }

    private record IgpBounds(NodeCache<long[]> toTarget) {
        IgpBounds(Graph graph) {
            this(new NodeCache<long[]>(graph));
        }
    }

    private record SnapshotBounds(NodeCache<long[]> te, NodeCache<long[]> delay) {
        SnapshotBounds(Graph graph) {
            this(new NodeCache<>(graph), new NodeCache<>(graph));
        }

        NodeCache<long[]> of(Objective objective) {
            return objective == Objective.TE ? te : delay;
        }
    }

    private record LossBounds(long[] weights, NodeCache<long[]> toTarget) {
        LossBounds(Graph graph) {
            this(graph.network().links().stream().mapToLong(link -> Loss.weight(link.lossPpm())).toArray(),
                new NodeCache<>(graph));
        }
    }
}
