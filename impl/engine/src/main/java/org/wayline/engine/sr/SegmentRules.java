/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.Arrays;
import org.wayline.api.result.Constraint;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Exclusions;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Itinerary;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Terms;

/**
 * Which segments one search may use, and the stage to which each leads. The verdicts on all node segments from one
 * state take O(m), in one sweep over its IGP-shortest paths. For one thread.
 */
final class SegmentRules {
    /** A verdict's bits for the least stage over the segment's branches. */
    static final int STAGE = 0x1F;
    /** The segment may not be used. */
    static final int REFUSED = 0x20;
    /** It crosses a link where its share must be worked out. */
    static final int WEIGH = 0x40;
    /** It crosses a link that cannot take all of the bandwidth. */
    private static final int NARROW = 0x80;
    /** It has several branches. */
    private static final int SPLIT = 0x100;

    private final Graph graph;
    private final Itinerary itinerary;
    private final Terms terms;
    private final Sids sids;
    /** The flags that each link gives to the segments that cross it. */
    private final short[] linkFlags;
    private final short[][] rows;

    /** Prepares the rules for a search that adds up the load on the watched pools of {@link Reservations}. */
    SegmentRules(Graph graph, Reservations reservations, Itinerary itinerary, Terms terms, int[] watchedPools) {
        this.graph = graph;
        this.itinerary = itinerary;
        this.terms = terms;
        sids = Sids.of(graph);
        rows = new short[itinerary.stateCount()][];
        linkFlags = new short[graph.linkCount()];
        var admitted = Exclusions.admitted(graph, terms);
        for (int link = 0; link < linkFlags.length; link++) {
            if (!admitted.test(link) || !reservations.fits(link, Math.min(1, terms.kbps()))) {
                linkFlags[link] = REFUSED;
            } else if (!reservations.fits(link, terms.kbps())) {
                linkFlags[link] = NARROW | WEIGH;
            } else if (Arrays.binarySearch(watchedPools, reservations.pool(link)) >= 0) {
                linkFlags[link] = WEIGH;
            }
        }
    }

    /** Tells whether the terms leave every segment open, so that a search needs no rules. */
    static boolean areIdle(Terms terms) {
        return terms.kbps() == 0 && !terms.sidsLacking() && !terms.has(Constraint.WAYPOINTS)
            && !terms.has(Constraint.EXCLUSIONS);
    }

    /** Tells whether any segment may cross the link. */
    boolean isOpen(int link) {
        return linkFlags[link] != REFUSED;
    }

    /** Returns the verdict on an adjacency segment. */
    int overLink(int stage, int link) {
        return (linkFlags[link] & NARROW) != 0 || terms.sidsLacking() && !sids.hasLabel(link) ? REFUSED
            : linkFlags[link] | itinerary.stageAt(graph.destination(link), stage);
    }

    /** Returns the verdict on the segment to each node. */
    short[] toNodes(int stage, int from, Effort effort) {
        int state = itinerary.state(stage, from);
        if (rows[state] == null) {
            rows[state] = sweep(stage, from, effort);
        }
        return rows[state];
    }

    private short[] sweep(int stage, int from, Effort effort) {
        var row = new short[graph.nodeCount()];
        // No path has this stage, so it marks the nodes not yet reached.
        Arrays.fill(row, (short) STAGE);
        row[from] = (short) stage;
        var links = IgpRoutes.from(graph, from).links();
        for (int link : links) {
            int before = row[graph.source(link)];
            int next = graph.destination(link);
            int least = row[next] & STAGE;
            int flags = (before | row[next] | linkFlags[link]) & ~STAGE | (least == STAGE ? 0 : SPLIT);
            row[next] = (short) (flags | Math.min(least, itinerary.stageAt(next, before & STAGE)));
        }
        for (int node = 0; node < row.length; node++) {
            if (row[node] == STAGE || (row[node] & (NARROW | SPLIT)) == NARROW || node == from
                    || terms.sidsLacking() && !sids.hasLabel(from, node)) {
                row[node] = REFUSED;
            }
        }
        effort.spend(links.length);
        return row;
    }
}
