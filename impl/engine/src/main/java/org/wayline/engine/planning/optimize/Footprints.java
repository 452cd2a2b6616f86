/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Graph;

/**
 * The footprints of segments, made on first use and forgotten when they grow too many. For one thread.
 *
 * <p>In this package a segment is a number: a node's index, or the complement {@code ~link} of a link's.
 */
final class Footprints {
    /** About 100 MB. */
    private static final long MOST_ENTRIES = 8_000_000;
    /** What a footprint takes beside its links, in the same unit. */
    private static final int OVERHEAD = 6;

    private final Problem problem;
    private final Graph graph;
    private final Spill spill;
    private final Footprint[][] byEnd;
    private final Footprint[] byLink;
    private final long[] delays;
    private final int[] links;
    private final double[] shares;
    private final long[] slowest;
    private int size;
    private long entries;

    Footprints(Problem problem) {
        this.problem = problem;
        graph = problem.graph;
        spill = new Spill(graph);
        byEnd = new Footprint[graph.nodeCount()][];
        delays = graph.weights(Objective.DELAY);
        byLink = new Footprint[graph.linkCount()];
        Arrays.setAll(byLink, link -> new Footprint(new int[] {link}, new double[] {1}, delays[link]));
        links = new int[graph.linkCount()];
        shares = new double[graph.linkCount()];
        slowest = new long[graph.nodeCount()];
    }

    /** Returns the footprint of a segment that can be followed from the node. */
    Footprint of(int from, int segment) {
        if (segment < 0) {
            return byLink[~segment];
        }
        var row = byEnd[segment];
        return row != null && row[from] != null ? row[from] : remember(from, segment);
    }

    /** Returns a demand's way along the IGP's paths. */
    Way igp(int demand) {
        int target = problem.demands.targets[demand];
        return new Way(demand, Way.NO_SEGMENTS, of(problem.demands.sources[demand], target));
    }

    /** Returns a demand's way along segments that can be followed. */
    Way along(int demand, int[] segments) {
        if (segments.length == 1 && segments[0] >= 0) {
            return igp(demand);
        }
        var footprint = of(problem.demands.sources[demand], segments[0]);
        for (int i = 1; i < segments.length; i++) {
            footprint = footprint.then(of(problem.end(segments[i - 1]), segments[i]));
        }
        return new Way(demand, segments, footprint);
    }

    private Footprint remember(int from, int to) {
        if (entries > MOST_ENTRIES) {
            Arrays.fill(byEnd, null);
            entries = 0;
        }
        if (byEnd[to] == null) {
            byEnd[to] = new Footprint[byEnd.length];
            entries += byEnd.length / 3;
        }
        byEnd[to][from] = split(from, to);
        entries += size + OVERHEAD;
        return byEnd[to][from];
    }

    private Footprint split(int from, int to) {
        size = 0;
        spill.aim(graph.weights(Objective.IGP), problem.distancesTo(to));
        spill.pour(from, 1);
        spill.drain((link, share) -> {
            links[size] = link;
            shares[size++] = share;
            int next = graph.destination(link);
            slowest[next] = Math.max(slowest[next], slowest[graph.source(link)] + delays[link]);
        });
        var footprint = new Footprint(Arrays.copyOf(links, size), Arrays.copyOf(shares, size), slowest[to]);
        for (int link : footprint.links) {
            slowest[graph.destination(link)] = 0;
        }
        return footprint;
    }
}
