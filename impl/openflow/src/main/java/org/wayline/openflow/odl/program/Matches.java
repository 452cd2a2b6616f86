/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.odl.program;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Dscp;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv4Prefix;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6Prefix;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.PortNumber;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.yang.types.rev130715.MacAddress;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.statistics.rev130819.flow.and.statistics.map.list.FlowAndStatisticsMapList;
import org.opendaylight.yang.gen.v1.urn.opendaylight.flow.types.rev131026.flow.MatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.inventory.rev130819.NodeConnectorId;
import org.opendaylight.yang.gen.v1.urn.opendaylight.l2.types.rev130827.EtherType;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.ethernet.match.fields.EthernetDestinationBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.ethernet.match.fields.EthernetSourceBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.ethernet.match.fields.EthernetTypeBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.EthernetMatch;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.EthernetMatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.Icmpv6MatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.IpMatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.Layer3Match;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.Layer4Match;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.ProtocolMatchFields;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.ProtocolMatchFieldsBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.layer._3.match.Ipv4MatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.layer._3.match.Ipv6MatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.layer._4.match.SctpMatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.layer._4.match.TcpMatchBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.model.match.types.rev131026.match.layer._4.match.UdpMatchBuilder;
import org.opendaylight.yangtools.yang.common.Uint16;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.opendaylight.yangtools.yang.common.Uint8;
import org.wayline.api.network.Prefix;
import org.wayline.openflow.forwarding.table.Match;
import org.wayline.openflow.forwarding.table.Match.Field;

/** Matches in OpenFlowPlugin's terms. */
final class Matches {
    private static final long TCP = 6;
    private static final long UDP = 17;
    private static final long GROUP_BIT = 1L << 40;
    private static final HexFormat COLONS = HexFormat.ofDelimiter(":");

    private Matches() {
    }

    static MatchBuilder of(Match match) {
        var fields = match.fields();
        var builder = new MatchBuilder().setEthernetMatch(ethernet(match))
            .setInPort(field(match, Field.IN_PORT, port -> new NodeConnectorId(port.toString())))
            .setProtocolMatchFields(field(match, Field.LABEL, Matches::label))
            .setIcmpv6Match(field(match, Field.ICMPV6_TYPE,
                type -> new Icmpv6MatchBuilder().setIcmpv6Type(Uint8.valueOf(type)).build()));
        if (fields.containsKey(Field.DSCP) || fields.containsKey(Field.PROTOCOL)) {
            builder.setIpMatch(new IpMatchBuilder().setIpProtocol(field(match, Field.PROTOCOL, Uint8::valueOf))
                .setIpDscp(field(match, Field.DSCP, dscp -> new Dscp(Uint8.valueOf(dscp)))).build());
        }
        match.source().or(match::destination).ifPresent(any -> builder.setLayer3Match(prefixes(match, any.isIpv6())));
        if (fields.containsKey(Field.SOURCE_PORT) || fields.containsKey(Field.DESTINATION_PORT)) {
            builder.setLayer4Match(ports(match));
        }
        return builder;
    }

    static ProtocolMatchFields label(long label) {
        return new ProtocolMatchFieldsBuilder().setMplsLabel(Uint32.valueOf(label)).build();
    }

    /** Returns the port and the Ethernet source of a listed flow, if it has both. */
    static Match sender(FlowAndStatisticsMapList flow) {
        var match = flow.getMatch();
        if (match == null || match.getInPort() == null || match.getEthernetMatch() == null
                || match.getEthernetMatch().getEthernetSource() == null) {
            return Match.ANY;
        }
        var port = match.getInPort().getValue();
        return Match.of(Field.IN_PORT, Long.parseLong(port.substring(port.lastIndexOf(':') + 1)))
            .and(Field.ETH_SOURCE, Match.mac(match.getEthernetMatch().getEthernetSource().getAddress().getValue()));
    }

    private static EthernetMatch ethernet(Match match) {
        var destination = match.fields().containsKey(Field.ETH_GROUP_BIT)
            ? field(match, Field.ETH_GROUP_BIT, bit -> new EthernetDestinationBuilder()
                .setAddress(mac(bit * GROUP_BIT)).setMask(mac(GROUP_BIT)).build())
            : field(match, Field.ETH_DESTINATION, mac -> new EthernetDestinationBuilder().setAddress(mac(mac)).build());
        return new EthernetMatchBuilder().setEthernetDestination(destination)
            .setEthernetSource(field(match, Field.ETH_SOURCE,
                mac -> new EthernetSourceBuilder().setAddress(mac(mac)).build()))
            .setEthernetType(field(match, Field.ETH_TYPE,
                type -> new EthernetTypeBuilder().setType(new EtherType(Uint32.valueOf(type))).build()))
            .build();
    }

    private static Layer3Match prefixes(Match match, boolean ipv6) {
        var source = match.source().map(Prefix::toString);
        var destination = match.destination().map(Prefix::toString);
        return ipv6
            ? new Ipv6MatchBuilder().setIpv6Source(source.map(Ipv6Prefix::new).orElse(null))
                .setIpv6Destination(destination.map(Ipv6Prefix::new).orElse(null)).build()
            : new Ipv4MatchBuilder().setIpv4Source(source.map(Ipv4Prefix::new).orElse(null))
                .setIpv4Destination(destination.map(Ipv4Prefix::new).orElse(null)).build();
    }

    private static Layer4Match ports(Match match) {
        var source = field(match, Field.SOURCE_PORT, port -> new PortNumber(Uint16.valueOf(port)));
        var destination = field(match, Field.DESTINATION_PORT, port -> new PortNumber(Uint16.valueOf(port)));
        long protocol = match.fields().get(Field.PROTOCOL);
        if (protocol == TCP) {
            return new TcpMatchBuilder().setTcpSourcePort(source).setTcpDestinationPort(destination).build();
        }
        return protocol == UDP
            ? new UdpMatchBuilder().setUdpSourcePort(source).setUdpDestinationPort(destination).build()
            : new SctpMatchBuilder().setSctpSourcePort(source).setSctpDestinationPort(destination).build();
    }

    static MacAddress mac(long value) {
        return new MacAddress(COLONS.formatHex(ByteBuffer.allocate(Long.BYTES).putLong(value).array(), 2, Long.BYTES));
    }

    /** Returns a field as a leaf, or null, which is how a builder is told of its absence. */
    private static <T> T field(Match match, Field field, Function<Long, T> leaf) {
        return Optional.ofNullable(match.fields().get(field)).map(leaf).orElse(null);
    }
}
