/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.backend;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.Objective;
import org.wayline.api.request.Priorities;

/**
 * What a router wants of a path: its BANDWIDTH, METRIC, LSPA, IRO, XRO and ASSOCIATION objects.
 *
 * @param bandwidthKbps the bandwidth, or 0
 * @param objective the metric to make least, if it named one that Wayline knows
 * @param maxDelayMicros the bound on the delay
 * @param maxSids the bound on the SID depth
 * @param constraints the affinities, priorities, group, excluded SRLGs and other bounds; it names no nodes or links
 * @param included the addresses to pass, in order
 * @param excludedNodes addresses whose nodes are to be avoided
 * @param excludedInterfaces addresses whose links are to be avoided
 */
public record Needs(long bandwidthKbps, Optional<Objective> objective, OptionalLong maxDelayMicros, OptionalInt maxSids,
        Constraints constraints, List<InetAddress> included, List<InetAddress> excludedNodes,
        List<InetAddress> excludedInterfaces) {
    public static final Needs NONE = new Needs(0, Optional.empty(), OptionalLong.empty(), OptionalInt.empty(),
        Constraints.NONE, List.of(), List.of(), List.of());

    public Needs {
        included = List.copyOf(included);
        excludedNodes = List.copyOf(excludedNodes);
        excludedInterfaces = List.copyOf(excludedInterfaces);
    }

    public Needs with(Constraints others) {
        return new Needs(bandwidthKbps, objective, maxDelayMicros, maxSids, others, included, excludedNodes,
            excludedInterfaces);
    }

    public Needs withPriorities(Priorities priorities) {
        return with(constraints.toBuilder().priorities(priorities).build());
    }
}
