/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.net.Inet6Address;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.wayline.api.network.Instance;
import org.wayline.openflow.fabric.Attachment;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Port;

/**
 * Keeps the ports of functions' instances out of discovery, and asks each instance that has an address whether it is
 * alive. Nothing from an instance is flooded, so this also answers the ARP requests of those that are routers.
 */
final class InstanceWatch {
    private static final long GAP = TimeUnit.SECONDS.toNanos(1);
    private static final int MOST_MISSES = 3;

    private final Map<Instance, Watched> watched = new HashMap<>();
    private final Hosts hosts;
    private final Wiring wiring;
    private final Sensors sensors;
    private List<Object> inputs = List.of();
    private Set<String> silent = Set.of();

    InstanceWatch(Hosts hosts, Wiring wiring, Sensors sensors) {
        this.hosts = hosts;
        this.wiring = wiring;
        this.sensors = sensors;
    }

    /** Sends the questions that are due, and returns whether the silent instances are now others. */
    boolean step(List<Instance> instances, Fabric fabric, long now) {
        if (!inputs.equals(List.of(instances, fabric))) {
            inputs = List.of(instances, fabric);
            wiring.claim(Attachment.portsOf(instances, fabric), now);
            follow(instances, fabric);
        }
        watched.forEach((instance, state) -> instance.access().address().filter(unused -> now >= state.nextAt)
            .ifPresent(address -> {
                state.nextAt = now + GAP;
                state.ports.stream().filter(port -> wiring.port(port).isPresent()).forEach(port -> sensors.send(port,
                    address instanceof Inet6Address ? Frames.solicitation(address) : Frames.arpProbe(address)));
                // Questions count only once the switch has had its time to take the flows for the answers.
                if (fabric.settled() && state.ports.stream().anyMatch(port -> wiring.port(port).isPresent())) {
                    state.unanswered = Math.min(state.unanswered + 1, MOST_MISSES + 1);
                }
            }));
        var before = silent;
        silent = watched.entrySet().stream().filter(entry -> entry.getValue().unanswered > MOST_MISSES)
            .map(entry -> entry.getKey().id()).collect(Collectors.toUnmodifiableSet());
        return !silent.equals(before);
    }

    Set<String> silent() {
        return silent;
    }

    void receive(Event.PacketIn packet) {
        watched.forEach((instance, state) -> {
            if (state.ports.contains(packet.port())) {
                Frames.sighting(packet.frame()).filter(Frames.Sighting::claimed).ifPresent(sighting -> {
                    if (sighting.address().equals(instance.access().address())) {
                        state.unanswered = 0;
                    }
                    if (instance.access().mac().isPresent()) {
                        Frames.arpReply(packet.frame(), hosts::macOf)
                            .ifPresent(reply -> sensors.send(packet.port(), reply));
                    }
                });
            }
        });
    }

    /** An instance keeps its record while its place and access stay, whatever else of it changes. */
    private void follow(List<Instance> instances, Fabric fabric) {
        var keys = instances.stream().map(instance -> new Instance(instance.id(), instance.function(), instance.node(),
            OptionalLong.empty(), 0, instance.access(), Optional.empty())).collect(Collectors.toSet());
        watched.keySet().retainAll(keys);
        keys.forEach(key ->
            watched.computeIfAbsent(key, unused -> new Watched()).ports = Attachment.portsOf(List.of(key), fabric));
    }

    private static final class Watched {
        Set<Port> ports = Set.of();
        long nextAt;
        int unanswered;
    }
}
