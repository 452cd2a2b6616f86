/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.OspfRouteType;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.destination.CLinkstateDestination;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.object.type.LinkCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.object.type.NodeCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.object.type.PrefixCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.path.attribute.link.state.attribute.NodeAttributesCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.path.attribute.link.state.attribute.PrefixAttributesCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.path.attribute.link.state.attribute.node.attributes._case.NodeAttributes;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.path.attribute.link.state.attribute.prefix.attributes._case.PrefixAttributes;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.prefix.state.SrPrefix;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.Algorithm;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.MsdType;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.prefix.sid.tlv.flags.IsisPrefixFlagsCase;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Prefix;
import org.wayline.api.network.Router;
import org.wayline.bgpls.igp.Advert;
import org.wayline.bgpls.igp.Area;

/** Makes an advert of an NLRI and its attribute (RFC 9552, 9085 and 8814). */
final class AdvertReader {
    static final int ROUTER_ID = 1028;
    static final int ROUTER_ID_V6 = 1029;

    private static final int NODE_MSD = 266;
    private static final int NODE_FLAGS = 1024;
    private static final int NODE_NAME = 1026;
    private static final int SR_CAPABILITIES = 1034;
    private static final int PREFIX_SID = 1158;
    private static final int PREFIX_FLAGS = 1170;
    private static final int OVERLOAD_BIT = 0x80;
    /** Leaves room for what makes a name unique. */
    private static final int LONGEST_NAME = 200;

    private final CLinkstateDestination nlri;
    private final List<Tlv> tlvs;
    private final AttributeReader attribute;

    private AdvertReader(CLinkstateDestination nlri, List<Tlv> tlvs, Consumer<String> faults) {
        this.nlri = nlri;
        this.tlvs = tlvs;
        attribute = new AttributeReader(nlri, faults);
    }

    /** Returns nothing for what is not a node, link or prefix of IS-IS or OSPF. */
    static Optional<Advert> read(Tlv nlri, List<Tlv> tlvs, Instant now, Consumer<String> faults) {
        return Descriptors.parse(nlri).map(parsed -> switch (parsed.getObjectType()) {
            case NodeCase node -> new AdvertReader(parsed, tlvs, faults).node(node);
            case LinkCase link -> new LinkReader(parsed, link, tlvs, faults).read(now);
            case PrefixCase prefix ->
                new AdvertReader(parsed, tlvs, faults).prefix(prefix, nlri.type() == Descriptors.IPV6_PREFIX);
            default -> null;
        });
    }

    private Advert node(NodeCase node) {
        var area = Descriptors.area(nlri, node.getNodeDescriptors());
        var id = Descriptors.node(area, node.getNodeDescriptors());
        // OSPF's own router id is by custom a loopback address, and often the only one announced.
        var routerId = ofNode(ROUTER_ID, values -> Descriptors.address(values.getIpv4RouterId()).orElse(null))
            .or(() -> area.protocol() == Area.Protocol.OSPF ? Optional.of(Prefix.parseAddress(id.router()))
                : Optional.empty());
        var router = new Router(routerId,
            ofNode(ROUTER_ID_V6, values -> Descriptors.address(values.getIpv6RouterId()).orElse(null)),
            OptionalInt.empty(), ofNode(SR_CAPABILITIES, AdvertReader::srgb).orElse(List.of()));
        var depth = ofNode(NODE_MSD, values -> values.getSrCapabilities().nonnullNodeMsd()).orElse(List.of()).stream()
            .filter(msd -> msd.getType() == MsdType.BaseMpls).mapToInt(msd -> msd.getValue().toJava())
            .filter(value -> value > 0).min();
        return new Advert.OfNode(area, id, name(), router, depth, isOverloaded());
    }

    /** The plugin swaps the overload bit with that of an area border router. */
    private boolean isOverloaded() {
        return tlvs.stream().anyMatch(tlv -> tlv.type() == NODE_FLAGS && tlv.value().isReadable()
            && (tlv.value().getByte(0) & OVERLOAD_BIT) != 0);
    }

    /** The plugin would read a name as ASCII. */
    private Optional<String> name() {
        return tlvs.stream().filter(tlv -> tlv.type() == NODE_NAME)
            .map(tlv -> tlv.value().toString(UTF_8).replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ").strip())
            .filter(name -> !name.isEmpty() && name.length() <= LONGEST_NAME).findFirst();
    }

    private static List<LabelRange> srgb(NodeAttributes values) {
        return values.getSrCapabilities().nonnullSrgb().stream().map(range -> {
            int first = AttributeReader.sid(range.getSidLabelIndex()).value();
            return new LabelRange(first, first + range.getRangeSize().getValue().intValue() - 1);
        }).toList();
    }

    private Advert prefix(PrefixCase prefix, boolean ipv6) {
        var area = Descriptors.area(nlri, prefix.getAdvertisingNodeDescriptors());
        var descriptors = prefix.getPrefixDescriptors();
        var reach = Prefix.parse(descriptors.getIpReachabilityInformation().stringValue());
        var sid = ofPrefix(PREFIX_SID, values -> values.getSrPrefix().getAlgorithm() != Algorithm.ShortestPathFirst
            ? null : Map.entry(AttributeReader.sid(values.getSrPrefix().getSidLabelIndex()), values.getSrPrefix()));
        // The plugin takes an IPv6 prefix of up to 32 bits for an IPv4 one.
        boolean own = reach.isIpv6() == ipv6 && reach.equals(Prefix.of(reach.address()))
            && requireNonNullElse(descriptors.getOspfRouteType(), OspfRouteType.IntraArea) == OspfRouteType.IntraArea
            && sid.filter(found -> isNodeSid(found.getValue())).isPresent();
        return new Advert.OfPrefix(area, Descriptors.node(area, prefix.getAdvertisingNodeDescriptors()),
            own ? Optional.of(reach.address()) : Optional.empty(), sid.map(Map.Entry::getKey));
    }

    private boolean isNodeSid(SrPrefix sid) {
        if (sid.getFlags() instanceof IsisPrefixFlagsCase isis) {
            return isis.getIsisPrefixFlags().getNodeSid() && !isis.getIsisPrefixFlags().getReAdvertisement();
        }
        return ofPrefix(PREFIX_FLAGS, values -> values.getAttributeFlags().getNodeFlag()).orElse(true);
    }

    private <T> Optional<T> ofNode(int type, Function<NodeAttributes, T> value) {
        return attribute.all(tlvs, type, parsed -> value.apply(((NodeAttributesCase) parsed).getNodeAttributes()))
            .stream().findFirst();
    }

    private <T> Optional<T> ofPrefix(int type, Function<PrefixAttributes, T> value) {
        return attribute.all(tlvs, type, parsed -> value.apply(((PrefixAttributesCase) parsed).getPrefixAttributes()))
            .stream().findFirst();
    }
}
