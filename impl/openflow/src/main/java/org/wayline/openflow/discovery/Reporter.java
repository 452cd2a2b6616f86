/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.openflow.fabric.Fabric;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;

/** Puts what is known into the forms that the controller and the flow tables take. */
record Reporter(Wiring wiring, Hosts hosts, Recollection recollection, Instant origin) {
    Fabric fabric(Set<String> silent) {
        return new Fabric(wiring.connected().collect(Collectors.toMap(KnownSwitch::id, KnownSwitch::toSwitch)),
            wiring.links().stream().filter(link -> link.up)
                .collect(Collectors.toMap(link -> link.source.id, link -> link.destination.id)),
            hosts.list().stream().filter(host -> wiring.connected(host.node()).isPresent()).toList(),
            recollection.isSettled(), silent);
    }

    /** Returns all that is known. Readings last sampled before the given time are stale, as are a dead link's. */
    Observation observation(Map<Aggregate, Long> traffic, long staleBefore) {
        var nodes = new TreeMap<String, Node>(Comparator.comparingInt(String::length).thenComparing(id -> id));
        recollection.nodes().forEach(node -> nodes.put(node.id(), node));
        wiring.switches().forEach(known -> nodes.put(known.id(), known.description.node()));
        var links = new TreeMap<Port, Link>(
            Comparator.comparing(Port::switchId, nodes.comparator()).thenComparingLong(Port::number));
        recollection.links().forEach(link -> links.put(Port.parse(link.id()), link));
        var telemetry = new HashMap<String, LinkTelemetry>();
        for (var known : wiring.links()) {
            links.put(known.source.id, link(known));
            telemetry.put(known.source.id.id(), known.meter.telemetry(origin, known.up ? staleBefore : Long.MAX_VALUE));
        }
        return new Observation(Fabric.NETWORK, new Network(List.copyOf(nodes.values()), List.copyOf(links.values())),
            telemetry, hosts.list(), traffic, staleness(), warnings());
    }

    List<Overview.Session> sessions() {
        return wiring.connected().map(known -> new Overview.Session(known.description, known.toSwitch(),
            origin.plusNanos(known.since), Duration.ofNanos(known.channel.roundTripNanos()))).toList();
    }

    private Link link(KnownLink known) {
        var id = known.source.id.id();
        var destination = known.destination.id.switchId();
        var before = recollection.link(id, destination);
        return Link.builder(id, known.source.id.switchId(), destination).up(known.up)
            .capacityKbps(known.source.speedKbps())
            .delayMicros(known.meter.value(LinkTelemetry.Quantity.DELAY)
                .orElse(before.map(Link::delayMicros).orElse(0L)))
            .lossPpm(known.meter.value(LinkTelemetry.Quantity.LOSS).orElse(before.map(Link::lossPpm).orElse(0L)))
            .build();
    }

    private Optional<String> staleness() {
        if (recollection.isRediscovering()) {
            return Optional.of("the switches and links are being found again after a restart");
        }
        return wiring.connected().findAny().isPresent() ? Optional.empty() : Optional.of("no switch is connected");
    }

    private List<String> warnings() {
        var warnings = new ArrayList<>(hosts.warnings());
        wiring.switches().stream().filter(known -> !known.connected)
            .forEach(known -> warnings.add("switch " + known.id() + " is not connected"));
        wiring.ports().filter(port -> port.role == Switch.Role.TRUNK && port.socket.speedKbps() == 0)
            .forEach(port -> warnings.add("port " + port.id.id() + " reports no speed, so " + KnownPort.ASSUMED_KBPS
                + " kbit/s is assumed; a link-override sets the capacity"));
        return warnings;
    }
}
