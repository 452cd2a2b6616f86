/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

/** A partial list in a {@link SegmentSearch}. Its rank is its cost so far plus the lower bound on the rest. */
final class Label {
    /** The link of a label whose last segment is a node segment. */
    static final int NODE_SEGMENT = -1;

    final int state;
    final int link;
    final Label parent;
    final long rank;
    final long cost;
    final long delay;
    final int sids;
    final int adjacencies;
    /** Its {@link Usage}, if the search keeps one. */
    long[] used;
    Label nextKept;
    boolean beaten;

    Label(int state, int link, Label parent, long rank, long cost, long delay) {
        this.state = state;
        this.link = link;
        this.parent = parent;
        this.rank = rank;
        this.cost = cost;
        this.delay = delay;
        sids = parent == null ? 0 : parent.sids + 1;
        adjacencies = parent == null ? 0 : parent.adjacencies + (link == NODE_SEGMENT ? 0 : 1);
    }

    static int compare(Label first, Label second) {
        if (first.rank != second.rank) {
            return Long.compare(first.rank, second.rank);
        }
        if (first.sids != second.sids) {
            return first.sids - second.sids;
        }
        return first.delay != second.delay ? Long.compare(first.delay, second.delay)
            : first.adjacencies - second.adjacencies;
    }
}
