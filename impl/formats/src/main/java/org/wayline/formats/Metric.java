/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import org.wayline.api.network.Link;

/** The numbers that a link has, under their public names. */
enum Metric {
    CAPACITY("capacity-kbps", 0, Link.MAX_KBPS),
    DELAY("delay-us", 0, Link.MAX_METRIC),
    LOSS("loss-ppm", 0, Link.TOTAL_LOSS_PPM),
    IGP("igp-metric", 1, Link.MAX_METRIC),
    TE("te-metric", 0, Link.MAX_METRIC);

    private final String leaf;
    private final long least;
    private final long most;

    Metric(String leaf, long least, long most) {
        this.leaf = leaf;
        this.least = least;
        this.most = most;
    }

    String leaf() {
        return leaf;
    }

    long least() {
        return least;
    }

    long most() {
        return most;
    }

    long of(Link link) {
        return switch (this) {
            case CAPACITY -> link.capacityKbps();
            case DELAY -> link.delayMicros();
            case LOSS -> link.lossPpm();
            case IGP -> link.igpMetric();
            case TE -> link.teMetric();
        };
    }
}
