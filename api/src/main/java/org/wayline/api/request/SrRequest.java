/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;

/**
 * A request for a segment list.
 *
 * @param headend the node that pushes the list
 * @param endpoint the node where the list ends
 * @param objective what to make least
 * @param maxDelayMicros a bound on the delay of every ECMP branch
 * @param maxSids a bound on the number of segments, the last included; the headend's own limit applies as well
 * @param bandwidthKbps the bandwidth to reserve; each link is booked its ECMP share
 * @param constraints what else every ECMP branch must meet
 */
public record SrRequest(String headend, String endpoint, Objective objective, OptionalLong maxDelayMicros,
        OptionalInt maxSids, long bandwidthKbps, Constraints constraints) implements PathRequest {
    public SrRequest {
        Requests.checkEnds("headend", headend, "endpoint", endpoint);
        requireNonNull(objective);
        Requests.checkDelay(maxDelayMicros);
        maxSids.ifPresent(limit -> InvalidInputException.checkRange("max-sids", limit, 1, Node.MAX_SIDS));
        InvalidInputException.checkRange("bandwidth-kbps", bandwidthKbps, 0, Link.MAX_KBPS);
        requireNonNull(constraints);
    }

    public SrRequest(String headend, String endpoint, Objective objective, OptionalLong maxDelayMicros,
            OptionalInt maxSids) {
        this(headend, endpoint, objective, maxDelayMicros, maxSids, 0, Constraints.NONE);
    }

    @Override
    public String source() {
        return headend;
    }

    @Override
    public String destination() {
        return endpoint;
    }

    @Override
    public SrRequest within(OptionalLong delayMicros, Constraints others) {
        return new SrRequest(headend, endpoint, objective, delayMicros, maxSids, bandwidthKbps, others);
    }
}
