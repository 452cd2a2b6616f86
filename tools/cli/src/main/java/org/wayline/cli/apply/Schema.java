/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayline.api.network.Node;
import org.wayline.api.request.Priorities;
import org.wayline.api.request.QosRequest;
import org.wayline.cli.apply.Leaf.Shape;
import org.wayline.cli.intent.Service;

/** The leaves of each kind of intent, as the YANG modules have them. A test holds the two together. */
final class Schema {
    private static final long UINT32 = 0xFFFF_FFFFL;
    private static final Type UNSIGNED = Type.number(0, UINT32);
    private static final Type PRIORITY = Type.number(0, Priorities.LOWEST);
    private static final Type PORT = Type.number(0, 0xFFFF);
    private static final Type APART = Type.oneOf("link", "node", "srlg");
    private static final Leaf MAX_DELAY = Leaf.of("max-delay-us", Type.DELAY);
    private static final Leaf ANY_BANDWIDTH = Leaf.of("bandwidth-kbps", Type.BANDWIDTH, "0");

    private static final List<Leaf> ENDS = List.of(Leaf.of("source", Type.TEXT), Leaf.of("destination", Type.TEXT));
    private static final List<Leaf> GOAL = List.of(
        Leaf.of("objective", Type.oneOf("igp", "te", "delay"), "igp"), MAX_DELAY,
        Leaf.of("include-any", Type.MASK, "0"), Leaf.of("include-all", Type.MASK, "0"),
        Leaf.of("exclude-any", Type.MASK, "0"), Leaf.many("exclude-node", Type.TEXT, Shape.SET),
        Leaf.many("exclude-link", Type.TEXT, Shape.SET), Leaf.many("exclude-srlg", UNSIGNED, Shape.SET),
        Leaf.many("waypoint", Type.TEXT, Shape.SEQUENCE), Leaf.of("max-loss-ppm", Type.LOSS),
        Leaf.of("max-hops", Type.number(1, UINT32)), Leaf.of("max-igp-cost", UNSIGNED),
        Leaf.of("max-te-cost", UNSIGNED), Leaf.of("setup-priority", PRIORITY, Integer.toString(Priorities.LOWEST)),
        Leaf.of("hold-priority", PRIORITY), Leaf.of("disjoint-group", Type.NAME),
        Leaf.of("disjointness", APART, "link"), Leaf.of("standby", APART));
    private static final List<Leaf> EVERY = List.of(Leaf.of("algorithm", Type.TEXT),
        Leaf.of("match/source-prefix", Type.PREFIX), Leaf.of("match/destination-prefix", Type.PREFIX),
        Leaf.many("match/dscp", Type.number(0, 63), Shape.SET), Leaf.of("match/protocol", Type.PROTOCOL),
        Leaf.of("match/source-port", PORT), Leaf.of("match/destination-port", PORT));

    private static final Map<Service, List<Leaf>> LEAVES = Map.of(
        Service.SR, join(List.of(Leaf.of("headend", Type.TEXT), Leaf.of("endpoint", Type.TEXT), ANY_BANDWIDTH), GOAL,
            Leaf.of("max-sids", Type.number(1, Node.MAX_SIDS)), Leaf.of("color", UNSIGNED),
            Leaf.of("demand", Type.TEXT), Leaf.many("preferred/segment", Type.TEXT, Shape.SEGMENTS)),
        Service.LSP, join(Stream.concat(ENDS.stream(), Stream.of(Leaf.of("bandwidth-kbps", Type.BANDWIDTH))).toList(),
            GOAL, Leaf.of("allow-reroute", Type.FLAG, "false")),
        Service.QOS, join(ENDS, List.of(),
            Leaf.of("class", Type.oneOf("conversational", "streaming", "interactive", "background")),
            Leaf.of("max-paths", Type.number(1, QosRequest.MAX_PATHS), Integer.toString(QosRequest.DEFAULT_PATHS))),
        Service.CHAIN, join(ENDS, List.of(), Leaf.many("step", Type.TEXT, Shape.STEPS), ANY_BANDWIDTH,
            Leaf.of("objective", Type.oneOf("delay", "cost"), "delay"), MAX_DELAY,
            Leaf.of("symmetric", Type.FLAG, "false")));

    private Schema() {
    }

    /** Returns the leaves but for the name, in the order in which a file shows them. */
    static List<Leaf> of(Service service) {
        return LEAVES.get(service);
    }

    static List<String> mandatory(Service service) {
        return switch (service) {
            case SR -> List.of("headend", "endpoint");
            case LSP -> List.of("source", "destination", "bandwidth-kbps");
            case QOS -> List.of("source", "destination");
            case CHAIN -> List.of("source", "destination", "step");
        };
    }

    private static List<Leaf> join(List<Leaf> first, List<Leaf> shared, Leaf... own) {
        return Stream.of(first, shared, List.of(own), EVERY).flatMap(List::stream).toList();
    }
}
