/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.sense;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.p4.adapter.device.Device;
import org.wayline.p4.pipeline.Probe;

/**
 * The links of one network. A probe comes back with the name and port of whoever reflected it, which a host could
 * forge. So a link is believed only while the port named says the same of this one. While one of its switches has
 * no session, a link that is up stays up for as long as the other's probes return.
 */
public final class Wiring {
    /** P4Runtime does not tell a port's speed. */
    public static final long ASSUMED_KBPS = 1_000_000;
    private static final int DEAD_AT_BOTH_ENDS = 7;
    /** A lossy link often loses a run of probes at one end, and seldom at both. */
    private static final int DEAD_AT_ONE_END = 15;
    private static final int FRESH = 2;
    private static final int MOST_UNCONFIRMED = 50;
    private static final Pattern PORT_OF_LINK = Pattern.compile("@(\\d{1,3})$");

    private final Map<Port, End> ends = new TreeMap<>(Port.ORDER);
    private final LongSupplier random;
    private Map<String, Device> devices = Map.of();
    private Map<Integer, String> names = Map.of();

    /** Starts with no switch. Hosts must not be able to guess the random numbers. */
    public Wiring(LongSupplier random) {
        this.random = random;
    }

    /** Takes the switches, and forgets the links of ports and switches that are no longer among them. */
    public void use(Map<String, Device> registered, long now) {
        devices = Map.copyOf(registered);
        names = devices.values().stream()
            .collect(Collectors.toMap(device -> device.registration().locator().switchId(), Device::name));
        ends.values().removeIf(end -> !isProbed(end.port) || end.claim != null && !isProbed(end.claim)
            || end.peer != null && !devices.containsKey(end.peer));
        devices.forEach((name, device) -> device.registration().probePorts()
            .forEach(number -> ends.computeIfAbsent(new Port(name, number), port -> new End(port, now))));
    }

    /** Believes the links of before a restart, until their probes have had the time to tell. */
    public void recall(Network known) {
        for (var link : known.links()) {
            var number = PORT_OF_LINK.matcher(link.id());
            var end = number.find() ? ends.get(new Port(link.source(), Integer.parseInt(number.group(1)))) : null;
            if (end != null && end.peer == null && devices.containsKey(link.destination())) {
                end.peer = link.destination();
                end.up = link.up();
                end.meter.recall(link);
            }
        }
    }

    public void heard(Port port, Probe probe, long now) {
        var end = ends.get(port);
        var name = names.get(probe.peer());
        if (end == null || name == null || !end.redeem(probe)) {
            return;
        }
        var claim = new Port(name, probe.peerPort());
        if (!claim.equals(port) && isProbed(claim)) {
            if (end.claim != null && !end.claim.equals(claim)) {
                end.meter = new LinkMeter();
            }
            end.claim = claim;
            end.missed = 0;
            end.meter.probed(probe, now);
        }
    }

    /** Judges the links, sends the probes that are due, and returns whether a link came or went. */
    public boolean step(Predicate<String> away, long now) {
        boolean changed = false;
        for (var end : ends.values()) {
            changed |= judge(end, away);
        }
        ends.values().forEach(end -> end.probe(devices.get(end.port.node()), random, now));
        return changed;
    }

    /** Takes in the switches' latest counters. */
    public void count() {
        for (var end : ends.values()) {
            if (end.up) {
                devices.get(end.port.node()).counters().ifPresent(near -> {
                    end.meter.counted(near, end.port.number());
                    opposite(end).flatMap(other -> devices.get(other.port.node()).counters())
                        .ifPresent(far -> end.meter.compared(near, end.port.number(), far, end.claim.number()));
                });
            }
        }
    }

    public List<Wire> wires(long now, Instant wall) {
        return ends.values().stream().filter(end -> end.peer != null).map(end -> new Wire(end.port,
            Link.builder(end.port.linkTo(end.peer), end.port.node(), end.peer).up(end.up).capacityKbps(ASSUMED_KBPS)
                .delayMicros(end.meter.delayMicros()).lossPpm(end.meter.lossPpm()).build(),
            end.meter.telemetry(end.up, now, wall))).toList();
    }

    private boolean judge(End end, Predicate<String> away) {
        final boolean wasUp = end.up;
        final var oldPeer = end.peer;
        var other = opposite(end);
        if (other.isPresent() && isFresh(end) && isFresh(other.orElseThrow())) {
            end.peer = end.claim.node();
            end.up = true;
            end.unconfirmed = 0;
            if (!wasUp) {
                end.meter.revived();
            }
        } else if (wasUp) {
            if (!devices.get(end.peer).isConnected()) {
                // A switch without a session still reflects, but cannot confirm.
                end.unconfirmed = 0;
            }
            boolean probing = devices.get(end.port.node()).isConnected();
            var witness = probing ? other : other.or(() -> facing(end));
            int farMissed = witness.filter(far -> devices.get(far.port.node()).isConnected()).map(far -> far.missed)
                .orElse(end.missed);
            int nearMissed = probing ? end.missed : farMissed;
            end.up = (!away.test(end.port.node()) || witness.isPresent() && !away.test(end.peer))
                && (end.claim == null || end.claim.node().equals(end.peer))
                && Math.min(nearMissed, farMissed) < DEAD_AT_BOTH_ENDS
                && Math.max(nearMissed, farMissed) < DEAD_AT_ONE_END
                && (other.isPresent() || end.unconfirmed < MOST_UNCONFIRMED);
            if (!end.up) {
                // What was heard before is no proof that it is back.
                end.missed = Math.max(end.missed, DEAD_AT_BOTH_ENDS);
            }
        }
        return end.up != wasUp || !Objects.equals(oldPeer, end.peer);
    }

    private boolean isFresh(End end) {
        return end.missed <= FRESH && devices.get(end.port.node()).isConnected();
    }

    private Optional<End> opposite(End end) {
        return Optional.ofNullable(end.claim).map(ends::get).filter(other -> end.port.equals(other.claim));
    }

    /** Finds the other end of a recalled link, for an end that has not been able to probe. */
    private Optional<End> facing(End end) {
        return ends.values().stream().filter(far -> far.port.node().equals(end.peer) && end.port.node().equals(far.peer)
            && (far.claim == null || far.claim.equals(end.port))).min(Comparator.comparingInt(far -> far.missed));
    }

    private boolean isProbed(Port port) {
        var device = devices.get(port.node());
        return device != null && device.registration().probePorts().contains(port.number());
    }
}
