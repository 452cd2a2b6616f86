/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.forwarding.table.EntryId;

/** The links that default forwarding uses: those that work both ways, between ports that are known to be trunks. */
public final class Trunks {
    private final List<Hop> hops = new ArrayList<>();
    private final Routing routing;

    public Trunks(Fabric fabric) {
        fabric.wires().forEach((from, to) -> {
            if (from.equals(fabric.wires().get(to)) && fabric.role(from) == Switch.Role.TRUNK
                    && fabric.role(to) == Switch.Role.TRUNK) {
                hops.add(new Hop(from, to, 1));
            }
        });
        hops.sort(Hop.ORDER);
        routing = new Routing(hops);
    }

    public boolean contains(Hop hop) {
        return routing.hop(hop.from().id()).equals(Optional.of(hop));
    }

    /**
     * Returns both directions of the links of a spanning forest. Kruskal's algorithm in a fixed order gives the same
     * forest after a restart, and swaps at most one link for each that fails or returns.
     */
    public Set<Hop> spanningTree() {
        var parents = new HashMap<String, String>();
        var tree = new HashSet<Hop>();
        for (var hop : hops) {
            var first = root(parents, hop.source());
            var second = root(parents, hop.destination());
            if (!first.equals(second)) {
                parents.put(second, first);
                tree.add(hop);
                tree.add(hop.reversed());
            }
        }
        return tree;
    }

    /** Returns the port towards a host. Hosts are spread over equal paths, and each moves only if its own fails. */
    Optional<Long> portTowards(String source, long mac, Port attachment) {
        return routing.nextHops(source, attachment.switchId()).stream().map(Hop::from)
            .max(Comparator.comparingLong(port -> EntryId.digest(Long.MAX_VALUE, port, mac))).map(Port::number);
    }

    private static String root(Map<String, String> parents, String node) {
        var root = node;
        while (parents.containsKey(root)) {
            root = parents.get(root);
        }
        return root;
    }
}
