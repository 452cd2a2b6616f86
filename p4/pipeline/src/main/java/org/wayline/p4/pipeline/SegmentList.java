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
     * Turns hops into SIDs, never more than there are hops. A switch executes one SID per packet, so the way to a
     * switch and out of one of its ports is that port's End.X SID alone. The headend's own port needs no SID.
     */
    public static SegmentList of(Locator headend, List<? extends Hop> hops) {
        var sids = new ArrayList<InetAddress>();
        var at = headend;
        int port = 0;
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
            } else if (!hop.to().equals(at)) {
                sids.add(hop.to().end());
            }
            at = hop.to();
        }
        return new SegmentList(headend, port, sids.isEmpty() && port != 0 ? List.of(at.end()) : sids);
    }
}
