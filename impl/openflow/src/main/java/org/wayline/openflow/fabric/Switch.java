/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.fabric;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * A connected switch.
 *
 * @param id OpenDaylight's name, such as {@code openflow:1}
 * @param connection differs for each new connection, after which the switch's tables may hold anything
 * @param ports the role of each of its physical ports, by number
 */
public record Switch(String id, long connection, Map<Long, Role> ports) {
    public Switch {
        requireNonNull(id);
        ports = Map.copyOf(ports);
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
