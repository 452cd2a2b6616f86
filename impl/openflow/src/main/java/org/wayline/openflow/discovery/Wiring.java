/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.openflow.fabric.Port;
import org.wayline.openflow.fabric.Switch;
import org.wayline.openflow.measurement.ControlChannel;
import org.wayline.openflow.measurement.LinkMeter;

/** The switches, the roles of their ports, and the links between them. */
final class Wiring {
    private static final Logger LOG = LoggerFactory.getLogger(Wiring.class);
    /** A port leads to hosts once its switch has listened for so long, and no probe has proven a link. */
    private static final long EDGE_AFTER = TimeUnit.SECONDS.toNanos(2);
    /** A switch that is back so soon keeps its edge ports, so that its hosts are not cut off. */
    private static final long BRIEF_ABSENCE = TimeUnit.SECONDS.toNanos(10);
    private static final long MIRROR_FOR = TimeUnit.SECONDS.toNanos(10);

    private final Map<String, KnownSwitch> switches = new TreeMap<>();
    private final Map<Port, KnownLink> links =
        new TreeMap<>(Comparator.comparing(Port::switchId).thenComparingLong(Port::number));
    private final Hosts hosts;
    private long connections;
    private boolean changed;

    /** Numbers the connections upward from the given one. */
    Wiring(Hosts hosts, long firstConnection) {
        this.hosts = hosts;
        connections = firstConnection;
    }

    void describe(Description description, long now) {
        var known = switches.computeIfAbsent(description.id(), id -> new KnownSwitch(description));
        boolean newSession = !known.connected || !known.description.address().equals(description.address());
        final boolean wasAwayBriefly = known.connected || now - known.since < BRIEF_ABSENCE;
        changed |= newSession || !known.description.equals(description);
        known.description = description;
        if (newSession) {
            known.connected = true;
            known.connection = connections++;
            known.since = now;
            known.channel = new ControlChannel(now);
        }
        for (var port : List.copyOf(known.ports.values())) {
            var socket = description.ports().get(port.id.number());
            if (socket == null || newSession && socket.mac() != port.socket.mac()) {
                assign(port, Switch.Role.DOWN, now);
                known.ports.remove(port.id.number());
            }
        }
        description.ports().forEach((number, socket) -> {
            var port = known.ports.computeIfAbsent(number,
                key -> new KnownPort(new Port(known.id(), key), known, socket));
            port.socket = socket;
            if (!socket.up()) {
                assign(port, Switch.Role.DOWN, now);
            } else if (port.role == Switch.Role.DOWN
                    || newSession && !(wasAwayBriefly && port.role == Switch.Role.EDGE)
                    && links.values().stream().noneMatch(link -> link.up && link.touches(port))) {
                // Cables may have been moved while nobody was told.
                assign(port, Switch.Role.UNKNOWN, now);
            }
        });
    }

    void disconnect(String switchId, long now) {
        connected(switchId).ifPresent(known -> {
            known.connected = false;
            known.since = now;
            changed = true;
            known.ports.values().forEach(port -> takeDown(link -> link.touches(port), now, "a switch disconnected"));
        });
    }

    /** Takes a genuine probe that has arrived for the first time. */
    void probeArrived(KnownPort source, KnownPort destination, long sentAt, long now) {
        if (passesFunction(source, destination)) {
            return;
        }
        var link = links.get(source.id);
        if (link == null || !link.up || !link.destination.equals(destination)) {
            if (!source.confirms(destination.id, sentAt, now)) {
                return;
            }
            link = bringUp(source, destination, now);
        }
        source.probes.arrived(sentAt);
        if (!source.probes.isPadded(sentAt)) {
            link.meter.probeArrived(sentAt, now);
        }
    }

    /** Notes that a port sent its own probe back. It would do that to floods too, so it gets none. */
    void mirrored(KnownPort port, long now) {
        if (port.role != Switch.Role.TRUNK) {
            changed |= !port.mirror;
            port.mirror = true;
            port.mirroredAt = now;
            hosts.forget(port.id);
        }
    }

    /** Takes the ports of the instances, and forgets the hosts and links that were only their echoes. */
    void claim(Set<Port> claimed, long now) {
        connected().flatMap(known -> known.ports.values().stream())
            .forEach(port -> port.claimed = claimed.contains(port.id));
        claimed.forEach(hosts::forget);
        for (var link : List.copyOf(links.values())) {
            if (passesFunction(link.source, link.destination)) {
                links.remove(link.source.id);
                Stream.of(link.source, link.destination).filter(port -> port.role == Switch.Role.TRUNK)
                    .forEach(port -> assign(port, Switch.Role.UNKNOWN, now));
                changed = true;
            }
        }
    }

    /** Acts on what has failed to happen, given the switch that a port led to before a restart, if that counts. */
    void expire(long now, Duration forgetAfter, Function<Port, Optional<String>> formerPeer) {
        takeDown(KnownLink::isSilent, now, "its probes stopped arriving");
        ports().filter(port -> port.role == Switch.Role.UNKNOWN && hasListened(port.owner, port.roleSince)
                && !awaitsPeer(port, formerPeer))
            .forEach(port -> assign(port, Switch.Role.EDGE, now));
        ports().filter(port -> port.mirror && (port.role == Switch.Role.TRUNK
            || port.owner.channel.heardUpTo() - port.mirroredAt > MIRROR_FOR)).forEach(port -> {
                port.mirror = false;
                changed = true;
            });
        long before = now - forgetAfter.toNanos();
        changed |= links.values().removeIf(link -> !link.up && link.since <= before);
        for (var known : List.copyOf(switches.values())) {
            if (!known.connected && known.since <= before) {
                known.ports.values().forEach(port -> hosts.forget(port.id));
                switches.remove(known.id());
                changed = true;
            }
        }
    }

    /** Returns whether anything has changed since the previous call. */
    boolean takeChanged() {
        boolean result = changed;
        changed = false;
        return result;
    }

    Collection<KnownSwitch> switches() {
        return switches.values();
    }

    Stream<KnownSwitch> connected() {
        return switches.values().stream().filter(known -> known.connected);
    }

    Optional<KnownSwitch> connected(String switchId) {
        return Optional.ofNullable(switches.get(switchId)).filter(known -> known.connected);
    }

    /** Returns the ports that are up, on connected switches. */
    Stream<KnownPort> ports() {
        return connected().flatMap(known -> known.ports.values().stream()).filter(KnownPort::isUsable);
    }

    Optional<KnownPort> port(Port id) {
        return connected(id.switchId()).map(known -> known.ports.get(id.number())).filter(KnownPort::isUsable);
    }

    Collection<KnownLink> links() {
        return links.values();
    }

    Optional<KnownLink> workingLink(Port source) {
        return Optional.ofNullable(links.get(source)).filter(link -> link.up);
    }

    private static boolean passesFunction(KnownPort source, KnownPort destination) {
        return source.owner.equals(destination.owner) && (source.claimed || destination.claimed);
    }

    private static boolean hasListened(KnownSwitch known, long since) {
        return known.channel.heardUpTo() - EDGE_AFTER >= Math.max(since, known.channel.listeningSince());
    }

    /**
     * Returns whether the switch that a port led to is away, or only just back. It has answered no probes but still
     * floods, so flooding towards it would close a loop.
     */
    private boolean awaitsPeer(KnownPort port, Function<Port, Optional<String>> formerPeer) {
        return Optional.ofNullable(links.get(port.id)).filter(link -> link.source == port)
            .map(link -> link.destination.owner.id()).or(() -> formerPeer.apply(port.id))
            .filter(peer -> connected(peer).filter(known -> hasListened(known, known.since)).isEmpty()).isPresent();
    }

    private KnownLink bringUp(KnownPort source, KnownPort destination, long now) {
        var before = links.get(source.id);
        var link = new KnownLink(source, destination,
            before != null && before.destination.id.equals(destination.id) ? before.meter : new LinkMeter());
        link.meter.restart();
        link.up = true;
        link.since = now;
        links.put(source.id, link);
        assign(source, Switch.Role.TRUNK, now);
        assign(destination, Switch.Role.TRUNK, now);
        changed = true;
        LOG.debug("Link {} to {} is up", source.id.id(), destination.id.id());
        return link;
    }

    private void assign(KnownPort port, Switch.Role role, long now) {
        if (port.role == role) {
            return;
        }
        port.role = role;
        port.roleSince = now;
        port.nextProbeAt = now;
        changed = true;
        if (role == Switch.Role.DOWN || role == Switch.Role.TRUNK) {
            hosts.forget(port.id);
        }
        if (role == Switch.Role.DOWN) {
            takeDown(link -> link.touches(port), now, "port " + port.id.id() + " is down");
        }
    }

    private void takeDown(Predicate<KnownLink> which, long now, String reason) {
        for (var link : links.values()) {
            if (link.up && which.test(link)) {
                link.up = false;
                link.since = now;
                changed = true;
                LOG.info("Link {} is down: {}", link.source.id.id(), reason);
            }
        }
    }
}
