/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.igp;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One direction between two routers: a point-to-point link, or a way across a LAN.
 *
 * @param advert the link that leaves the first router
 * @param to the second router
 * @param remoteAddress the address at which it receives
 * @param twoWay whether the way back is advertised too, without which no IGP uses a link
 */
record Hop(Advert.OfLink advert, IgpNode to, Optional<InetAddress> remoteAddress, boolean twoWay) {
    /** Finds the hops of one area. Of several topologies it takes the lowest, which is IPv4 unicast if that exists. */
    static List<Hop> within(List<Advert.OfLink> area) {
        int topology = area.stream().mapToInt(Advert.OfLink::topology).min().orElse(0);
        var links = area.stream().filter(link -> link.topology() == topology).toList();
        var between = links.stream().collect(Collectors.groupingBy(link -> List.of(link.node(), link.remote())));
        var members = links.stream().filter(link -> link.node().isPseudonode() && !link.remote().isPseudonode())
            .collect(Collectors.groupingBy(Advert.OfLink::node,
                Collectors.mapping(Advert.OfLink::remote, Collectors.toSet())));
        var hops = new ArrayList<Hop>();
        for (var link : links) {
            if (link.remote().isPseudonode() && !link.node().isPseudonode()) {
                var onLan = members.getOrDefault(link.remote(), Set.of());
                onLan.stream().filter(member -> !member.equals(link.node())).forEach(member -> hops.add(hop(link,
                    member, between.getOrDefault(List.of(member, link.remote()), List.of()).stream().findFirst(),
                    onLan.contains(link.node()))));
            } else if (!link.node().isPseudonode()) {
                hops.add(hop(link, link.remote(), between.getOrDefault(List.of(link.remote(), link.node()), List.of())
                    .stream().filter(back -> back.interfaces().mirrors(link.interfaces())).findFirst(), true));
            }
        }
        return hops;
    }

    /** Returns the name of the LAN that it crosses. */
    Optional<String> lan() {
        return Optional.of(advert.remote()).filter(IgpNode::isPseudonode).map(node -> node.router() + "-" + node.lan());
    }

    /** On a LAN, OSPF gives the adjacency to the designated router a plain SID (RFC 8665, section 7.4.2). */
    Optional<Sid> sid() {
        boolean plain = lan().isEmpty() || advert.area().isOspf() && advert.remote().router().equals(to.router());
        return Optional.ofNullable(advert.sids().get(to.router()))
            .or(() -> plain ? Optional.ofNullable(advert.sids().get(Advert.OfLink.ANY_NEIGHBOUR)) : Optional.empty());
    }

    private static Hop hop(Advert.OfLink link, IgpNode to, Optional<Advert.OfLink> back, boolean attached) {
        var address = back.flatMap(reverse -> reverse.interfaces().localAddress());
        return new Hop(link, to, link.remote().isPseudonode() ? address
            : link.interfaces().remoteAddress().or(() -> address), attached && back.isPresent());
    }
}
