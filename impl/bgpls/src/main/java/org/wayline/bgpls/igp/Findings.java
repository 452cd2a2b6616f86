/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wayline.api.network.Router;

/** What an operator should know of a network, gathered into one warning of each kind. */
final class Findings {
    private static final int NAMED = 10;

    private final Map<Kind, SortedSet<String>> subjects = new EnumMap<>(Kind.class);

    void add(Kind kind, String subject) {
        subjects.computeIfAbsent(kind, first -> new TreeSet<>()).add(subject);
    }

    List<String> warnings() {
        return subjects.entrySet().stream().map(entry -> entry.getKey().text + ": "
            + entry.getValue().stream().limit(NAMED).collect(Collectors.joining(", "))
            + (entry.getValue().size() > NAMED ? " and " + (entry.getValue().size() - NAMED) + " more" : "")).toList();
    }

    enum Kind {
        NO_SID("these nodes announce no node SID; enable segment routing on them, or override sid-index"),
        SID_CONFLICT("these nodes announce the SID index of another node, so it is not used"),
        NO_SRGB("these nodes announce no SRGB, so " + Router.USUAL_SRGB.getFirst() + " is assumed"),
        NO_ROUTER_ID("these nodes announce no router id; enable traffic engineering on them, or override router-id"),
        SAME_NAME("these nodes have the name of another node, so their IGP id is added to it"),
        OVERLOADED("these nodes have set the overload bit, so the links that leave them have the highest metrics"),
        NO_ADJACENCY_SID("these links announce no adjacency SID"),
        NO_IGP_METRIC("these links announce no IGP metric, so the median of the others is assumed, or 1"),
        NO_CAPACITY("these links announce no bandwidth, so the median of the others is assumed, or 1 Gbit/s"),
        NO_DELAY("these links announce no delay, so the median of the others is assumed, or 1 ms"),
        AREAS("paths are computed as if these areas were one, though routers prefer a path within an area");

        private final String text;

        Kind(String text) {
            this.text = text;
        }
    }
}
