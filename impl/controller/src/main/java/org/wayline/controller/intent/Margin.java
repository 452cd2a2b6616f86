/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import java.util.OptionalLong;
import org.wayline.api.network.Link;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.Constraints;

/**
 * How to read a bound on delay or loss. Measurements are noisy, so a path must be well beyond a bound before it is
 * given up, and well within it before healthy traffic moves there.
 */
public enum Margin {
    /** The bound as it is given. */
    EXACT,
    /** For a path in use: the bound and one margin. */
    TOLERANT,
    /** For a path to move to: the bound less half a margin. */
    CAUTIOUS,
    /** No bound. */
    UNBOUNDED;

    private static final long LEAST_MICROS = 1_000;
    private static final long LEAST_PPM = 5_000;

    OptionalLong delay(OptionalLong maxMicros) {
        return shift(maxMicros, LEAST_MICROS, Link.MAX_METRIC);
    }

    ClassProfile on(ClassProfile profile) {
        return this == EXACT ? profile : new ClassProfile(profile.trafficClass(), profile.dscp(),
            delay(profile.maxDelayMicros()), shift(profile.maxLossPpm(), LEAST_PPM, Link.TOTAL_LOSS_PPM));
    }

    Constraints on(Constraints constraints) {
        return this == EXACT || constraints.maxLossPpm().isEmpty() ? constraints : constraints.toBuilder()
            .maxLossPpm(shift(constraints.maxLossPpm(), LEAST_PPM, Link.TOTAL_LOSS_PPM)).build();
    }

    private OptionalLong shift(OptionalLong bound, long leastMargin, long most) {
        if (bound.isEmpty()) {
            return bound;
        }
        long value = bound.orElseThrow();
        long margin = Math.max(leastMargin, value / 10);
        return switch (this) {
            case EXACT -> bound;
            case TOLERANT -> OptionalLong.of(Math.min(most, value + margin));
            case CAUTIOUS -> OptionalLong.of(value - Math.min(margin / 2, value / 4));
            case UNBOUNDED -> OptionalLong.empty();
        };
    }
}
