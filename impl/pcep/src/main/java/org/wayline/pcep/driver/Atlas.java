/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

/** A network as routers name it: by addresses and SIDs. */
final class Atlas {
    private final Network network;
    private final Map<InetAddress, String> owners = new HashMap<>();
    private final Map<InetAddress, List<Link>> interfaces = new HashMap<>();
    private final Map<Integer, String> bySidIndex = new HashMap<>();
    private final Map<String, List<Link>> outgoing = new HashMap<>();

    Atlas(Network network) {
        this.network = network;
        for (var node : network.nodes()) {
            node.router().routerId().ifPresent(address -> owners.putIfAbsent(address, node.id()));
            node.router().routerIdV6().ifPresent(address -> owners.putIfAbsent(address, node.id()));
            node.router().sidIndex().ifPresent(index -> bySidIndex.putIfAbsent(index, node.id()));
        }
        for (var link : network.links()) {
            outgoing.computeIfAbsent(link.source(), unused -> new ArrayList<>()).add(link);
            link.adjacency().localAddress().ifPresent(address -> addInterface(address, link.source(), link));
            link.adjacency().remoteAddress().ifPresent(address -> addInterface(address, link.destination(), link));
        }
    }

    /** Returns whether another network differs in no name, address or SID. */
    boolean describes(Network other) {
        return network.nodes().equals(other.nodes()) && network.links().size() == other.links().size()
            && IntStream.range(0, other.links().size())
                .allMatch(index -> isSame(network.links().get(index), other.links().get(index)));
    }

    boolean has(String node) {
        return network.nodeIndex(node) >= 0;
    }

    Node node(String id) {
        return network.node(id).orElseThrow(() -> new InvalidInputException("there is no node '" + id + "'"));
    }

    Link link(String id) {
        return network.link(id).orElseThrow(() -> new InvalidInputException("there is no link '" + id + "'"));
    }

    /** Returns the node with this router id, or else with this address on an interface. */
    Optional<String> owner(InetAddress address) {
        return Optional.ofNullable(owners.get(address));
    }

    Optional<String> withSidIndex(int index) {
        return Optional.ofNullable(bySidIndex.get(index));
    }

    List<Link> linksFrom(String node) {
        return outgoing.getOrDefault(node, List.of());
    }

    /** Returns the links that begin or end at an interface. */
    List<Link> linksAt(InetAddress address) {
        return interfaces.getOrDefault(address, List.of());
    }

    Optional<InetAddress> routerId(String node, boolean ipv6) {
        var router = node(node).router();
        return ipv6 ? router.routerIdV6() : router.routerId();
    }

    private void addInterface(InetAddress address, String node, Link link) {
        owners.putIfAbsent(address, node);
        interfaces.computeIfAbsent(address, unused -> new ArrayList<>()).add(link);
    }

    private static boolean isSame(Link one, Link other) {
        return one.id().equals(other.id()) && one.source().equals(other.source())
            && one.destination().equals(other.destination()) && one.adjacency().equals(other.adjacency());
    }
}
