/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/**
 * The bandwidth that traffic competes for. A pool has the number of its first link, and the capacity of its
 * narrowest working one. A pool without any capacity is <i>unrated</i>, and has no utilization.
 */
final class Pools {
    final int[] ofLink;
    final long[] capacityKbps;
    final long[] fixedKbps;
    /** The utilization that one kbit/s adds; 0 if unrated. */
    final double[] perKbps;
    /** Whether a link has no capacity, so that no detour may add to it. */
    final boolean[] closed;
    final boolean anyClosed;

    /** The links of each pool that has several. */
    private final Map<Integer, List<Integer>> lans = new HashMap<>();

    Pools(Graph graph, Reservations fixed) {
        int count = graph.linkCount();
        ofLink = IntStream.range(0, count).map(fixed::pool).toArray();
        capacityKbps = new long[count];
        fixedKbps = new long[count];
        perKbps = new double[count];
        closed = new boolean[count];
        for (int link = 0; link < count; link++) {
            int pool = ofLink[link];
            long capacity = graph.link(link).capacityKbps();
            fixedKbps[pool] = fixed.reservedKbps(link);
            closed[link] = capacity == 0;
            if (pool != link) {
                lans.computeIfAbsent(pool, first -> new ArrayList<>(List.of(first))).add(link);
            }
            if (graph.link(link).up() && capacity > 0 && (capacityKbps[pool] == 0 || capacity < capacityKbps[pool])) {
                capacityKbps[pool] = capacity;
                perKbps[pool] = 1.0 / capacity;
            }
        }
        anyClosed = IntStream.range(0, count).anyMatch(link -> closed[link]);
    }

    int count() {
        return ofLink.length;
    }

    int drawLink(int pool, SplittableRandom random) {
        var links = lans.get(pool);
        return links == null ? pool : links.get(random.nextInt(links.size()));
    }

    /** Returns the worst utilization under these loads. */
    double worst(double[] kbps) {
        double worst = 0;
        for (int pool = 0; pool < kbps.length; pool++) {
            double utilization = kbps[pool] * perKbps[pool];
            if (utilization > worst) {
                worst = utilization;
            }
        }
        return worst;
    }
}
