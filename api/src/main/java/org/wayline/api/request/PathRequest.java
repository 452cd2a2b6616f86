/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import java.util.OptionalLong;

/** A request for one path: a segment list or an explicit path. */
public sealed interface PathRequest permits SrRequest, LspRequest {
    /** Returns the node where the traffic enters. */
    String source();

    /** Returns the node where it leaves. */
    String destination();

    /** Returns the bandwidth to reserve, or 0. */
    long bandwidthKbps();

    Objective objective();

    OptionalLong maxDelayMicros();

    Constraints constraints();

    /** Returns this request with other bounds. */
    PathRequest within(OptionalLong delayMicros, Constraints others);
}
