/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding.compile;

import java.util.List;
import java.util.Optional;
import org.wayline.api.device.ChainWay;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.openflow.forwarding.table.Match;

/** One direction of a service chain, with the packets that it takes. It has no stages if the chain has no path. */
record Direction(Deployment deployment, boolean back, String source, String destination, TrafficMatch match,
        List<ChainWay.Stage> stages) {
    /** Returns the directions of a chain, forward first. */
    static List<Direction> of(Deployment deployment) {
        var way = deployment.chain().orElseThrow();
        var match = deployment.match().orElse(Ingress.EVERYTHING);
        var forward = new Direction(deployment, false, deployment.source(), deployment.destination(), match,
            way.forward());
        return !way.symmetric() ? List.of(forward) : List.of(forward, new Direction(deployment, true,
            deployment.destination(), deployment.source(), new TrafficMatch(match.destination(), match.source(),
                match.dscp(), match.protocol(), match.destinationPort(), match.sourcePort()), way.back()));
    }

    List<Integer> etherTypes() {
        return PathCompiler.etherTypes(deployment);
    }

    /** Returns the matches for its IP headers. */
    List<Match> selectors(int etherType) {
        return Ingress.selectors(deployment, match, etherType, Optional.empty());
    }
}
