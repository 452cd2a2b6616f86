/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.wayline.api.network.Network;

/**
 * The bandwidth booked on each link of one snapshot. The links from one node into one LAN leave by one interface, so
 * a booking on one of them shows on all. Immutable, so a computation can read it beside the writer.
 */
public final class Reservations {
    private final Network network;
    private final int[] pools;
    /** The bookings by pool. */
    private final long[] reservedKbps;

    private Reservations(Network network, int[] pools, long[] reservedKbps) {
        this.network = network;
        this.pools = pools;
        this.reservedKbps = reservedKbps;
    }

    public static Reservations none(Network network) {
        return of(network, link -> 0);
    }

    /** Returns the reservations that a function gives for each link's index: its own, without its siblings'. */
    public static Reservations of(Network network, IntToLongFunction kbps) {
        var pools = new int[network.links().size()];
        var reserved = new long[pools.length];
        var firstIntoLan = new HashMap<List<String>, Integer>();
        for (int index = 0; index < pools.length; index++) {
            var link = network.links().get(index);
            var lan = link.adjacency().lan();
            pools[index] = lan.isEmpty() ? index
                : firstIntoLan.merge(List.of(link.source(), lan.orElseThrow()), index, Math::min);
            reserved[pools[index]] += kbps.applyAsLong(index);
        }
        return new Reservations(network, pools, reserved);
    }

    /** Returns the first of the links that share their bandwidth with this one. Outside a LAN it is the link itself. */
    public int pool(int link) {
        return pools[link];
    }

    public long reservedKbps(int link) {
        return reservedKbps[pools[link]];
    }

    /** Returns what may still be booked. It is negative where a link has shrunk below its bookings. */
    public long freeKbps(int link) {
        return network.links().get(link).reservableKbps() - reservedKbps(link);
    }

    /** Returns the capacity that is left to traffic which books nothing. */
    public long spareKbps(int link) {
        return network.links().get(link).capacityKbps() - reservedKbps(link);
    }

    /** Tells whether the link can take a booking. One of no bandwidth fits anywhere. */
    public boolean fits(int link, long kbps) {
        return kbps == 0 || freeKbps(link) >= kbps;
    }

    /** Returns these reservations and one more, on each of the links that the snapshot has. */
    public Reservations plus(List<String> links, long kbps) {
        if (kbps == 0) {
            return this;
        }
        var changed = reservedKbps.clone();
        links.forEach(id -> book(changed, id, kbps));
        return new Reservations(network, pools, changed);
    }

    /** Returns these reservations and the kbit/s given by link id, on the links that the snapshot has. */
    public Reservations plus(Map<String, Long> kbpsByLink) {
        return with(kbpsByLink, 1);
    }

    /** Returns these reservations less one that {@link #plus(List, long)} added. */
    public Reservations minus(List<String> links, long kbps) {
        return plus(links, -kbps);
    }

    /** Returns these reservations less one that {@link #plus(Map)} added. */
    public Reservations minus(Map<String, Long> kbpsByLink) {
        return with(kbpsByLink, -1);
    }

    private Reservations with(Map<String, Long> kbpsByLink, int sign) {
        if (kbpsByLink.isEmpty()) {
            return this;
        }
        var changed = reservedKbps.clone();
        kbpsByLink.forEach((id, kbps) -> book(changed, id, sign * kbps));
        return new Reservations(network, pools, changed);
    }

    private void book(long[] reserved, String id, long kbps) {
        int link = network.linkIndex(id);
        if (link >= 0) {
            reserved[pools[link]] += kbps;
        }
    }
}
