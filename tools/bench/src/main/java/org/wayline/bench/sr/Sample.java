/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.sr;

/**
 * What one contender made of one pair.
 *
 * @param meanMs the delay over all ECMP branches, each by its share of the traffic; the hops are counted likewise
 * @param worstMs the delay of the worst branch
 * @param fellBack whether the contender had no list, so that the traffic took the shortest path
 * @param beatsExact whether the exact search had a higher worst delay
 */
record Sample(Topology topology, int peakPercent, long seed, Contender contender, double meanMs, double worstMs,
        double hops, int sids, boolean fellBack, boolean beatsExact) {
}
