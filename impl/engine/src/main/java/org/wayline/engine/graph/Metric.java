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
        return of(graph, Measure.of(objective), target);
    }

    /** Returns the metric of a measure. Its lower bounds are cached on the graph. */
    public static Metric of(Graph graph, Measure measure, int target) {
        return new Metric(measure.weights(graph), graph.measureTable(LowerBounds.RULE).row(measure, target), UNBOUNDED);
    }

    /** Returns the metric of weights made for one search, which keeps to the usable links. */
    public static Metric of(Graph graph, long[] weights, int target, IntPredicate usable) {
        return new Metric(weights, Dijkstra.to(graph, target, weights, usable), UNBOUNDED);
    }

    /** Returns the metric of {@link Loss#weight}. Its lower bounds are cached on the graph. */
    public static Metric loss(Graph graph, int target) {
        return of(graph, Measure.LOSS, target);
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

    /**
     * Lists the nodes whose value in a row, plus what remains from them, is within the slack. Returns how many.
     *
     * @param firstState the state of node 0 in the stage of interest
     */
    public int nodesWithin(long slack, long[] row, int firstState, int[] nodes) {
        int count = 0;
        for (int node = 0; node < row.length; node++) {
            // Which nodes pass cannot be predicted, so this counts without a branch.
            nodes[count] = node;
            count += (int) (row[node] + remaining[firstState + node] - slack - 1 >>> Long.SIZE - 1);
        }
        return count;
    }

    /** Returns those of the usable links that a path from the source can cross and stay within the limit. */
    public IntPredicate corridor(Graph graph, int source, IntPredicate usable) {
        var reached = Dijkstra.from(graph, source, weights, usable);
        return link -> reached[graph.source(link)] + weights[link] + remaining[graph.destination(link)] <= limit
            && usable.test(link);
    }

    /** Returns this metric with lower bounds for the states of an {@link Itinerary}. */
    Metric withRemaining(long[] byState) {
        return new Metric(weights, byState, limit);
    }
}
