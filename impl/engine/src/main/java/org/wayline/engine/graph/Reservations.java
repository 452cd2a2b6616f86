/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.wayline.api.network.Network;

/** The bandwidth booked on each link of one snapshot. Immutable, so a computation can read it beside the writer. */
public final class Reservations {
    private final Network network;
    private final long[] reservedKbps;

    private Reservations(Network network, long[] reservedKbps) {
        this.network = network;
        this.reservedKbps = reservedKbps;
    }

    public static Reservations none(Network network) {
        return new Reservations(network, new long[network.links().size()]);
    }

    /** Returns the reservations that a function gives for each link's index. */
    public static Reservations of(Network network, IntToLongFunction kbps) {
        return new Reservations(network, IntStream.range(0, network.links().size()).mapToLong(kbps).toArray());
    }

    public long reservedKbps(int link) {
        return reservedKbps[link];
    }

    /** Returns the capacity not booked. It is negative where a link has shrunk below its bookings. */
    public long freeKbps(int link) {
        return network.links().get(link).capacityKbps() - reservedKbps[link];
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
        links.stream().mapToInt(network::linkIndex).filter(link -> link >= 0).forEach(link -> changed[link] += kbps);
        return new Reservations(network, changed);
    }

    /** Returns these reservations less one that {@link #plus} added. */
    public Reservations minus(List<String> links, long kbps) {
        return plus(links, -kbps);
    }
}
