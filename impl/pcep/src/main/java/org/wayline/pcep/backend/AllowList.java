/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The routers that may connect. */
public record AllowList(List<Peer> peers) {
    public static final AllowList EMPTY = new AllowList(List.of());

    public AllowList {
        peers = List.copyOf(peers);
    }

    /** Returns the entry with the longest prefix that holds the address. */
    public Optional<Peer> find(InetAddress address) {
        return peers.stream().filter(peer -> peer.prefix().contains(address))
            .max(Comparator.comparingInt(peer -> peer.prefix().length()));
    }
}
