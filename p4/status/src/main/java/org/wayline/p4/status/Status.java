/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.status;

import java.util.List;
import org.wayline.api.InvalidInputException;

/**
 * An agent's tables at one moment. {@code wayline-agent.yang} describes the values.
 *
 * @param switchState how the last attempt to program the switch went, in words
 * @param rejected the datagrams that were forged, replayed or malformed
 */
public record Status(String node, String locator, String switchState, long rejected, List<Peer> neighbours,
        List<Destination> table, List<Steering> policies) {
    /** The most entries in each list. */
    public static final int MAX_ENTRIES = 4096;

    public Status {
        neighbours = List.copyOf(neighbours);
        table = List.copyOf(table);
        policies = List.copyOf(policies);
        InvalidInputException.checkRange("the entries of a list",
            Math.max(neighbours.size(), Math.max(table.size(), policies.size())), 0, MAX_ENTRIES);
    }

    /** A neighbour, whose delay counts only while it is up. */
    public record Peer(String name, String address, boolean up, long delayMicros) {
    }

    /** The best plan to a destination, which is suppressed only if all its plans are. */
    public record Destination(String name, int band, List<String> waypoints, long delayMicros, int penalty,
            boolean suppressed) {
        public Destination {
            waypoints = List.copyOf(waypoints);
        }
    }

    /** A policy and its plan. It has no waypoints if it has no plan. */
    public record Steering(String name, String destination, long targetMicros, List<String> waypoints,
            long delayMicros, boolean installed) {
        public Steering {
            waypoints = List.copyOf(waypoints);
        }
    }
}
