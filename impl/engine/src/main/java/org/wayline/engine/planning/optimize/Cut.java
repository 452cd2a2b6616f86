/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;

/**
 * A growing set of nodes. All that it sends to the rest must cross the links that leave it, which bounds their
 * utilization from below. An inward cut counts what the set receives. For one thread.
 */
final class Cut {
    private final Problem problem;
    private final boolean inward;
    private final boolean[] inside;
    /** How many links of each pool cross. */
    private final int[] crossing;
    private long kbps;
    private long capacityKbps;

    Cut(Problem problem, boolean inward) {
        this.problem = problem;
        this.inward = inward;
        inside = new boolean[problem.graph.nodeCount()];
        crossing = new int[problem.pools.count()];
    }

    /** Moves a node to the other side, and returns the bound. */
    double flip(int node) {
        inside[node] = !inside[node];
        int sign = inside[node] ? 1 : -1;
        var graph = problem.graph;
        var demands = problem.demands;
        for (int demand : demands.from[node]) {
            kbps += sign * change(demands.targets[demand], inward) * demands.kbps[demand];
        }
        for (int demand : demands.to[node]) {
            kbps += sign * change(demands.sources[demand], !inward) * demands.kbps[demand];
        }
        for (int link : graph.outgoing(node)) {
            count(link, sign * change(graph.destination(link), inward));
        }
        for (int link : graph.incoming(node)) {
            count(link, sign * change(graph.source(link), !inward));
        }
        return capacityKbps > 0 ? (double) kbps / capacityKbps : 0;
    }

    void clear() {
        Arrays.fill(inside, false);
        Arrays.fill(crossing, 0);
        kbps = 0;
        capacityKbps = 0;
    }

    /** Returns 1 if what joins an entering node to this one begins to cross, -1 if it ceases to, or else 0. */
    private int change(int other, boolean against) {
        if (inside[other] != against) {
            return 0;
        }
        return against ? -1 : 1;
    }

    private void count(int link, int change) {
        var pools = problem.pools;
        int pool = pools.ofLink[link];
        int sign = Integer.signum(crossing[pool] + change) - Integer.signum(crossing[pool]);
        crossing[pool] += change;
        capacityKbps += sign * pools.capacityKbps[pool];
        kbps += sign * (long) Math.floor(problem.givenKbps(pool));
    }
}
