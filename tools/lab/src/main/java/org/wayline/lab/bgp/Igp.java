/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.lab.bgp;

import static org.wayline.lab.bgp.Octets.address;
import static org.wayline.lab.bgp.Octets.number;
import static org.wayline.lab.bgp.Octets.tlv;

import java.util.HexFormat;
import java.util.List;
import org.wayline.api.network.Prefix;

/**
 * Writes the routes of an IS-IS level or an OSPF area (RFC 9552 and 9085). Router N has the system id N, or the OSPF
 * router id 192.0.2.N.
 *
 * @param protocol the Protocol-ID
 * @param instance the instance identifier
 * @param area the OSPF area
 */
public record Igp(int protocol, long instance, long area) {
    public static final Igp LEVEL_1 = new Igp(1, 0, 0);
    public static final Igp LEVEL_2 = new Igp(2, 0, 0);
    public static final Igp OSPF = new Igp(3, 0, 0);

    /** Returns the IGP id of a router. */
    public String id(int router) {
        return isOspf() ? address(loopback(router)) : number(6, router);
    }

    /** Returns the IGP id of the pseudonode of LAN 1 of a designated router. */
    public String pseudonode(int router) {
        return id(router) + (isOspf() ? address("10.9.9." + router) : "01");
    }

    public static String loopback(int router) {
        return "192.0.2." + router;
    }

    public LsRoute node(String id) {
        return route(1, descriptors(256, id));
    }

    public LsRoute link(String from, String to, String... linkDescriptors) {
        return route(2, descriptors(256, from) + descriptors(257, to) + String.join("", linkDescriptors));
    }

    public LsRoute prefix(int router, String text, String... prefixDescriptors) {
        var prefix = Prefix.parse(text);
        return route(prefix.isIpv6() ? 4 : 3, descriptors(256, id(router)) + String.join("", prefixDescriptors)
            + tlv(265, number(1, prefix.length()),
                HexFormat.of().formatHex(prefix.address().getAddress(), 0, (prefix.length() + 7) / 8)));
    }

    /** Returns a router with the usual SRGB, and its loopback address with its number as the SID index. */
    public List<LsRoute> router(int router, String name, String... more) {
        return List.of(node(id(router)).with(Tlvs.name(name), Tlvs.routerId(loopback(router))).with(more)
                .with(Tlvs.srgb(16_000, 8000)),
            prefix(router, loopback(router) + "/32").with(nodeSid(router)));
    }

    /** Returns both directions of a link, on which a router has the address 10.0.SUBNET.ROUTER. */
    public List<LsRoute> cable(int subnet, int one, int other, String... tlvs) {
        return List.of(direction(subnet, one, other).with(tlvs), direction(subnet, other, one).with(tlvs));
    }

    public LsRoute direction(int subnet, int from, int to) {
        return link(id(from), id(to), tlv(259, address("10.0." + subnet + "." + from)),
            tlv(260, address("10.0." + subnet + "." + to)));
    }

    /** Returns the links between a router, with the address 10.9.9.ROUTER, and the LAN of a designated one. */
    public List<LsRoute> onLan(int router, int designated, String... tlvs) {
        return List.of(link(id(router), pseudonode(designated), tlv(259, address("10.9.9." + router))).with(tlvs),
            link(pseudonode(designated), id(router)).with(metric(0)));
    }

    public String metric(int metric) {
        return tlv(1095, number(isOspf() ? 2 : 3, metric));
    }

    public String nodeSid(int index) {
        return Tlvs.prefixSid(isOspf() ? 0 : 0x40, 0, index);
    }

    public String adjacencySid(int label) {
        return tlv(1099, labelFlags(), number(3, label));
    }

    public String lanAdjacencySid(int neighbour, int label) {
        return tlv(1100, labelFlags(), id(neighbour), number(3, label));
    }

    /** Returns the flags V and L, no weight, and two reserved bytes. */
    private String labelFlags() {
        return isOspf() ? "60000000" : "30000000";
    }

    private boolean isOspf() {
        return protocol == OSPF.protocol;
    }

    private String descriptors(int type, String id) {
        return tlv(type, tlv(512, number(4, Speaker.AS)), tlv(513, number(4, 0)),
            isOspf() ? tlv(514, number(4, area)) : "", tlv(515, id));
    }

    private LsRoute route(int type, String descriptors) {
        return new LsRoute(tlv(type, number(1, protocol), number(8, instance), descriptors), "");
    }
}
