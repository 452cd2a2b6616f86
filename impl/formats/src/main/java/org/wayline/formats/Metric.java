/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.List;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;

/** The numbers that a link has, under their public names. */
enum Metric {
    CAPACITY("capacity-kbps", 0, Link.MAX_KBPS),
    DELAY("delay-us", 0, Link.MAX_METRIC),
    LOSS("loss-ppm", 0, Link.TOTAL_LOSS_PPM),
    IGP("igp-metric", 1, Link.MAX_METRIC),
    TE("te-metric", 0, Link.MAX_METRIC),
    RESERVABLE("reservable-percent", 0, Link.MAX_RESERVABLE_PERCENT),
    PRICE("price", 0, Link.MAX_METRIC),
    AVAILABILITY("availability-ppm", 1, Grade.PERFECT_PPM),
    RELIABILITY("reliability-ppm", 1, Grade.PERFECT_PPM);

    /** Those that an export always states. It states the others only where they are unusual. */
    static final List<Metric> BASIC = List.of(CAPACITY, DELAY, LOSS, IGP, TE);
    static final List<Metric> SHARE = List.of(RESERVABLE);
    static final List<Metric> GRADE = List.of(PRICE, AVAILABILITY, RELIABILITY);

    private static final Link USUAL = Link.builder("usual", "a", "b").build();

    private final String leaf;
    private final long least;
    private final long most;

    Metric(String leaf, long least, long most) {
        this.leaf = leaf;
        this.least = least;
        this.most = most;
    }

    static boolean anyUnusual(List<Metric> metrics, Network network) {
        return metrics.stream().anyMatch(metric -> network.links().stream().anyMatch(metric::isUnusual));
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

    long usual() {
        return of(USUAL);
    }

    boolean isUnusual(Link link) {
        return of(link) != usual();
    }

    long of(Link link) {
        return switch (this) {
            case CAPACITY -> link.capacityKbps();
            case DELAY -> link.delayMicros();
            case LOSS -> link.lossPpm();
            case IGP -> link.igpMetric();
            case TE -> link.teMetric();
            case RESERVABLE -> link.reservablePercent();
            case PRICE -> link.grade().price();
            case AVAILABILITY -> link.grade().availabilityPpm();
            case RELIABILITY -> link.grade().reliabilityPpm();
        };
    }
}
