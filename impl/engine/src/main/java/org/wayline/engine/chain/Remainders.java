/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.List;
import java.util.Optional;
import org.wayline.api.request.ChainRequest;
import org.wayline.engine.graph.Dijkstra;

/**
 * The least sum from each stop to the end of a chain, by dynamic programming over the stages. It knows no delay bound
 * and no second crossing of a link, so it is the optimum where those do not bind, and a lower bound where they do.
 */
final class Remainders {
    private final Stop[][] stages;
    private final Distances distances;
    private final boolean forward;
    private final boolean back;
    /** By stage and stop, with the stop's own value. */
    private final long[][] sums;
    /** The distances to each stop. */
    private final long[][][] rows;

    /** Sums the walk to the destination, the return walk, or both. */
    Remainders(Stop[][] stages, ChainCosts costs, Distances distances, boolean forward, boolean back) {
        this.stages = stages;
        this.distances = distances;
        this.forward = forward;
        this.back = back;
        sums = new long[stages.length][];
        rows = new long[stages.length][][];
        for (int stage = stages.length - 1; stage >= 0; stage--) {
            sums[stage] = new long[stages[stage].length];
            rows[stage] = new long[stages[stage].length][];
            for (int choice = 0; choice < sums[stage].length; choice++) {
                var stop = stages[stage][choice];
                rows[stage][choice] = distances.to(stop.node());
                sums[stage][choice] = (forward && back ? 2 : 1) * costs.stop(stop)
                    + before(stage + 1, stop.node(), stop.node());
            }
        }
    }

    /** Returns the least that is left when the walk is at its head, and the return walk at a stop of the last stage. */
    long before(int stage, int head, int tail) {
        if (stage == stages.length) {
            return 0;
        }
        var home = back ? distances.to(tail) : null;
        long least = Dijkstra.UNREACHABLE;
        for (int choice = 0; choice < sums[stage].length; choice++) {
            least = Math.min(least, through(stage, choice, head, home));
        }
        return least;
    }

    /** Returns the least that is left when the walk has reached a stop, and the return walk is known from its tail. */
    long at(int stage, int choice, int tail) {
        return sums[stage][choice] + (back ? distances.from(stages[stage][choice].node())[tail] : 0);
    }

    /** Returns the legs that have the least sum, if links join the stages. */
    Optional<Draft> best(ChainRequest request) {
        if (sums[0][0] >= Dijkstra.UNREACHABLE) {
            return Optional.empty();
        }
        var draft = new Draft(request);
        int node = stages[0][0].node();
        for (int stage = 1; stage < stages.length; stage++) {
            long least = before(stage, node, node);
            var home = back ? distances.to(node) : null;
            int choice = 0;
            while (through(stage, choice, node, home) != least) {
                choice++;
            }
            var stop = stages[stage][choice];
            draft.add(stop, distances.path(node, stop.node()), back ? distances.path(stop.node(), node) : List.of());
            node = stop.node();
        }
        return Optional.of(draft);
    }

    private long through(int stage, int choice, int head, long[] home) {
        return sums[stage][choice] + (forward ? rows[stage][choice][head] : 0)
            + (home == null ? 0 : home[stages[stage][choice].node()]);
    }
}
