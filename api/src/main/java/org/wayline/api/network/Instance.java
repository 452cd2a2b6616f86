/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;

/**
 * A running copy of a network function, such as a firewall.
 *
 * @param id its name, unique in the network
 * @param function what it does; instances of one function can stand in for each other
 * @param node the node that it is attached to, which the network may lack
 * @param capacity how many chains it serves at most; a chain that passes it twice counts once
 * @param delayMicros the time that it takes for a packet
 * @param access how devices hand packets to it
 * @param outage why it cannot be used now, in words that follow its name, such as {@code is disabled}
 */
public record Instance(String id, String function, String node, OptionalLong capacity, long delayMicros,
        InstanceAccess access, Optional<String> outage) {
    public Instance {
        InvalidInputException.checkName("an instance's id", id);
        InvalidInputException.checkName("function", function);
        InvalidInputException.checkName("node", node);
        requireNonNull(capacity);
        InvalidInputException.checkRange("delay-us", delayMicros, 0, Link.MAX_METRIC);
        requireNonNull(access);
        requireNonNull(outage);
    }

    /** Returns a working instance of which only the place is known. */
    public static Instance of(String id, String function, String node) {
        return new Instance(id, function, node, OptionalLong.empty(), 0, InstanceAccess.UNKNOWN, Optional.empty());
    }

    /** Returns this instance out of use. An earlier cause stands. */
    public Instance out(String cause) {
        return new Instance(id, function, node, capacity, delayMicros, access, outage.or(() -> Optional.of(cause)));
    }
}
