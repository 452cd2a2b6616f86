/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import java.util.Set;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;

/** The packets that belong to a class, and the bounds that each of its paths must meet. */
public record ClassProfile(TrafficClass trafficClass, Set<Integer> dscp, OptionalLong maxDelayMicros,
        OptionalLong maxLossPpm) {
    public ClassProfile {
        requireNonNull(trafficClass);
        dscp = Set.copyOf(dscp);
        dscp.forEach(value -> InvalidInputException.checkRange("dscp", value, 0, 63));
        Requests.checkDelay(maxDelayMicros);
        maxLossPpm.ifPresent(ppm -> InvalidInputException.checkRange("max-loss-ppm", ppm, 0, Link.TOTAL_LOSS_PPM));
    }

    /**
     * Returns the profile in force until an operator sets another. The code points follow RFC 4594, and the first two
     * delay bounds ITU-T G.114. No loss bound is set: a lossy path is better than none unless an operator says so.
     */
    public static ClassProfile defaultFor(TrafficClass trafficClass) {
        var none = OptionalLong.empty();
        return switch (trafficClass) {
            case CONVERSATIONAL ->
                new ClassProfile(trafficClass, Set.of(32, 34, 36, 38, 40, 44, 46), OptionalLong.of(150_000), none);
            case STREAMING -> new ClassProfile(trafficClass, Set.of(24, 26, 28, 30), OptionalLong.of(400_000), none);
            case INTERACTIVE ->
                new ClassProfile(trafficClass, Set.of(16, 18, 20, 22), OptionalLong.of(1_000_000), none);
            case BACKGROUND -> new ClassProfile(trafficClass, Set.of(0, 1, 8, 10, 12, 14), none, none);
        };
    }
}
