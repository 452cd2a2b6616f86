/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.wayline.api.network.Demand;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.NodeHeap;

/** Sends all traffic for one destination down its shortest-path DAG at once, in O(m log m). For one thread. */
public final class Spreader {
    private final Graph graph;
    private final long[] metrics;
    private final long[] distances;
    private final double[] passing;
    private final int[] nearestFirst;
    private final int[] nextHops;
    private final NodeHeap heap = new NodeHeap();

    public Spreader(Graph graph) {
        this.graph = graph;
        metrics = graph.weights(Objective.IGP);
        distances = new long[graph.nodeCount()];
        passing = new double[graph.nodeCount()];
        nearestFirst = new int[graph.nodeCount()];
        nextHops = new int[graph.linkCount()];
    }

    /** Adds the offers to the links' loads, and hands over those that have no path. */
    public void spread(int destination, List<Matrix.Offer> offers, double[] linkKbps, Consumer<Demand> lost) {
        int reached = search(destination);
        Arrays.fill(passing, 0);
        for (var offer : offers) {
            if (distances[offer.source()] == Dijkstra.UNREACHABLE) {
                lost.accept(offer.demand());
            } else {
                passing[offer.source()] += offer.kbps();
            }
        }
        for (int i = reached - 1; i > 0; i--) {
            if (passing[nearestFirst[i]] > 0) {
                forward(nearestFirst[i], linkKbps);
            }
        }
    }

    /** Returns each node's distance to the last destination. */
    public long[] distances() {
        return distances.clone();
    }

    /** Returns the traffic for the last destination that starts at a node or crosses it. */
    public double passingKbps(int node) {
        return passing[node];
    }

    // Not Dijkstra.to: the order in which nodes settle spares a sort.
    private int search(int destination) {
        Arrays.fill(distances, Dijkstra.UNREACHABLE);
        distances[destination] = 0;
        heap.add(0, destination);
        int reached = 0;
        while (!heap.isEmpty()) {
            long distance = heap.leastKey();
            int node = heap.poll();
            if (distance == distances[node]) {
                nearestFirst[reached++] = node;
                for (int link : graph.incoming(node)) {
                    int before = graph.source(link);
                    if (distance + metrics[link] < distances[before]) {
                        distances[before] = distance + metrics[link];
                        heap.add(distances[before], before);
                    }
                }
            }
        }
        return reached;
    }

    private void forward(int node, double[] linkKbps) {
        int count = 0;
        for (int link : graph.outgoing(node)) {
            if (distances[graph.destination(link)] + metrics[link] == distances[node]) {
                nextHops[count++] = link;
            }
        }
        double share = passing[node] / count;
        for (int i = 0; i < count; i++) {
            linkKbps[nextHops[i]] += share;
            passing[graph.destination(nextHops[i])] += share;
        }
    }
}
