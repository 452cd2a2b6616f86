/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;

/**
 * The ends of a path and the waypoints between them. A path's <i>stage</i> is the number of waypoints that it has
 * passed, in their order. Searches run over <i>states</i>, which are a stage and a node; in stage 0 a state equals its
 * node, so a search without waypoints pays nothing for them.
 */
public final class Itinerary {
    private final Graph graph;
    private final int nodeCount;
    /** The source, the waypoints and the target, with no node twice in a row. */
    private final int[] stops;

    private Itinerary(Graph graph, int... stops) {
        this.graph = graph;
        this.stops = stops;
        nodeCount = graph.nodeCount();
    }

    /** Resolves the waypoints. An unknown one is invalid input. */
    public static Itinerary of(Graph graph, int source, int target, List<String> waypoints) {
        var stops = new int[waypoints.size() + 2];
        stops[0] = source;
        int last = 0;
        for (var waypoint : waypoints) {
            int node = graph.requireNode("waypoint", waypoint);
            if (node != stops[last]) {
                stops[++last] = node;
            }
        }
        if (last == 0 || stops[last] != target) {
            stops[++last] = target;
        }
        return new Itinerary(graph, last + 1 == stops.length ? stops : Arrays.copyOf(stops, last + 1));
    }

    /** Returns the answer for a placed path, if one of its waypoints has left the network. */
    public static <T> Optional<Outcome<T>> lostWaypoint(Graph graph, List<String> waypoints) {
        for (var waypoint : waypoints) {
            if (graph.network().nodeIndex(waypoint) < 0) {
                return Optional.of(Reasons.noPath(Constraint.WAYPOINTS, "waypoint '" + waypoint + "' is gone"));
            }
        }
        return Optional.empty();
    }

    public int source() {
        return stops[0];
    }

    public int target() {
        return stops[stops.length - 1];
    }

    public int lastStage() {
        return stops.length - 2;
    }

    public int stateCount() {
        return state(lastStage() + 1, 0);
    }

    public int state(int stage, int node) {
        return stage * nodeCount + node;
    }

    public int stage(int state) {
        return state < nodeCount ? 0 : state / nodeCount;
    }

    public int node(int state) {
        return state - stage(state) * nodeCount;
    }

    /** Returns the state in which a path is complete. */
    public int end() {
        return state(lastStage(), target());
    }

    /** Returns the stage of a path once it has entered a node. */
    public int stageAt(int node, int stageBefore) {
        return stageBefore < lastStage() && stops[stageBefore + 1] == node ? stageBefore + 1 : stageBefore;
    }

    /** Returns the answer for a path that ends in this stage, if that is too early. */
    public <T> Optional<Outcome<T>> missedIn(int stage) {
        return stage == lastStage() ? Optional.empty() : Optional.of(Reasons.noPath(Constraint.WAYPOINTS,
            "the traffic can miss waypoint '" + graph.node(stops[stage + 1]).id() + "'"
                + (stage == 0 ? "" : " after '" + graph.node(stops[stage]).id() + "'")));
    }

    /** Returns a metric over states, from the lower bounds that are cached on the graph. */
    public Metric metric(Measure measure) {
        return lastStage() == 0 ? Metric.of(graph, measure, target())
            : joined(stage -> Metric.of(graph, measure, stops[stage + 1]));
    }

    /** Returns a metric over states whose lower bounds keep to the usable links. It takes a search per stage. */
    public Metric metric(long[] weights, IntPredicate usable) {
        return joined(stage -> Metric.of(graph, weights, stops[stage + 1], usable));
    }

    /** Returns the same for a loop-free path, which leaves no stop but the one at which its stage began. */
    Metric loopFreeMetric(long[] weights, IntPredicate usable) {
        var isStop = new boolean[graph.nodeCount()];
        for (int stop : stops) {
            isStop[stop] = true;
        }
        return joined(stage -> Metric.of(graph, weights, stops[stage + 1],
            link -> (!isStop[graph.source(link)] || graph.source(link) == stops[stage]) && usable.test(link)));
    }

    private Metric joined(IntFunction<Metric> legs) {
        if (lastStage() == 0) {
            return legs.apply(0);
        }
        var remaining = new long[stateCount()];
        long later = 0;
        for (int stage = lastStage();; stage--) {
            var leg = legs.apply(stage);
            for (int node = 0; node < graph.nodeCount(); node++) {
                remaining[state(stage, node)] = Math.min(leg.remaining(node) + later, Dijkstra.UNREACHABLE);
            }
            if (stage == 0) {
                return leg.withRemaining(remaining);
            }
            later = remaining[state(stage, stops[stage])];
        }
    }
}
