/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.network;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.wayline.api.InvalidInputException;

/**
 * How devices hand packets to an instance of a function.
 *
 * @param port the port of its switch that leads to it
 * @param returnPort the port on which packets come back, if that is another
 * @param mac its Ethernet address, if it takes only frames that are addressed to it, as a router does
 * @param address an IP address at which it answers, by which it is seen to be alive
 * @param label its SR-MPLS service SID
 * @param sid its SRv6 service SID
 */
public record InstanceAccess(Optional<String> port, Optional<String> returnPort, Optional<String> mac,
        Optional<InetAddress> address, OptionalInt label, Optional<InetAddress> sid) {
    public static final InstanceAccess UNKNOWN = new InstanceAccess(Optional.empty(), Optional.empty(),
        Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.empty());

    public InstanceAccess {
        if (returnPort.isPresent() && port.isEmpty()) {
            throw new InvalidInputException("return-port '" + returnPort.orElseThrow() + "' needs a port as well");
        }
        mac = mac.map(text -> text.toLowerCase(Locale.ROOT));
        requireNonNull(address);
        label.ifPresent(value ->
            InvalidInputException.checkRange("service-label", value, LabelRange.LEAST_LABEL, LabelRange.MAX_LABEL));
        requireNonNull(sid);
    }
}
