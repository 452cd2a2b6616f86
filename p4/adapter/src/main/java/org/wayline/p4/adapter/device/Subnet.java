/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.device;

import java.net.InetAddress;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;
import org.wayline.p4.pipeline.Pipeline;

/** The hosts behind one port, and the address that they route through. */
public record Subnet(Prefix prefix, int port, InetAddress gateway) {
    private static final int LONGEST = 127;

    public Subnet {
        Pipeline.checkPort(port);
        if (!prefix.isIpv6() || prefix.length() > LONGEST) {
            throw new InvalidInputException("subnet " + prefix + " must be an IPv6 prefix of at most 127 bits");
        }
        if (!prefix.contains(gateway)) {
            throw new InvalidInputException("gateway " + gateway.getHostAddress() + " is not in subnet " + prefix);
        }
    }

    /** Returns a subnet whose gateway is its first address. */
    public static Subnet of(Prefix prefix, int port) {
        var bytes = prefix.address().getAddress();
        bytes[bytes.length - 1] |= 1;
        return new Subnet(prefix, port, Prefix.addressOf(bytes));
    }

    public boolean canHold(InetAddress host) {
        return prefix.contains(host) && !gateway.equals(host);
    }
}
