/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Router;

/** The values that only MPLS routers have, under their YANG names, for the writers. Absent ones are left out. */
final class RouterLeaves {
    static final List<String> OF_NODE = List.of("router-id", "router-id-v6", "sid-index", "srgb");
    static final List<String> OF_LINK =
        List.of("affinity", "srlg", "adjacency-sid", "local-address", "remote-address", "lan");

    private RouterLeaves() {
    }

    static boolean anyIn(Network network) {
        return network.nodes().stream().anyMatch(node -> !node.router().equals(Router.UNKNOWN))
            || network.links().stream().anyMatch(link -> !of(link).isEmpty());
    }

    /** Returns texts, numbers, and lists of them. */
    static Map<String, Object> of(Router router) {
        var leaves = new LinkedHashMap<String, Object>();
        router.routerId().ifPresent(address -> leaves.put("router-id", RouterNotation.text(address)));
        router.routerIdV6().ifPresent(address -> leaves.put("router-id-v6", RouterNotation.text(address)));
        router.sidIndex().ifPresent(index -> leaves.put("sid-index", index));
        if (!router.srgb().isEmpty()) {
            leaves.put("srgb", router.srgb().stream().map(LabelRange::toString).toList());
        }
        return leaves;
    }

    static Map<String, Object> of(Link link) {
        var leaves = new LinkedHashMap<String, Object>();
        if (link.affinity() != 0) {
            leaves.put("affinity", link.affinity());
        }
        if (!link.srlgs().isEmpty()) {
            leaves.put("srlg", link.srlgs().stream().sorted().toList());
        }
        var adjacency = link.adjacency();
        adjacency.sid().ifPresent(label -> leaves.put("adjacency-sid", label));
        adjacency.localAddress().ifPresent(address -> leaves.put("local-address", RouterNotation.text(address)));
        adjacency.remoteAddress().ifPresent(address -> leaves.put("remote-address", RouterNotation.text(address)));
        adjacency.lan().ifPresent(name -> leaves.put("lan", name));
        return leaves;
    }
}
