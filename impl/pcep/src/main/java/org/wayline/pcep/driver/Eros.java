/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wayline.api.InvalidInputException;
import org.wayline.api.intent.Route;
import org.wayline.api.network.Link;
import org.wayline.api.result.Segment;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Setup;

/** Turns segments into the hops of an explicit route, and reported hops back into segments. */
final class Eros {
    private Eros() {
    }

    /** Returns the hops of a route, or throws an InvalidInputException that names what lacks a SID or an address. */
    static List<Hop> encode(Atlas atlas, Setup setup, String source, List<Segment> segments, boolean ipv6) {
        var hops = new ArrayList<Hop>();
        var at = source;
        for (var segment : segments) {
            switch (segment) {
                case Segment.ToNode(var node) -> {
                    hops.add(setup == Setup.SR ? nodeLabel(atlas, at, node)
                        : new Hop.Address(atlas.routerId(node, ipv6).orElseThrow(() -> new InvalidInputException(
                            "node '" + node + "' has no " + routerIdLeaf(ipv6))), true));
                    at = node;
                }
                case Segment.OverLink(var id) -> {
                    var link = atlas.link(id);
                    hops.add(setup == Setup.SR ? adjacencyLabel(link) : farEnd(atlas, link, ipv6));
                    at = link.destination();
                }
            }
        }
        if (hops.isEmpty()) {
            throw new InvalidInputException("its route is empty");
        }
        return hops;
    }

    /** Returns where reported hops lead from a node, if each can be placed in the network. */
    static Optional<Trace> trace(Atlas atlas, Setup setup, String source, List<Hop> hops) {
        return setup == Setup.SR ? traceLabels(atlas, source, hops) : traceAddresses(atlas, source, hops);
    }

    static String words(List<Hop> hops) {
        return hops.isEmpty() ? "no route" : hops.stream().map(Eros::words).collect(Collectors.joining(" ", "[", "]"));
    }

    static String words(Hop hop) {
        return switch (hop) {
            case Hop.Label label -> Integer.toString(label.label());
            case Hop.Address address -> Addresses.text(address.address()) + (address.loose() ? " (loose)" : "");
            case Hop.Other other -> other.words();
        };
    }

    private static String routerIdLeaf(boolean ipv6) {
        return ipv6 ? "router-id-v6" : "router-id";
    }

    private static Hop nodeLabel(Atlas atlas, String reader, String node) {
        int index = atlas.node(node).router().sidIndex().orElseThrow(
            () -> new InvalidInputException("node '" + node + "' has no SID; give it a sid-index"));
        return new Hop.Label(atlas.node(reader).router().label(index).orElseThrow(() -> new InvalidInputException(
            "the sid-index " + index + " of node '" + node + "' lies beyond the srgb of node '" + reader + "'")));
    }

    private static Hop adjacencyLabel(Link link) {
        return new Hop.Label(link.adjacency().sid().orElseThrow(
            () -> new InvalidInputException("link '" + link.id() + "' has no SID; give it an adjacency-sid")));
    }

    private static Hop farEnd(Atlas atlas, Link link, boolean ipv6) {
        return new Hop.Address(link.adjacency().remoteAddress().filter(address -> Addresses.isIpv6(address) == ipv6)
            .or(() -> atlas.routerId(link.destination(), ipv6))
            .orElseThrow(() -> new InvalidInputException("link '" + link.id() + "' has no " + (ipv6 ? "IPv6" : "IPv4")
                + " remote-address, and node '" + link.destination() + "' has no " + routerIdLeaf(ipv6))), false);
    }

    private static Optional<Trace> traceLabels(Atlas atlas, String source, List<Hop> hops) {
        var segments = new ArrayList<Segment>();
        var at = source;
        for (var hop : hops) {
            Optional<Link> link = Optional.empty();
            Optional<String> node = Optional.empty();
            if (hop instanceof Hop.Label(int label)) {
                link = first(atlas.linksFrom(at), each -> each.adjacency().sid().equals(OptionalInt.of(label)));
                var index = atlas.node(at).router().index(label);
                node = index.isPresent() ? atlas.withSidIndex(index.orElseThrow()) : Optional.empty();
            } else if (hop instanceof Hop.Address named) {
                link = leaving(atlas, at, named.address());
                node = atlas.owner(named.address());
            }
            if (link.isPresent()) {
                segments.add(new Segment.OverLink(link.orElseThrow().id()));
                at = link.orElseThrow().destination();
            } else if (node.isEmpty()) {
                return Optional.empty();
            } else if (!at.equals(node.orElseThrow())) {
                at = node.orElseThrow();
                segments.add(new Segment.ToNode(at));
            }
        }
        return Optional.of(new Trace(segments, at));
    }

    /** A recorded route may name a hop by either of its interfaces, by its router id, or by several of these. */
    private static Optional<Trace> traceAddresses(Atlas atlas, String source, List<Hop> hops) {
        var links = new ArrayList<Link>();
        var at = source;
        for (var hop : hops) {
            if (hop instanceof Hop.Other) {
                return Optional.empty();
            }
            if (hop instanceof Hop.Address named) {
                var address = Optional.of(named.address());
                var owner = atlas.owner(named.address());
                var entered = links.isEmpty() ? Optional.<Link>empty() : first(atlas.linksAt(named.address()),
                    link -> link.adjacency().remoteAddress().equals(address) && areParallel(link, links.getLast()));
                var onward = leaving(atlas, at, named.address());
                if (entered.isPresent()) {
                    links.set(links.size() - 1, entered.orElseThrow());
                } else if (onward.isPresent() || !owner.equals(Optional.of(at))) {
                    var next = onward.isPresent() ? onward
                        : first(atlas.linksFrom(at), link -> owner.equals(Optional.of(link.destination())));
                    if (next.isEmpty()) {
                        return Optional.empty();
                    }
                    links.add(next.orElseThrow());
                    at = links.getLast().destination();
                }
            }
        }
        return Optional.of(new Trace(Route.over(links.stream().map(Link::id).toList()), at));
    }

    /** Returns the link out of a node that an address picks out. An interface into a LAN picks out none. */
    private static Optional<Link> leaving(Atlas atlas, String node, InetAddress address) {
        var links = atlas.linksAt(address).stream().filter(link -> link.source().equals(node)).toList();
        return links.size() == 1 ? Optional.of(links.getFirst()) : Optional.empty();
    }

    private static boolean areParallel(Link one, Link other) {
        return one.source().equals(other.source()) && one.destination().equals(other.destination());
    }

    private static Optional<Link> first(List<Link> links, Predicate<Link> test) {
        return links.stream().filter(test).findFirst();
    }

    /** A route in the network, and the node where it ends. */
    record Trace(List<Segment> segments, String end) {
    }
}
