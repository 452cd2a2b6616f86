/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.yang.model;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.IpAddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.LinkValues;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.NodeValues;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.LinkBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.networks.network.NodeBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Link;
import org.wayline.api.network.Prefix;
import org.wayline.api.network.Router;

/** The leaves by which MPLS routers know nodes and links. */
final class RouterValues {
    private RouterValues() {
    }

    static Router router(NodeValues node) {
        return new Router(Optional.ofNullable(node.getRouterId()).map(id -> Prefix.parseAddress(id.getValue())),
            Optional.ofNullable(node.getRouterIdV6()).map(id -> Prefix.parseAddress(id.getValue())),
            Values.optionalInt(node.getSidIndex()), Stream.ofNullable(node.getSrgb()).flatMap(List::stream)
                .map(range -> LabelRange.parse(range.getValue())).toList());
    }

    static Adjacency adjacency(LinkValues link) {
        return new Adjacency(Values.optionalInt(link.getAdjacencySid()), address(link.getLocalAddress()),
            address(link.getRemoteAddress()), Optional.ofNullable(link.getLan()).map(EntryName::getValue));
    }

    static NodeBuilder show(NodeBuilder entry, Router router) {
        router.sidIndex().ifPresent(index -> entry.setSidIndex(Uint32.valueOf(index)));
        if (!router.srgb().isEmpty()) {
            entry.setSrgb(router.srgb().stream().distinct().map(range ->
                new org.opendaylight.yang.gen.v1.urn.wayline.network.rev261221.LabelRange(range.toString())).toList());
        }
        return entry.setRouterId(router.routerId().map(Values::address).map(Ipv4AddressNoZone::new).orElse(null))
            .setRouterIdV6(router.routerIdV6().map(Values::address).map(Ipv6AddressNoZone::new).orElse(null));
    }

    static LinkBuilder show(LinkBuilder entry, Link link) {
        var adjacency = link.adjacency();
        if (link.reservablePercent() != Link.ALL_PERCENT) {
            entry.setReservablePercent(Uint16.valueOf(link.reservablePercent()));
        }
        adjacency.sid().ifPresent(label -> entry.setAdjacencySid(Uint32.valueOf(label)));
        return entry.setAffinity(Values.bits(link.affinity())).setSrlg(Values.leafSet(link.srlgs(), Uint32::valueOf))
            .setLocalAddress(adjacency.localAddress().map(RouterValues::leaf).orElse(null))
            .setRemoteAddress(adjacency.remoteAddress().map(RouterValues::leaf).orElse(null))
            .setLan(adjacency.lan().map(EntryName::new).orElse(null));
    }

    static Optional<InetAddress> address(IpAddressNoZone leaf) {
        return Optional.ofNullable(leaf).map(IpAddressNoZone::stringValue).map(Prefix::parseAddress);
    }

    private static IpAddressNoZone leaf(InetAddress address) {
        var text = Values.address(address);
        return address instanceof Inet6Address ? new IpAddressNoZone(new Ipv6AddressNoZone(text))
            : new IpAddressNoZone(new Ipv4AddressNoZone(text));
    }
}
