/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.util.Set;

/**
 * An end system.
 *
 * @param mac its Ethernet address, in lower case with colons
 * @param node the node that it is attached to
 * @param port the id of the port there
 * @param addresses the IP addresses that it was seen to use
 */
public record Host(String mac, String node, String port, Set<InetAddress> addresses) {
    public Host {
        requireNonNull(mac);
        requireNonNull(node);
        requireNonNull(port);
        addresses = Set.copyOf(addresses);
    }
}
