/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;

/** The share of its traffic that a segment or a list puts on each link. A list may name a link twice. Immutable. */
final class Footprint {
    final int[] links;
    final double[] shares;
    /** The delay of the slowest branch. */
    final long delayMicros;

    Footprint(int[] links, double[] shares, long delayMicros) {
        this.links = links;
        this.shares = shares;
        this.delayMicros = delayMicros;
    }

    Footprint then(Footprint next) {
        var allLinks = Arrays.copyOf(links, links.length + next.links.length);
        var allShares = Arrays.copyOf(shares, allLinks.length);
        System.arraycopy(next.links, 0, allLinks, links.length, next.links.length);
        System.arraycopy(next.shares, 0, allShares, links.length, next.links.length);
        return new Footprint(allLinks, allShares, delayMicros + next.delayMicros);
    }

    double shareOn(int link) {
        double share = 0;
        for (int i = 0; i < links.length; i++) {
            if (links[i] == link) {
                share += shares[i];
            }
        }
        return share;
    }
}
