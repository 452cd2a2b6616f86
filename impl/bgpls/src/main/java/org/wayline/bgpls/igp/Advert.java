/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.net.InetAddress;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.wayline.api.network.Router;

/** One BGP-LS route: an NLRI with what Wayline uses of its attribute. */
public sealed interface Advert {
    Area area();

    /** Returns the node that advertises it. */
    IgpNode node();

    /** A node. Of the {@code router}, the SID is absent: it comes with a prefix. */
    record OfNode(Area area, IgpNode node, Optional<String> name, Router router, OptionalInt sidDepth,
            boolean overloaded) implements Advert {
    }

    /**
     * One direction of a link.
     *
     * @param area its area
     * @param node the node that sends
     * @param remote the node that receives
     * @param topology its multi-topology id
     * @param interfaces its ends
     * @param values the numbers that it has
     * @param srlgs its shared-risk link groups
     * @param sids its adjacency SIDs: on a LAN by the neighbour's IGP id, and else under {@link #ANY_NEIGHBOUR}
     * @param router the router ids of the node that sends
     * @param at when it arrived
     */
    record OfLink(Area area, IgpNode node, IgpNode remote, int topology, Interfaces interfaces,
            Map<Value, Long> values, Set<Long> srlgs, Map<String, Sid> sids, Router router, Instant at)
            implements Advert {
        public static final String ANY_NEIGHBOUR = "";

        public OfLink {
            values = Map.copyOf(values);
            srlgs = Set.copyOf(srlgs);
            sids = Map.copyOf(sids);
        }

        Optional<Long> value(Value which) {
            return Optional.ofNullable(values.get(which));
        }
    }

    /**
     * A prefix.
     *
     * @param area its area
     * @param node the node that advertises it
     * @param host its address, if it is a single one that can stand for that node: not leaked, and not anycast
     * @param sid its SID for algorithm 0
     */
    record OfPrefix(Area area, IgpNode node, Optional<InetAddress> host, Optional<Sid> sid) implements Advert {
    }

    /** The numbers that a link can have. */
    enum Value {
        IGP_METRIC, TE_METRIC, CAPACITY_KBPS, AFFINITY, DELAY_MICROS, JITTER_MICROS, LOSS_PPM, SID_DEPTH
    }
}
