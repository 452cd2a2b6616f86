/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

/**
 * The work that the searches for one answer may do. It is counted, not timed, so that the same input gives the same
 * answer. Used by one thread.
 */
public final class Effort {
    /** The partial paths that one request may make. */
    public static final int USUAL_LABELS = 1_000_000;
    /** What making a partial path costs, where comparing two or looking at a link costs 1. */
    public static final int LABEL = 64;

    private long steps;
    private boolean cutShort;

    public Effort(int labels) {
        steps = (long) labels * LABEL;
    }

    /** Returns an effort that no search exhausts. */
    public static Effort unlimited() {
        return new Effort(Integer.MAX_VALUE);
    }

    public void spend(int count) {
        steps -= count;
    }

    /** Tells a search that has more to do whether it may. */
    public boolean allowsMore() {
        cutShort |= steps < 0;
        return !cutShort;
    }

    public void giveUp() {
        cutShort = true;
    }

    /** Tells whether a search stopped early, so that its path may not be the best, and none is no proof. */
    public boolean wasCutShort() {
        return cutShort;
    }
}
