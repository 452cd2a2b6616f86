/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.wayline.api.device.Host;
import org.wayline.openflow.fabric.Port;

/**
 * The hosts on edge ports. A known host's packets no longer reach the controller, so silence says nothing: a host stays
 * until its port goes down, it shows up elsewhere, or a full port needs its place.
 */
final class Hosts {
    static final int MOST_PER_PORT = 256;
    static final int MOST_ADDRESSES = 16;
    private static final int MOST = 8192;
    private static final long IDLE = TimeUnit.MINUTES.toNanos(5);

    private final Map<String, Entry> byMac = new TreeMap<>();
    /** Each port's hosts, the one seen longest ago first. */
    private final Map<Port, SequencedSet<Entry>> byPort = new HashMap<>();
    private final Map<InetAddress, Entry> byAddress = new HashMap<>();
    private boolean changed;

    void learn(Port port, Frames.Sighting sighting, long now) {
        var entry = byMac.get(sighting.mac());
        if (entry == null || !entry.port.equals(port)) {
            if (!makeRoom(port, now)) {
                return;
            }
            if (entry == null) {
                entry = new Entry(sighting.mac());
                byMac.put(entry.mac, entry);
            } else {
                byPort.get(entry.port).remove(entry);
            }
            entry.port = port;
            changed = true;
        }
        entry.seenAt = now;
        byPort.get(port).addLast(entry);
        if (sighting.address().isPresent()) {
            assign(sighting.address().orElseThrow(), entry, sighting.claimed());
        }
    }

    boolean knows(InetAddress address) {
        return byAddress.containsKey(address);
    }

    Optional<String> macOf(InetAddress address) {
        return Optional.ofNullable(byAddress.get(address)).map(entry -> entry.mac);
    }

    void forget(Port port) {
        List.copyOf(byPort.getOrDefault(port, new LinkedHashSet<>())).forEach(this::remove);
        byPort.remove(port);
    }

    /** Returns whether anything has changed since the previous call. */
    boolean takeChanged() {
        boolean result = changed;
        changed = false;
        return result;
    }

    List<Host> list() {
        return byMac.values().stream()
            .map(entry -> new Host(entry.mac, entry.port.switchId(), entry.port.id(), entry.addresses)).toList();
    }

    List<String> warnings() {
        var full = byPort.entrySet().stream().filter(port -> port.getValue().size() >= MOST_PER_PORT)
            .map(port -> "port " + port.getKey().id() + " has " + MOST_PER_PORT + " hosts; no more are learnt there");
        return byMac.size() < MOST ? full.sorted().toList()
            : List.of("the network has " + MOST + " hosts; no more are learnt");
    }

    private boolean makeRoom(Port port, long now) {
        var present = byPort.computeIfAbsent(port, key -> new LinkedHashSet<>());
        if (present.size() < MOST_PER_PORT && byMac.size() < MOST) {
            return true;
        }
        if (present.isEmpty() || now - present.getFirst().seenAt < IDLE) {
            return false;
        }
        remove(present.getFirst());
        return true;
    }

    private void assign(InetAddress address, Entry entry, boolean claimed) {
        var owner = byAddress.get(address);
        boolean full = entry.addresses.size() >= MOST_ADDRESSES;
        if (entry.equals(owner) || !claimed && (owner != null || full)) {
            return;
        }
        if (owner != null) {
            owner.addresses.remove(address);
        }
        if (full) {
            byAddress.remove(entry.addresses.removeFirst());
        }
        entry.addresses.add(address);
        byAddress.put(address, entry);
        changed = true;
    }

    private void remove(Entry entry) {
        byMac.remove(entry.mac);
        byPort.get(entry.port).remove(entry);
        entry.addresses.forEach(byAddress::remove);
        changed = true;
    }

    private static final class Entry {
        final String mac;
        final SequencedSet<InetAddress> addresses = new LinkedHashSet<>();
        Port port;
        long seenAt;

        Entry(String mac) {
            this.mac = mac;
        }
    }
}
