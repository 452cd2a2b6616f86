/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.util.Optional;
import org.wayline.api.network.Prefix;

/**
 * An entry of the allow-list.
 *
 * @param prefix the addresses that it admits
 * @param network the network that these routers are in
 * @param node the router's node, where its address is not its router id
 * @param colors how these routers expect a colour
 * @param password the TCP-MD5 key of a single address
 */
public record Peer(Prefix prefix, String network, Optional<String> node, ColorProfile colors,
        Optional<String> password) {
    @Override
    public String toString() {
        return "Peer[" + prefix + "]";
    }
}
