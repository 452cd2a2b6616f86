/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayline.openflow.fabric.Port;

/**
 * Carries events to the survey's thread, in bounded space. Each port has its own allowance of packets, with probes
 * apart from the rest, so a flooding host crowds out nothing but itself. Of a switch's descriptions, the latest counts.
 */
final class Inbox {
    static final int MOST_PER_PORT = 128;
    private static final int MOST = 16_384;

    private final Map<String, Event> states = new LinkedHashMap<>();
    private final Map<Lane, Integer> waiting = new HashMap<>();
    private final List<Event> queue = new ArrayList<>();
    private long droppedPackets;

    synchronized void add(Event event) {
        switch (event) {
            case Event.Configured configured -> states.put("", configured);
            case Event.Described described -> states.put(described.description().id(), described);
            case Event.Disconnected gone -> states.put(gone.switchId(), gone);
            case Event.PacketIn packet -> {
                if (queue.size() < MOST && waiting.merge(new Lane(packet.port(), Frames.isLldp(packet.frame())), 1,
                        Integer::sum) <= MOST_PER_PORT) {
                    queue.add(packet);
                } else {
                    droppedPackets++;
                }
            }
            // An answer: there are no more of them than the survey has asked for.
            default -> queue.add(event);
        }
    }

    synchronized List<Event> drain() {
        var events = new ArrayList<>(states.values());
        events.addAll(queue);
        states.clear();
        queue.clear();
        waiting.clear();
        return events;
    }

    synchronized long droppedPackets() {
        return droppedPackets;
    }

    private record Lane(Port port, boolean lldp) {
    }
}
