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
import org.wayline.api.network.Node;

/**
 * A request for a segment list.
 *
 * @param headend the node that pushes the list
 * @param endpoint the node where the list ends
 * @param objective what to make least
 * @param maxDelayMicros a bound on the delay of every ECMP branch
 * @param maxSids a bound on the number of segments, the last included; the headend's own limit applies as well
 */
public record SrRequest(String headend, String endpoint, Objective objective, OptionalLong maxDelayMicros,
        OptionalInt maxSids) {
    public SrRequest {
        Requests.checkEnds("headend", headend, "endpoint", endpoint);
        requireNonNull(objective);
        Requests.checkDelay(maxDelayMicros);
        maxSids.ifPresent(limit -> InvalidInputException.checkRange("max-sids", limit, 1, Node.MAX_SIDS));
    }
}
