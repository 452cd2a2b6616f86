/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.result.Segment;
import org.wayline.openflow.forwarding.table.Match;

/** Cuts the routes of a deployment into legs. */
record Legs(Routing routing, Deployment deployment, int salt) {
    /** Returns the legs of a route, first to last, for packets of an EtherType. */
    List<Leg> of(Route route, int etherType) {
        var stretches = new ArrayList<List<Hop>>();
        var ends = new ArrayList<String>();
        var at = deployment.source();
        for (var segment : route.segments()) {
            var hops = hops(at, segment);
            at = segment instanceof Segment.ToNode target ? target.node() : hops.getFirst().destination();
            if (!hops.isEmpty()) {
                stretches.add(hops);
                ends.add(at);
            }
        }
        if (deployment.id().kind() != IntentKind.SR_POLICY && !stretches.isEmpty()) {
            return List.of(explicit(stretches.stream().flatMap(List::stream).toList(), at, etherType));
        }
        return IntStream.range(0, stretches.size()).mapToObj(index -> Leg.of(stretches.get(index), ends.get(index),
            index == stretches.size() - 1 ? etherType : Match.MPLS, Map.of(), salt)).toList();
    }

    /** Only QoS paths get detours: an LSP's would use unbooked bandwidth. A detour has none, so none loops. */
    private Leg explicit(List<Hop> hops, String end, int etherType) {
        var detours = new LinkedHashMap<Hop, Leg>();
        if (deployment.id().kind() == IntentKind.QOS_POLICY) {
            for (var hop : hops) {
                var detour = routing.detour(hop, end);
                if (!detour.isEmpty()) {
                    detours.put(hop, Leg.of(detour, end, etherType, Map.of(), salt));
                }
            }
        }
        return Leg.of(hops, end, etherType, detours, salt);
    }

    private List<Hop> hops(String from, Segment segment) {
        return switch (segment) {
            case Segment.OverLink over -> List.of(routing.hop(over.link()).orElseThrow(
                () -> new InvalidInputException("link " + over.link() + " has not been seen to work")));
            case Segment.ToNode target -> {
                var hops = routing.allPaths(from, target.node());
                if (hops.isEmpty() && !from.equals(target.node())) {
                    throw new InvalidInputException("no working links lead from " + from + " to " + target.node());
                }
                yield hops;
            }
        };
    }
}
