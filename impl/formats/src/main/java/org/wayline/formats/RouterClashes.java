/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.HashMap;
import java.util.Optional;
import java.util.function.Function;
import org.wayline.api.network.Network;
import org.wayline.api.network.Router;

/** Warns of values that routers could not work with. They are kept, since a real network can be misconfigured. */
final class RouterClashes {
    private RouterClashes() {
    }

    static void warn(Network network, Warnings warnings) {
        shared(network, "router id", router -> router.routerId().map(RouterNotation::text), warnings);
        shared(network, "router id", router -> router.routerIdV6().map(RouterNotation::text), warnings);
        shared(network, "SID index", router -> router.sidIndex().stream().mapToObj(Integer::toString).findAny(),
            warnings);
        for (var link : network.links()) {
            link.adjacency().localAddress().ifPresent(local -> link.adjacency().remoteAddress()
                .filter(remote -> remote.equals(local) || remote.getAddress().length != local.getAddress().length)
                .ifPresent(remote -> warnings.add("a link's two addresses are the same, or of different families",
                    "link", Errors.quote(link.id()))));
        }
    }

    private static void shared(Network network, String what, Function<Router, Optional<String>> value,
            Warnings warnings) {
        var owners = new HashMap<String, String>();
        for (var node : network.nodes()) {
            value.apply(node.router()).ifPresent(text -> {
                var first = owners.putIfAbsent(text, node.id());
                if (first != null) {
                    warnings.add("two nodes share a " + what + ", so routers cannot tell them apart", "pair",
                        Errors.quote(first) + " and " + Errors.quote(node.id()) + " have " + text);
                }
            });
        }
    }
}
