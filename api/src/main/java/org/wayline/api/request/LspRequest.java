/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;

/** A request for one explicit path with bandwidth free on every link. */
public record LspRequest(String source, String destination, long bandwidthKbps, Objective objective,
        OptionalLong maxDelayMicros, Constraints constraints) implements PathRequest {
    public LspRequest {
        Requests.checkEnds("source", source, "destination", destination);
        InvalidInputException.checkRange("bandwidth-kbps", bandwidthKbps, 0, Link.MAX_KBPS);
        requireNonNull(objective);
        Requests.checkDelay(maxDelayMicros);
        requireNonNull(constraints);
    }

    public LspRequest(String source, String destination, long bandwidthKbps, Objective objective,
            OptionalLong maxDelayMicros) {
        this(source, destination, bandwidthKbps, objective, maxDelayMicros, Constraints.NONE);
    }

    @Override
    public LspRequest within(OptionalLong delayMicros, Constraints others) {
        return new LspRequest(source, destination, bandwidthKbps, objective, delayMicros, others);
    }
}
