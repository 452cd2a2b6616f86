/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.api.device;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.request.Priorities;
import org.wayline.api.request.TrafficClass;

/**
 * What the devices are to do for one intent.
 *
 * @param id the intent
 * @param source the node where its traffic enters
 * @param destination the node where it leaves
 * @param routes the ways that it takes; empty only for a service chain that has no path
 * @param bandwidthKbps the bandwidth reserved for it, or 0
 * @param color the colour of an SR policy
 * @param match the packets to steer into it
 * @param dscp the code points of each class that a QoS policy serves
 * @param priorities its setup and hold priorities
 * @param chain the stages of a service chain
 */
public record Deployment(IntentId id, String source, String destination, List<Route> routes, long bandwidthKbps,
        OptionalLong color, Optional<TrafficMatch> match, Map<TrafficClass, Set<Integer>> dscp,
        Priorities priorities, Optional<ChainWay> chain) {
    public Deployment {
        requireNonNull(id);
        requireNonNull(source);
        requireNonNull(destination);
        routes = List.copyOf(routes);
        requireNonNull(color);
        requireNonNull(match);
        dscp = Map.copyOf(dscp);
        requireNonNull(priorities);
        requireNonNull(chain);
    }

    public Deployment(IntentId id, String source, String destination, List<Route> routes, long bandwidthKbps,
            OptionalLong color, Optional<TrafficMatch> match, Map<TrafficClass, Set<Integer>> dscp,
            Priorities priorities) {
        this(id, source, destination, routes, bandwidthKbps, color, match, dscp, priorities, Optional.empty());
    }

    public Deployment(IntentId id, String source, String destination, List<Route> routes, long bandwidthKbps,
            OptionalLong color, Optional<TrafficMatch> match, Map<TrafficClass, Set<Integer>> dscp) {
        this(id, source, destination, routes, bandwidthKbps, color, match, dscp, Priorities.USUAL);
    }
}
