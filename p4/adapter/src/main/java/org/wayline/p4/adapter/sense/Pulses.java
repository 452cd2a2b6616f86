/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.wayline.api.network.Prefix;
import org.wayline.p4.adapter.device.Device;

/** Asks the instances at one switch whether they are alive, since P4Runtime does not tell that a port is down. */
public final class Pulses {
    private static final int MOST_UNANSWERED = 3;
    private static final InetAddress ASKER = Prefix.parseAddress("fe80::1");

    private final Map<Place, Integer> unanswered = new HashMap<>();
    private final Device device;

    public Pulses(Device device) {
        this.device = device;
    }

    public void heard(int port, byte[] frame) {
        if (Frames.isIpv6(frame)) {
            Frames.announced(frame).ifPresent(address -> unanswered.replace(new Place(port, address), 0));
        }
    }

    /** Solicits each place, and returns those that have stopped answering. Call it once a second. */
    public Set<Place> ask(Set<Place> places) {
        unanswered.keySet().retainAll(places);
        var silent = new HashSet<Place>();
        for (var place : places) {
            int missed = unanswered.getOrDefault(place, 0);
            if (missed >= MOST_UNANSWERED) {
                silent.add(place);
            }
            // Without a session nothing is asked, so nothing is missed.
            if (device.send(place.port(), Frames.solicitation(ASKER, place.address()))) {
                unanswered.put(place, Math.min(missed + 1, MOST_UNANSWERED));
            }
        }
        return silent;
    }

    /** An IPv6 address behind a port. */
    public record Place(int port, InetAddress address) {
    }
}
