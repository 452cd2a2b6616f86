/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Metric;

/** A demand that is lifted off the network, and the terms on which it seeks a new way. */
final class Errand {
    static final int NO_LINK = -1;

    final Way igp;
    final int source;
    final int target;
    final double kbps;
    /** The cost of a unit of IGP metric, beside the potential. It keeps detours short, and so easy to encode. */
    final double toll;
    /** No way that costs this much is of use. */
    final double mostCost;
    /** A link to keep off, or {@link #NO_LINK}. */
    final int barredLink;

    private final long mostDelay;
    /** The least delay from each node to the target; null without a bound. */
    private final Metric fastest;

    /**
     * Sets the terms.
     *
     * @param budget the most that the new way may add to the potential
     * @param haste the toll of the IGP's paths, as a share of the budget
     */
    Errand(Problem problem, Way igp, double budget, double haste, int barredLink) {
        this.igp = igp;
        this.barredLink = barredLink;
        source = problem.demands.sources[igp.demand];
        target = problem.demands.targets[igp.demand];
        kbps = problem.demands.kbps[igp.demand];
        toll = budget * haste / problem.distancesTo(target)[source];
        mostCost = budget * (1 + 2 * haste);
        mostDelay = problem.mostDelay(igp);
        fastest = mostDelay == Long.MAX_VALUE ? null : Metric.of(problem.graph, Objective.DELAY, target);
    }

    /** Tells whether traffic that reaches a node after this delay must miss the bound. */
    boolean isLate(int node, long delayMicros) {
        return fastest != null && delayMicros + fastest.remaining(node) > mostDelay;
    }
}
