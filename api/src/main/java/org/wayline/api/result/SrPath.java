/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.result;

import java.util.List;

/**
 * A segment list.
 *
 * @param segments the instructions, first to last
 * @param cost the value of the objective; each node segment counts with its worst ECMP branch
 * @param delayMicros the delay that no flow exceeds, whichever way it is hashed
 * @param proven false if the search was cut short, so that a better one may exist
 */
public record SrPath(List<Segment> segments, long cost, long delayMicros, boolean proven) {
    public SrPath {
        segments = List.copyOf(segments);
    }

    public SrPath(List<Segment> segments, long cost, long delayMicros) {
        this(segments, cost, delayMicros, true);
    }
}
