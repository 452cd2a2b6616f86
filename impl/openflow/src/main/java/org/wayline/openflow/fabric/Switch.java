/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.fabric;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A connected switch.
 *
 * @param id OpenDaylight's name, such as {@code openflow:1}
 * @param connection differs for each new connection, after which the switch's tables may hold anything
 * @param ports the role of each of its physical ports, by number
 * @param names the number of each port, by its name
 * @param mirrors the ports that send probes back, as a transparent function does
 */
public record Switch(String id, long connection, Map<Long, Role> ports, Map<String, Long> names, Set<Long> mirrors) {
    public Switch {
        requireNonNull(id);
        ports = Map.copyOf(ports);
        names = Map.copyOf(names);
        mirrors = Set.copyOf(mirrors);
    }

    public Switch(String id, long connection, Map<Long, Role> ports) {
        this(id, connection, ports, Map.of(), Set.of());
    }

    /** Finds a port by its number, by OpenDaylight's id for it, or by its name. */
    public Optional<Port> port(String text) {
        return ports.keySet().stream().map(number -> new Port(id, number))
            .filter(port -> text.equals(port.id()) || text.equals(Long.toString(port.number()))).findFirst()
            .or(() -> Optional.ofNullable(names.get(text)).map(number -> new Port(id, number)));
    }

    /** What a port leads to. */
    public enum Role {
        /** It is down. */
        DOWN,
        /** It is up, and not probed for long enough to tell. Flooding through it could start a storm. */
        UNKNOWN,
        /** Another switch. It keeps this role while its link is merely silent. */
        TRUNK,
        /** Hosts, or nothing. */
        EDGE
    }
}
