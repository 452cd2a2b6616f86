/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Arrays;
import java.util.function.Function;
import org.wayline.api.network.Link;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Terms;

/**
 * What a partial list has used besides delay and SIDs, as an array in which less is better throughout. It holds the sum
 * of each further bound, and then two entries for each watched pool of {@link Reservations}: the list's load on it, and
 * minus the least that is free on those of its links that the list crosses. For one search.
 */
final class Usage implements Splitter.Shares {
    private final Graph graph;
    private final Reservations reservations;
    private final long kbps;
    private final Measure[] measures;
    private final Metric[] bounds;
    private final int[] watchedPools;
    private final Splitter splitter;
    private final Effort effort;
    /** The values of the node segments from the node that is being left. */
    private final long[][] rows;
    private final long[] scratch;
    private boolean overloaded;

    Usage(Graph graph, Reservations reservations, Terms terms, Function<Measure, Metric> metrics, int[] watchedPools,
            Effort effort) {
        this.graph = graph;
        this.reservations = reservations;
        this.watchedPools = watchedPools.clone();
        this.effort = effort;
        kbps = terms.kbps();
        measures = terms.furtherBounds().toArray(Measure[]::new);
        bounds = new Metric[measures.length];
        Arrays.setAll(bounds, i -> metrics.apply(measures[i]).atMost(measures[i].limit(terms.bound(measures[i]))));
        splitter = new Splitter(graph);
        rows = new long[measures.length][];
        scratch = new long[measures.length + 2 * watchedPools.length];
    }

    static boolean isNoMore(long[] first, long[] second) {
        for (int i = 0; i < first.length; i++) {
            if (first[i] > second[i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the usage of the empty list. */
    long[] nothing() {
        var used = new long[scratch.length];
        for (int at = measures.length + 1; at < used.length; at += 2) {
            used[at] = -Link.MAX_KBPS;
        }
        return used;
    }

    /** Prepares for the segments from a node. */
    void leave(int node, NodeSegments segments) {
        for (int i = 0; i < rows.length; i++) {
            rows[i] = segments.from(node, measures[i]);
        }
    }

    /** Starts on one more segment, over a link or else to a node. Tells whether the bounds can still be met. */
    boolean addSums(long[] before, int link, int node, int state) {
        System.arraycopy(before, 0, scratch, 0, scratch.length);
        for (int i = 0; i < bounds.length; i++) {
            scratch[i] += link < 0 ? rows[i][node] : bounds[i].weight(link);
            if (scratch[i] + bounds[i].remaining(state) > bounds[i].limit()) {
                return false;
            }
        }
        return true;
    }

    /** Adds the same segment's shares. Tells whether they fit. */
    boolean addLoad(int from, int link, int node) {
        overloaded = false;
        if (link < 0) {
            splitter.split(from, node, kbps, this);
        } else {
            add(link, kbps);
        }
        return !overloaded;
    }

    @Override
    public void add(int link, long share) {
        effort.spend(graph.outgoing(graph.destination(link)).length);
        long free = reservations.freeKbps(link);
        overloaded |= share > free;
        int watched = Arrays.binarySearch(watchedPools, reservations.pool(link));
        if (watched >= 0) {
            int at = measures.length + 2 * watched;
            scratch[at] += share;
            scratch[at + 1] = Math.max(scratch[at + 1], -free);
            overloaded |= scratch[at] + scratch[at + 1] > 0;
        }
    }

    /** Returns the usage with that segment. The next segment overwrites it. */
    long[] current() {
        return scratch;
    }
}
