/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.wayline.api.network.Demand;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.Loads;
import org.wayline.engine.planning.Losses;
import org.wayline.engine.planning.Matrix;
import org.wayline.engine.planning.Spreader;

/**
 * The loads of demands that follow the IGP, after it has converged around a failure. The intact network is routed
 * once. A failure then costs only the destinations that had traffic on a failed link, and for each of those only what
 * {@link Repair} visits. Safe to share between threads.
 */
public final class Convergence {
    /** A link's load that has fallen below this share of what it was is the rounding error of a subtraction. */
    private static final double RESIDUE = 1e-13;

    private final Graph graph;
    private final double[] intactKbps;
    private final List<Demand> lostAlready;
    private final List<Dag> dags = new ArrayList<>();
    /** For each link, the DAGs in which a demand may cross it. */
    private final BitSet[] users;

    private Convergence(Graph graph, Matrix matrix) {
        this.graph = graph;
        intactKbps = new double[graph.linkCount()];
        lostAlready = new ArrayList<>(matrix.strays());
        users = Stream.generate(BitSet::new).limit(graph.linkCount()).toArray(BitSet[]::new);
        var spreader = new Spreader(graph);
        for (int destination = 0; destination < graph.nodeCount(); destination++) {
            var offers = matrix.towards(destination);
            if (!offers.isEmpty()) {
                spreader.spread(destination, offers, intactKbps, lostAlready::add);
                add(new Dag(offers, spreader));
            }
        }
    }

    public static Convergence of(Graph graph, List<Demand> demands) {
        return new Convergence(graph, Matrix.of(graph, demands));
    }

    public Loads after(Failure failure) {
        var failed = failure.links().stream().mapToInt(Integer::intValue)
            .filter(link -> graph.link(link).up()).toArray();
        var hit = new BitSet();
        for (int link : failed) {
            hit.or(users[link]);
        }
        var kbps = intactKbps.clone();
        var losses = new Losses(failure.nodes());
        lostAlready.forEach(losses::add);
        var repair = new Repair(graph, failed, kbps, losses);
        for (int dag = hit.nextSetBit(0); dag >= 0; dag = hit.nextSetBit(dag + 1)) {
            repair.reroute(dags.get(dag));
        }
        for (int link : failed) {
            kbps[link] = 0;
        }
        for (int link = 0; link < kbps.length; link++) {
            if (kbps[link] < RESIDUE * intactKbps[link]) {
                kbps[link] = 0;
            }
        }
        return losses.with(kbps);
    }

    private void add(Dag dag) {
        // A demand of no bandwidth leaves no trace on the links, yet it counts when it is cut off.
        boolean traceless = dag.offers.stream().anyMatch(offer -> offer.kbps() == 0);
        var metrics = graph.weights(Objective.IGP);
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (traceless || dag.passingKbps(node) > 0) {
                for (int link : graph.outgoing(node)) {
                    if (dag.distances[graph.destination(link)] + metrics[link] == dag.distances[node]) {
                        users[link].set(dags.size());
                    }
                }
            }
        }
        dags.add(dag);
    }
}
