/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.List;
import java.util.stream.Stream;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;

/** The numbers of a link's {@link Grade}, under their public names. A file states them only if some are unusual. */
enum GradeLeaf {
    PRICE("price", 0, Link.MAX_METRIC),
    AVAILABILITY("availability-ppm", 1, Grade.PERFECT_PPM),
    RELIABILITY("reliability-ppm", 1, Grade.PERFECT_PPM);

    static final List<String> NAMES = Stream.of(values()).map(GradeLeaf::leaf).toList();

    private final String leaf;
    private final long least;
    private final long most;

    GradeLeaf(String leaf, long least, long most) {
        this.leaf = leaf;
        this.least = least;
        this.most = most;
    }

    static boolean anyIn(Network network) {
        return network.links().stream().anyMatch(link -> !Grade.USUAL.equals(link.grade()));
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

    long of(Grade grade) {
        return switch (this) {
            case PRICE -> grade.price();
            case AVAILABILITY -> grade.availabilityPpm();
            case RELIABILITY -> grade.reliabilityPpm();
        };
    }

    Grade with(Grade grade, long value) {
        return switch (this) {
            case PRICE -> new Grade(value, grade.availabilityPpm(), grade.reliabilityPpm());
            case AVAILABILITY -> new Grade(grade.price(), value, grade.reliabilityPpm());
            case RELIABILITY -> new Grade(grade.price(), grade.availabilityPpm(), value);
        };
    }
}
