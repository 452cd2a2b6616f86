/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.intent;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;

/**
 * The IP packets that are steered into an intent where it begins. What is absent matches everything.
 *
 * @param source where they come from
 * @param destination where they go
 * @param dscp their code points; a QoS policy takes these from its classes instead
 * @param protocol their IP protocol number
 * @param sourcePort their TCP, UDP or SCTP source port
 * @param destinationPort their TCP, UDP or SCTP destination port
 */
public record TrafficMatch(Optional<Prefix> source, Optional<Prefix> destination, Set<Integer> dscp,
        OptionalInt protocol, OptionalInt sourcePort, OptionalInt destinationPort) {
    private static final Set<Integer> PROTOCOLS_WITH_PORTS = Set.of(6, 17, 132);

    public TrafficMatch {
        dscp = Set.copyOf(dscp);
        dscp.forEach(value -> InvalidInputException.checkRange("dscp", value, 0, 63));
        protocol.ifPresent(value -> InvalidInputException.checkRange("protocol", value, 0, 255));
        sourcePort.ifPresent(value -> InvalidInputException.checkRange("source-port", value, 0, 65_535));
        destinationPort.ifPresent(value -> InvalidInputException.checkRange("destination-port", value, 0, 65_535));
        if (source.isPresent() && destination.isPresent()
                && source.orElseThrow().isIpv6() != destination.orElseThrow().isIpv6()) {
            throw new InvalidInputException("match: source-prefix " + source.orElseThrow() + " and destination-prefix "
                + destination.orElseThrow() + " are of different address families");
        }
        if ((sourcePort.isPresent() || destinationPort.isPresent())
                && !PROTOCOLS_WITH_PORTS.contains(protocol.orElse(0))) {
            throw new InvalidInputException("match: a port needs protocol 6 (TCP), 17 (UDP) or 132 (SCTP)");
        }
    }
}
