/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.List;
import java.util.Optional;
import org.wayline.api.Units;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Reasons;

/**
 * A baseline: from where it stands, the walk goes to the nearest usable instance of
 * the next function, over links that still have the bandwidth. It never takes a step back.
 */
public final class GreedyChain implements ChainAlgorithm {
    @Override
    public Outcome<ChainPath> compute(ChainScene scene, ChainRequest request) {
        var outcome = walk(scene, request);
        return outcome instanceof Outcome.NoPath<ChainPath> none
            ? ChainReasons.unreachable(scene, request).orElseGet(() -> ChainReasons.withUnusable(scene, request,
                new Outcome.NoPath<>(none.binding(), none.nearest(), "by the nearest instances, " + none.reason()
                    + "; the algorithm 'exact' may find a path")))
            : outcome;
    }

    private static Outcome<ChainPath> walk(ChainScene scene, ChainRequest request) {
        var stages = Stop.stages(scene, request);
        var costs = ChainCosts.of(scene, request.objective());
        var draft = new Draft(request);
        var booked = scene.reservations();
        long kbps = request.bandwidthKbps();
        int node = stages[0][0].node();
        for (int stage = 1; stage < stages.length; stage++) {
            var distances = costs.distances().fitting(booked, kbps);
            var stop = nearest(stages[stage], node, costs, distances, request.symmetric()).orElse(null);
            if (stop == null) {
                boolean joined = nearest(stages[stage], node, costs, costs.distances(), request.symmetric())
                    .isPresent();
                return stuck(scene, request, node, stage, joined);
            }
            var there = distances.path(node, stop.node());
            booked = booked.plus(there, kbps);
            List<String> home = List.of();
            if (request.symmetric()) {
                distances = costs.distances().fitting(booked, kbps);
                if (distances.to(node)[stop.node()] >= Dijkstra.UNREACHABLE) {
                    return stuck(scene, request, node, stage, true);
                }
                home = distances.path(stop.node(), node);
                booked = booked.plus(home, kbps);
            }
            draft.add(stop, there, home);
            node = stop.node();
        }
        return ChainPaths.check(scene, request, draft.path(scene));
    }

    private static Optional<Stop> nearest(Stop[] stops, int node, ChainCosts costs, Distances distances,
            boolean symmetric) {
        Stop nearest = null;
        long least = Dijkstra.UNREACHABLE;
        for (var stop : stops) {
            long sum = distances.from(node)[stop.node()] + costs.stop(stop)
                + (symmetric ? distances.to(node)[stop.node()] + costs.stop(stop) : 0);
            if (sum < least) {
                least = sum;
                nearest = stop;
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static Outcome<ChainPath> stuck(ChainScene scene, ChainRequest request, int node, int stage,
            boolean joined) {
        return Reasons.noPath(joined ? Constraint.BANDWIDTH : Constraint.CONNECTIVITY, "no working links "
            + (joined ? "with " + Units.bandwidth(request.bandwidthKbps()) + " free " : "") + "lead from '"
            + scene.graph().node(node).id() + "' to " + ChainReasons.goal(request, stage));
    }
}
