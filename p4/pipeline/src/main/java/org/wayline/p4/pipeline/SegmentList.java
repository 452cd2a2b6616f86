/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.pipeline;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import org.wayline.api.InvalidInputException;

/**
 * What a headend does to steer a packet.
 *
 * @param headend the switch that steers
 * @param port the port that the packet leaves it by, or 0 to route it to the first SID
 * @param sids the SIDs in the order of travel
 */
public record SegmentList(Locator headend, int port, List<InetAddress> sids) {
    public SegmentList {
        sids = List.copyOf(sids);
        if (port != 0) {
            Pipeline.checkPort(port);
        }
        if (sids.isEmpty()) {
            throw new InvalidInputException("the segment list never leaves its headend");
        }
    }

    /**
     * Turns hops into SIDs, one for each at most. A switch executes one SID per packet, so the way to a
     * switch and out of one of its ports is that port's End.X SID alone. The headend's own port needs no SID.
     * A service SID in its switch's locator leads to that switch too. The last SID is a switch's, which removes the
     * added headers, so a list that ends at a service takes one more.
     */
    public static SegmentList of(Locator headend, List<? extends Hop> hops) {
        var sids = new ArrayList<InetAddress>();
        var at = headend;
        int port = 0;
        int served = -1;
        for (var hop : hops) {
            if (hop instanceof Hop.OverPort over) {
                if (sids.isEmpty() && port == 0) {
                    port = over.port();
                } else {
                    if (!sids.isEmpty() && sids.getLast().equals(at.end())) {
                        sids.removeLast();
                    }
                    sids.add(at.endX(over.port()));
                }
            } else if (hop instanceof Hop.ToService service) {
                if (at.prefix().contains(service.sid()) && !sids.isEmpty() && sids.getLast().equals(at.end())) {
                    sids.removeLast();
                }
                sids.add(service.sid());
                served = sids.size();
            } else if (!hop.to().equals(at)) {
                sids.add(hop.to().end());
            }
            at = hop.to();
        }
        if (sids.size() == served || sids.isEmpty() && port != 0) {
            sids.add(at.end());
        }
        return new SegmentList(headend, port, sids);
    }
}
