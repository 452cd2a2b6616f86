/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.NodeHeap;
import org.wayline.engine.planning.Losses;

/**
 * Moves the traffic of one destination after another around failed links. A node that loses a next hop is
 * <i>touched</i>; one that loses all is an <i>orphan</i>, and only orphans need new distances (Ramalingam and Reps,
 * 1996). Touched nodes take back what they sent, and send it anew. The difference travels downstream until the old and
 * the new paths meet. For one thread.
 */
final class Repair {
    /** A difference below this share of a node's traffic is the rounding error of two flows that cancel. */
    private static final double CANCELLED = 1e-14;

    private final Graph graph;
    private final long[] metrics;
    private final int[] failed;
    private final boolean[] down;
    private final double[] linkKbps;
    private final Losses losses;
    private final NodeHeap heap = new NodeHeap();
    private final int[] nextHops;
    private final int[] touched;
    private final int[] orphans;
    private final int[] nearestFirst;
    /** The round, one for each destination, in which each node was last touched, orphaned and queued. */
    private final int[] touchedIn;
    private final int[] orphanedIn;
    private final int[] queuedIn;
    private final int[] hopsLeft;
    private final long[] orphanDistances;
    /** What each node has still to send; negative where it sends less than before. */
    private final double[] pendingKbps;
    private long[] before = new long[0];
    private int round;
    private int touchedCount;
    private int orphanCount;

    /** Prepares to change the loads and losses. The failed links must have been up. */
    Repair(Graph graph, int[] failed, double[] linkKbps, Losses losses) {
        this.graph = graph;
        this.failed = failed;
        this.linkKbps = linkKbps;
        this.losses = losses;
        metrics = graph.weights(Objective.IGP);
        down = new boolean[graph.linkCount()];
        for (int link : failed) {
            down[link] = true;
        }
        nextHops = new int[graph.linkCount()];
        int nodes = graph.nodeCount();
        touched = new int[nodes];
        orphans = new int[nodes];
        nearestFirst = new int[nodes];
        touchedIn = new int[nodes];
        orphanedIn = new int[nodes];
        queuedIn = new int[nodes];
        hopsLeft = new int[nodes];
        orphanDistances = new long[nodes];
        pendingKbps = new double[nodes];
    }

    void reroute(Dag dag) {
        round++;
        before = dag.distances;
        findOrphans();
        int adopted = adoptOrphans();
        for (int i = 0; i < touchedCount; i++) {
            takeBack(touched[i], dag.passingKbps(touched[i]));
        }
        // Orphans send to others, but never the other way round.
        for (int i = adopted - 1; i >= 0; i--) {
            forward(nearestFirst[i], dag);
        }
        while (!heap.isEmpty()) {
            forward(heap.poll(), dag);
        }
        if (adopted < orphanCount) {
            cutOff(dag);
        }
    }

    private void findOrphans() {
        touchedCount = 0;
        orphanCount = 0;
        for (int link : failed) {
            if (before[graph.destination(link)] + metrics[link] == before[graph.source(link)]) {
                loseHop(graph.source(link));
            }
        }
        for (int i = 0; i < orphanCount; i++) {
            long distance = before[orphans[i]];
            for (int link : graph.incoming(orphans[i])) {
                if (distance + metrics[link] == before[graph.source(link)] && !down[link]) {
                    loseHop(graph.source(link));
                }
            }
        }
    }

    private void loseHop(int node) {
        if (touchedIn[node] != round) {
            touchedIn[node] = round;
            touched[touchedCount++] = node;
            hopsLeft[node] = formerHops(node);
        }
        if (--hopsLeft[node] == 0) {
            orphanedIn[node] = round;
            orphanDistances[node] = Dijkstra.UNREACHABLE;
            orphans[orphanCount++] = node;
        }
    }

    /** Runs Dijkstra's algorithm among the orphans, and returns how many have a path. */
    private int adoptOrphans() {
        for (int i = 0; i < orphanCount; i++) {
            for (int link : graph.outgoing(orphans[i])) {
                if (orphanedIn[graph.destination(link)] != round) {
                    relax(link, before[graph.destination(link)]);
                }
            }
        }
        int adopted = 0;
        while (!heap.isEmpty()) {
            long distance = heap.leastKey();
            int node = heap.poll();
            if (distance == orphanDistances[node]) {
                nearestFirst[adopted++] = node;
                for (int link : graph.incoming(node)) {
                    if (orphanedIn[graph.source(link)] == round) {
                        relax(link, distance);
                    }
                }
            }
        }
        return adopted;
    }

    private void relax(int link, long beyond) {
        int orphan = graph.source(link);
        if (beyond + metrics[link] < orphanDistances[orphan] && !down[link]) {
            orphanDistances[orphan] = beyond + metrics[link];
            heap.add(orphanDistances[orphan], orphan);
        }
    }

    private void takeBack(int node, double kbps) {
        if (kbps > 0) {
            receive(node, kbps);
            send(formerHops(node), -kbps);
        }
    }

    private void forward(int node, Dag dag) {
        double kbps = pendingKbps[node];
        pendingKbps[node] = 0;
        if (Math.abs(kbps) > CANCELLED * dag.passingKbps(node)) {
            long distance = after(node);
            int count = 0;
            for (int link : graph.outgoing(node)) {
                if (after(graph.destination(link)) + metrics[link] == distance && !down[link]) {
                    nextHops[count++] = link;
                }
            }
            send(count, kbps);
        }
    }

    private void send(int hopCount, double kbps) {
        for (int i = 0; i < hopCount; i++) {
            linkKbps[nextHops[i]] += kbps / hopCount;
            receive(graph.destination(nextHops[i]), kbps / hopCount);
        }
    }

    private void receive(int node, double kbps) {
        pendingKbps[node] += kbps;
        if (orphanedIn[node] != round && queuedIn[node] != round) {
            queuedIn[node] = round;
            heap.add(-before[node], node);
        }
    }

    private void cutOff(Dag dag) {
        for (int i = 0; i < orphanCount; i++) {
            pendingKbps[orphans[i]] = 0;
        }
        for (var offer : dag.offers) {
            if (orphanedIn[offer.source()] == round && orphanDistances[offer.source()] == Dijkstra.UNREACHABLE) {
                losses.add(offer.demand());
            }
        }
    }

    /** Lists a node's next hops in the intact network, and returns their number. */
    private int formerHops(int node) {
        int count = 0;
        for (int link : graph.outgoing(node)) {
            if (before[graph.destination(link)] + metrics[link] == before[node]) {
                nextHops[count++] = link;
            }
        }
        return count;
    }

    private long after(int node) {
        return orphanedIn[node] == round ? orphanDistances[node] : before[node];
    }
}
