/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.table;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wayline.api.network.Prefix;

/** The packets that a flow takes. What is absent matches everything. */
public record Match(Map<Field, Long> fields, Optional<Prefix> source, Optional<Prefix> destination) {
    public static final Match ANY = new Match(Map.of(), Optional.empty(), Optional.empty());
    public static final int IPV4 = 0x0800;
    public static final int ARP = 0x0806;
    public static final int IPV6 = 0x86DD;
    public static final int MPLS = 0x8847;
    public static final int LLDP = 0x88CC;

    public Match {
        // Sorted, because its text goes into a digest.
        fields = Collections.unmodifiableMap(new TreeMap<>(fields));
    }

    public static Match of(Field field, long value) {
        return ANY.and(field, value);
    }

    /** Returns an Ethernet address, written with colons, as the value of a field. */
    public static long mac(String text) {
        return Long.parseLong(text.replace(":", ""), 16);
    }

    public Match and(Field field, long value) {
        var more = new TreeMap<>(fields);
        more.put(field, value);
        return new Match(more, source, destination);
    }

    /** Returns whether some packet meets both matches. */
    public boolean overlaps(Match other) {
        return fields.entrySet().stream()
            .allMatch(field -> other.fields.getOrDefault(field.getKey(), field.getValue()).equals(field.getValue()))
            && overlap(source, other.source) && overlap(destination, other.destination);
    }

    private static boolean overlap(Optional<Prefix> first, Optional<Prefix> second) {
        return first.flatMap(one -> second.map(two -> one.contains(two.address()) || two.contains(one.address())))
            .orElse(true);
    }

    /** A field that is compared whole. */
    public enum Field {
        IN_PORT, ETH_TYPE, ETH_SOURCE, ETH_DESTINATION,
        /** The group bit of the Ethernet destination: 0 for unicast. */
        ETH_GROUP_BIT,
        LABEL, DSCP, PROTOCOL, SOURCE_PORT, DESTINATION_PORT, ICMPV6_TYPE
    }
}
