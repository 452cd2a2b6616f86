/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl.decode;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.opendaylight.protocol.bgp.linkstate.spi.pojo.SimpleNlriTypeRegistry;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6AddressNoZone;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.NodeIdentifier;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.destination.CLinkstateDestination;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.node.identifier.c.router.identifier.IsisNodeCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.node.identifier.c.router.identifier.IsisPseudonodeCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.node.identifier.c.router.identifier.OspfNodeCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.node.identifier.c.router.identifier.OspfPseudonodeCase;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Prefix;
import org.wayline.bgpls.igp.Area;
import org.wayline.bgpls.igp.IgpNode;

/** Reads what an NLRI is about. */
final class Descriptors {
    static final int IPV6_PREFIX = 4;

    /** The protocol, and the instance identifier. */
    private static final int HEADER_BYTES = 9;
    private static final int TOPOLOGY = 263;
    private static final int TOPOLOGY_BITS = 0xFFF;
    private static final Map<Integer, Area.Protocol> PROTOCOLS = Map.of(1, Area.Protocol.ISIS_LEVEL_1,
        2, Area.Protocol.ISIS_LEVEL_2, 3, Area.Protocol.OSPF, 6, Area.Protocol.OSPF_V3);
    private static final Set<Integer> NODES = Set.of(256, 257);
    private static final Set<Integer> OF_NODES = Set.of(514, 515);
    private static final Set<Integer> OF_LINKS_AND_PREFIXES = Set.of(258, 259, 260, 261, 262, 264, 265);

    private Descriptors() {
    }

    /** Parses a node, link or prefix of an IGP. The plugin loses its place at a TLV that it does not know. */
    static Optional<CLinkstateDestination> parse(Tlv nlri) {
        var value = nlri.value().slice();
        if (nlri.type() < 1 || nlri.type() > IPV6_PREFIX || !PROTOCOLS.containsKey((int) value.getByte(0))) {
            return Optional.empty();
        }
        var known = new ArrayList<>(List.of(value.readSlice(HEADER_BYTES)));
        for (var tlv : Tlv.split(value)) {
            if (NODES.contains(tlv.type())) {
                known.add(new Tlv(tlv.type(), join(Tlv.split(tlv.value()).stream()
                    .filter(inner -> OF_NODES.contains(inner.type())).map(Tlv::bytes).toList())).bytes());
            } else if (tlv.type() == TOPOLOGY) {
                // The plugin ignores only two of the four reserved bits, and refuses the others.
                int topology = tlv.value().slice().readShort() & TOPOLOGY_BITS;
                known.add(new Tlv(TOPOLOGY, Unpooled.copyShort(topology)).bytes());
            } else if (OF_LINKS_AND_PREFIXES.contains(tlv.type())) {
                known.add(tlv.bytes());
            }
        }
        var bytes = new Tlv(nlri.type(), join(known)).bytes();
        return Optional.of(SimpleNlriTypeRegistry.getInstance().parseNlriType(bytes));
    }

    static Area area(CLinkstateDestination nlri, NodeIdentifier node) {
        return new Area(PROTOCOLS.get(nlri.getProtocolId().getIntValue()), nlri.getIdentifier().getValue().longValue(),
            node.getAreaId() == null ? 0 : node.getAreaId().getValue().toJava());
    }

    static IgpNode node(Area area, NodeIdentifier node) {
        return switch (node.getCRouterIdentifier()) {
            case IsisNodeCase isis ->
                new IgpNode(area.igp(), systemId(isis.getIsisNode().getIsoSystemId().getValue()), "");
            case IsisPseudonodeCase lan -> new IgpNode(area.igp(),
                systemId(lan.getIsisPseudonode().getIsIsRouterIdentifier().getIsoSystemId().getValue()),
                HexFormat.of().toHexDigits(lan.getIsisPseudonode().getPsn().byteValue()));
            case OspfNodeCase ospf -> new IgpNode(area.igp(), dotted(ospf.getOspfNode().getOspfRouterId()), "");
            case OspfPseudonodeCase lan -> new IgpNode(area.igp(), dotted(lan.getOspfPseudonode().getOspfRouterId()),
                dotted(lan.getOspfPseudonode().getLanInterface().getValue()));
            case null, default -> throw new InvalidInputException("the IGP router id is missing");
        };
    }

    static String systemId(byte[] bytes) {
        return HexFormat.of().formatHex(bytes).replaceAll("(.{4})(?!$)", "$1.");
    }

    static Optional<InetAddress> address(Ipv4AddressNoZone address) {
        return Optional.ofNullable(address).map(given -> Prefix.parseAddress(given.getValue()));
    }

    static Optional<InetAddress> address(Ipv6AddressNoZone address) {
        return Optional.ofNullable(address).map(given -> Prefix.parseAddress(given.getValue()))
            .filter(Inet6Address.class::isInstance);
    }

    private static String dotted(Uint32 number) {
        return Prefix.addressOf(ByteBuffer.allocate(Integer.BYTES).putInt(number.intValue()).array()).getHostAddress();
    }

    private static ByteBuf join(List<ByteBuf> parts) {
        return Unpooled.copiedBuffer(parts.toArray(ByteBuf[]::new));
    }
}
