/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.wayline.api.InvalidInputException;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Metric;

/** Two connected nodes, by index, and a bound on the delay between them that some path meets. */
record Query(int source, int target, long maxDelayMicros) {
    static final int COUNT = 1000;

    /** Draws the same pairs for every contender. The bound is the slack times their least delay, rounded down. */
    static List<Query> draw(Graph graph, double slack) {
        var random = new SplittableRandom(1);
        var queries = new ArrayList<Query>();
        for (int tries = 0; queries.size() < COUNT; tries++) {
            if (tries == 100 * COUNT || graph.nodeCount() < 2) {
                throw new InvalidInputException("--data: too few pairs of nodes are joined by a path with a delay");
            }
            int source = random.nextInt(graph.nodeCount());
            int target = random.nextInt(graph.nodeCount());
            long least = Metric.of(graph, Measure.DELAY, target).remaining(source);
            if (least > 0 && least < Dijkstra.UNREACHABLE) {
                queries.add(new Query(source, target, (long) (slack * least)));
            }
        }
        return queries;
    }

    /** Tells whether the links lead from the source to the target within the bound. */
    boolean isMetBy(Graph graph, int[] links) {
        int at = source;
        long delay = 0;
        for (int link : links) {
            if (graph.source(link) != at) {
                return false;
            }
            at = graph.destination(link);
            delay += graph.link(link).delayMicros();
        }
        return at == target && delay <= maxDelayMicros;
    }
}
