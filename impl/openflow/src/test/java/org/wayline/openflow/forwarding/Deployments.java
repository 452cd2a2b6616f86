/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.forwarding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Segment;

/** Deployments from switch 0 to switch 3 of a {@link Simulation}. */
final class Deployments {
    static final int END = 3;
    static final int VOICE = 46;
    static final int BULK = 8;

    private Deployments() {
    }

    /** Returns a policy whose voice takes the first two paths 70 to 30, and whose bulk takes the third. */
    static Deployment qos(List<List<String>> paths) {
        var voice = Optional.of(TrafficClass.CONVERSATIONAL);
        return new Deployment(new IntentId(IntentKind.QOS_POLICY, "qos"), Simulation.id(0), Simulation.id(END),
            List.of(new Route(voice, 70, Route.over(paths.get(0))), new Route(voice, 30, Route.over(paths.get(1))),
                new Route(Optional.of(TrafficClass.BACKGROUND), 100, Route.over(paths.get(2)))),
            0, OptionalLong.empty(), Optional.empty(),
            Map.of(TrafficClass.CONVERSATIONAL, Set.of(VOICE), TrafficClass.BACKGROUND, Set.of(BULK)));
    }

    static Deployment lsp(String name, List<String> path, String prefix) {
        return tunnel(new IntentId(IntentKind.LSP, name), Route.over(path), 1000, prefix);
    }

    static Deployment sr(List<Segment> segments) {
        return tunnel(new IntentId(IntentKind.SR_POLICY, "sr"), segments, 0, "10.0.0.0/8");
    }

    private static Deployment tunnel(IntentId id, List<Segment> segments, long kbps, String prefix) {
        return new Deployment(id, Simulation.id(0), Simulation.id(END), List.of(Route.of(segments)), kbps,
            OptionalLong.empty(), Optional.ofNullable(prefix).map(text -> new TrafficMatch(Optional.empty(),
                Optional.of(Prefix.parse(text)), Set.of(), OptionalInt.empty(), OptionalInt.empty(),
                OptionalInt.empty())), Map.of());
    }
}
