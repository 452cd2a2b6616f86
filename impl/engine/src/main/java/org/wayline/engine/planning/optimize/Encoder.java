/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;
import org.wayline.api.request.Objective;

/**
 * Finds the cheapest segment list whose segments end at some of a few given nodes, in their order. It is a dynamic
 * programme over the node reached and the segments used, which prices each segment alone. For one thread.
 */
final class Encoder {
    /** The most nodes to choose from, both ends included. */
    static final int MOST_STOPS = 12;
    /** What a segment costs, as a share of the most that the list may: of equal lists the shorter wins. */
    private static final double SEGMENT_COST = 1e-4;

    private final Problem problem;
    private final Draft draft;
    /** By stop and number of segments: the cheapest list's cost, delay, last segment and the stop before that. */
    private final double[][] costs = new double[MOST_STOPS][MOST_STOPS];
    private final long[][] delays = new long[MOST_STOPS][MOST_STOPS];
    private final int[][] segments = new int[MOST_STOPS][MOST_STOPS];
    private final int[][] previous = new int[MOST_STOPS][MOST_STOPS];
    private int last;
    private int mostSids;
    /** The cost of the best whole list so far. */
    private double limit;

    Encoder(Problem problem, Draft draft) {
        this.problem = problem;
        this.draft = draft;
    }

    /** Returns the list, or no segments if there is none within the errand's terms. */
    int[] encode(Errand errand, int[] stops) {
        last = stops.length - 1;
        mostSids = Math.min(last, problem.mostSids(errand.igp.demand));
        limit = errand.mostCost;
        for (int stop = 0; stop <= last; stop++) {
            Arrays.fill(costs[stop], Double.POSITIVE_INFINITY);
        }
        costs[0][0] = 0;
        for (int from = 0; from < last; from++) {
            leave(errand, stops, from);
        }
        int count = 0;
        for (int used = 1; used <= mostSids; used++) {
            count = costs[last][used] < costs[last][count] ? used : count;
        }
        var list = new int[count];
        int stop = last;
        for (int used = count; used > 0; used--) {
            list[used - 1] = segments[stop][used];
            stop = previous[stop][used];
        }
        return list;
    }

    private void leave(Errand errand, int[] stops, int from) {
        double least = Double.POSITIVE_INFINITY;
        for (int used = 0; used < mostSids; used++) {
            least = Math.min(least, costs[from][used]);
        }
        int node = stops[from];
        for (int to = last; to > from && least < limit; to--) {
            if (problem.canFollow(node, stops[to])) {
                offer(errand, stops, from, to, stops[to], limit - least);
            }
            for (int link : problem.graph.outgoing(node)) {
                if (problem.graph.destination(link) == stops[to] && problem.canFollow(node, ~link)) {
                    offer(errand, stops, from, to, ~link, limit - least);
                }
            }
        }
    }

    private void offer(Errand errand, int[] stops, int from, int to, int segment, double room) {
        var footprint = draft.footprints.of(stops[from], segment);
        double cost = SEGMENT_COST * errand.mostCost + errand.toll * (segment < 0
            ? problem.graph.weights(Objective.IGP)[~segment] : problem.distancesTo(segment)[stops[from]]);
        for (int i = 0; i < footprint.links.length && cost < room; i++) {
            int link = footprint.links[i];
            cost += link == errand.barredLink ? room : draft.pressure.price(link, errand.kbps * footprint.shares[i]);
        }
        if (cost >= room || problem.addsToClosed(footprint, errand.igp.footprint)) {
            return;
        }
        for (int used = 0; used < (to == last ? mostSids : mostSids - 1); used++) {
            double total = costs[from][used] + cost;
            long delay = delays[from][used] + footprint.delayMicros;
            if (total < limit && total < costs[to][used + 1] && !errand.isLate(stops[to], delay)) {
                costs[to][used + 1] = total;
                delays[to][used + 1] = delay;
                segments[to][used + 1] = segment;
                previous[to][used + 1] = from;
                limit = to == last ? total : limit;
            }
        }
    }
}
