/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.device.Deployment;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.network.Prefix;
import org.wayline.api.network.Router;
import org.wayline.api.result.Segment;
import org.wayline.pcep.backend.Hop;

/**
 * The square a-b-d-c. Node n (from 1) has the router id 10.0.0.n and the SID index n; b's SRGB begins at 20000. The
 * link from m to n has the SID 150mn, and runs from 10.m.n.1 to 10.m.n.2.
 */
final class Square {
    static final Network NETWORK = new Network(Stream.of("a", "b", "c", "d").map(Square::node).toList(),
        Stream.of("ab", "ba", "bd", "db", "ac", "ca", "cd", "dc").map(Square::link).toList());
    static final List<Segment> VIA_B = List.of(new Segment.ToNode("b"), new Segment.ToNode("d"));
    static final List<Segment> VIA_C = List.of(new Segment.ToNode("c"), new Segment.OverLink("cd"));

    private Square() {
    }

    static InetAddress ip(String text) {
        return Prefix.parseAddress(text);
    }

    static List<Hop> labels(int... values) {
        return IntStream.of(values).<Hop>mapToObj(Hop.Label::new).toList();
    }

    static List<Hop> addresses(String... values) {
        return Stream.of(values).<Hop>map(text -> new Hop.Address(ip(text), false)).toList();
    }

    static Network with(String id, Router router) {
        return with(NETWORK, id, router);
    }

    static Network with(Network network, String id, Router router) {
        return new Network(network.nodes().stream().map(node -> node.id().equals(id) ? node.withRouter(router) : node)
            .toList(), network.links());
    }

    static Network with(String id, Adjacency adjacency) {
        return new Network(NETWORK.nodes(), NETWORK.links().stream()
            .map(link -> link.id().equals(id) ? link.toBuilder().adjacency(adjacency).build() : link).toList());
    }

    static Router router(String routerId, int sidIndex) {
        var address = Optional.of(ip(routerId));
        return new Router(address.filter(Inet4Address.class::isInstance), address.filter(Addresses::isIpv6),
            OptionalInt.of(sidIndex), List.of());
    }

    static Deployment policy(String name, long color, List<Segment> segments) {
        return deployment(IntentKind.SR_POLICY, name, "a", "d", segments, 0, OptionalLong.of(color));
    }

    static Deployment lsp(String name, long kbps, String... links) {
        return deployment(IntentKind.LSP, name, "a", "d", Route.over(List.of(links)), kbps, OptionalLong.empty());
    }

    static Deployment deployment(IntentKind kind, String name, String source, String destination,
            List<Segment> segments, long kbps, OptionalLong color) {
        return new Deployment(new IntentId(kind, name), source, destination, List.of(Route.of(segments)), kbps, color,
            Optional.empty(), Map.of());
    }

    private static int number(char node) {
        return node - 'a' + 1;
    }

    private static Node node(String id) {
        int number = number(id.charAt(0));
        return Node.of(id).withRouter(new Router(Optional.of(ip("10.0.0." + number)), Optional.empty(),
            OptionalInt.of(number), "b".equals(id) ? List.of(new LabelRange(20_000, 20_099)) : List.of()));
    }

    private static Link link(String id) {
        int from = number(id.charAt(0));
        int to = number(id.charAt(1));
        var subnet = "10." + from + "." + to + ".";
        return Link.builder(id, id.substring(0, 1), id.substring(1)).adjacency(new Adjacency(
            OptionalInt.of(15_000 + from * 10 + to), Optional.of(ip(subnet + 1)), Optional.of(ip(subnet + 2)),
            Optional.empty())).build();
    }
}
