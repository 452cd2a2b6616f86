/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.ShortestPaths;

/**
 * Each link's share of the k shortest paths of all pairs, in percent (Lai 2022, section 3.3.2). The thesis gives no k;
 * ours is 3. It sums over the pairs, and we divide by their number, which gives the scale of 0 to 100. Beyond 20,000
 * pairs, or 141 nodes, a seeded sample of about that many stands for all. It outlives a change of measurements.
 */
final class LinkCentrality {
    private static final int PATHS = 3;
    private static final double MOST_PAIRS = 20_000;

    private final double[] percent;

    private LinkCentrality(Graph graph) {
        int nodes = graph.nodeCount();
        double sampled = MOST_PAIRS / nodes / (nodes - 1);
        var random = new SplittableRandom(nodes);
        var uses = new int[graph.linkCount()];
        int pairs = 0;
        for (int target = 0; target < nodes; target++) {
            var paths = new ShortestPaths(graph, target);
            for (int source = 0; source < nodes; source++) {
                if (source != target && random.nextDouble() < sampled) {
                    pairs++;
                    paths.from(source, PATHS).stream().flatMapToInt(Arrays::stream).forEach(link -> uses[link]++);
                }
            }
        }
        double each = 100.0 / PATHS / Math.max(1, pairs);
        percent = Arrays.stream(uses).mapToDouble(count -> count * each).toArray();
    }

    static LinkCentrality of(Graph graph) {
        return graph.routingTable(LinkCentrality.class, LinkCentrality::new);
    }

    double percent(int link) {
        return percent[link];
    }
}
