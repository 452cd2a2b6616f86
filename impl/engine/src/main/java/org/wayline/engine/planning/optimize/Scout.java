/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.NodeHeap;

/**
 * Finds the nodes where a demand's segments might end: those of the path that adds least to the potential, by A*.
 * For one thread.
 */
final class Scout {
    private final Problem problem;
    private final Graph graph;
    private final Pressure pressure;
    private final long[] metrics;
    private final long[] delays;
    private final double[] costs;
    private final long[] elapsed;
    private final int[] previous;
    private final int[] seenIn;
    private final int[] settledIn;
    private int search;

    Scout(Problem problem, Pressure pressure) {
        this.problem = problem;
        this.pressure = pressure;
        graph = problem.graph;
        metrics = graph.weights(Objective.IGP);
        delays = graph.weights(Objective.DELAY);
        costs = new double[graph.nodeCount()];
        elapsed = new long[costs.length];
        previous = new int[costs.length];
        seenIn = new int[costs.length];
        settledIn = new int[costs.length];
    }

    /** Returns the nodes of the cheapest path, both ends included, or none if it costs more than the errand allows. */
    int[] path(Errand errand) {
        search++;
        var remaining = problem.distancesTo(errand.target);
        var heap = new NodeHeap();
        reach(errand.source, -1, 0, 0);
        heap.add(0, errand.source);
        while (!heap.isEmpty()) {
            int node = heap.poll();
            if (node == errand.target) {
                return trace(node);
            }
            if (settledIn[node] == search) {
                continue;
            }
            settledIn[node] = search;
            for (int link : graph.outgoing(node)) {
                int next = graph.destination(link);
                long delay = elapsed[node] + delays[link];
                if (settledIn[next] == search || remaining[next] >= Dijkstra.UNREACHABLE || errand.isLate(next, delay)
                        || link == errand.barredLink
                        || problem.pools.closed[link] && errand.igp.footprint.shareOn(link) == 0) {
                    continue;
                }
                double cost = costs[node] + pressure.price(link, errand.kbps) + errand.toll * metrics[link];
                double estimate = cost + errand.toll * remaining[next];
                if (estimate < errand.mostCost && (seenIn[next] != search || cost < costs[next])) {
                    reach(next, node, cost, delay);
                    // The bits of a positive number are ordered as it is.
                    heap.add(Double.doubleToRawLongBits(estimate), next);
                }
            }
        }
        return new int[0];
    }

    private void reach(int node, int from, double cost, long delay) {
        seenIn[node] = search;
        previous[node] = from;
        costs[node] = cost;
        elapsed[node] = delay;
    }

    private int[] trace(int target) {
        int size = 0;
        for (int node = target; node >= 0; node = previous[node]) {
            size++;
        }
        var nodes = new int[size];
        for (int node = target; node >= 0; node = previous[node]) {
            nodes[--size] = node;
        }
        return nodes;
    }
}
