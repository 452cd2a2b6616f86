/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Queue;
import java.util.SequencedMap;
import java.util.concurrent.TimeUnit;

/**
 * Learns hosts from their frames. After a restart their ARP caches are warm and a mere receiver never speaks, so when a
 * frame goes to an unknown IPv4 address, the edge ports are asked who has it.
 */
final class HostFinder {
    private static final long QUESTION_GAP = TimeUnit.SECONDS.toNanos(5);
    private static final int MOST_QUESTIONS = 64;
    private static final int MOST_FRAMES_PER_STEP = 16;

    private final SequencedMap<InetAddress, Long> asked = new LinkedHashMap<>();
    private final Queue<Question> unsent = new ArrayDeque<>();
    private final Hosts hosts;
    private final Wiring wiring;
    private final Sensors sensors;

    HostFinder(Hosts hosts, Wiring wiring, Sensors sensors) {
        this.hosts = hosts;
        this.wiring = wiring;
        this.sensors = sensors;
    }

    void receive(Event.PacketIn packet) {
        wiring.port(packet.port()).filter(KnownPort::leadsToHosts)
            .flatMap(port -> Frames.sighting(packet.frame())).ifPresent(sighting -> {
                hosts.learn(packet.port(), sighting, packet.at());
                sighting.peer().filter(peer -> !hosts.knows(peer) && asked.size() < MOST_QUESTIONS
                        && asked.putIfAbsent(peer, packet.at()) == null)
                    .ifPresent(peer -> wiring.ports().filter(KnownPort::leadsToHosts)
                        .forEach(port -> unsent.add(new Question(port, peer))));
            });
    }

    void sendDue(long now) {
        for (int i = 0; i < MOST_FRAMES_PER_STEP && !unsent.isEmpty(); i++) {
            var question = unsent.remove();
            if (question.port.isUsable() && !hosts.knows(question.address)) {
                sensors.send(question.port.id, Frames.arpProbe(question.address));
            }
        }
        // No room is made for new questions while old ones wait, which bounds the queue.
        while (unsent.isEmpty() && !asked.isEmpty() && now - asked.firstEntry().getValue() > QUESTION_GAP) {
            asked.pollFirstEntry();
        }
    }

    private record Question(KnownPort port, InetAddress address) {
    }
}
