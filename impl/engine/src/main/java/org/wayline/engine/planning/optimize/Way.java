/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

/** How one demand travels: by a segment list, or without one along the IGP's paths. Immutable. */
final class Way {
    static final int[] NO_SEGMENTS = {};

    final int demand;
    final int[] segments;
    final Footprint footprint;

    Way(int demand, int[] segments, Footprint footprint) {
        this.demand = demand;
        this.segments = segments;
        this.footprint = footprint;
    }

    boolean isPolicy() {
        return segments.length > 0;
    }
}
