/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.request;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;

/**
 * A request for a walk through one instance of each function, in order.
 *
 * @param source the node where the traffic enters
 * @param destination the node where it leaves, which may be the source
 * @param functions the functions, first to last; one may repeat
 * @param objective what to make least
 * @param maxDelayMicros a bound on the delay from end to end, the instances' included; it holds in each direction
 * @param bandwidthKbps the bandwidth to reserve, once for each crossing of a link
 * @param symmetric whether return traffic passes the same instances in reverse
 */
public record ChainRequest(String source, String destination, List<String> functions, ChainObjective objective,
        OptionalLong maxDelayMicros, long bandwidthKbps, boolean symmetric) {
    public static final int MAX_FUNCTIONS = 32;

    public ChainRequest {
        InvalidInputException.checkName("source", source);
        InvalidInputException.checkName("destination", destination);
        InvalidInputException.checkRange("the number of steps", functions.size(), 1, MAX_FUNCTIONS);
        functions.forEach(function -> InvalidInputException.checkName("a step's function", function));
        functions = List.copyOf(functions);
        requireNonNull(objective);
        Requests.checkDelay(maxDelayMicros);
        InvalidInputException.checkRange("bandwidth-kbps", bandwidthKbps, 0, Link.MAX_KBPS);
    }

    /** Returns this request with another delay bound. */
    public ChainRequest within(OptionalLong delayMicros) {
        return new ChainRequest(source, destination, functions, objective, delayMicros, bandwidthKbps, symmetric);
    }
}
