/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl.decode;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.destination.CLinkstateDestination;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.object.type.LinkCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.path.attribute.link.state.attribute.LinkAttributesCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.path.attribute.link.state.attribute.link.attributes._case.LinkAttributes;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.sr.attributes.SrLanAdjIds;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.MsdType;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.adj.flags.Flags;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.adj.flags.flags.IsisAdjFlagsCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.adj.flags.flags.OspfAdjFlagsCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.lan.adj.sid.tlv.neighbor.type.IsisNeighborCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.lan.adj.sid.tlv.neighbor.type.OspfNeighborCase;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.network.Router;
import org.wayline.bgpls.igp.Advert;
import org.wayline.bgpls.igp.Advert.Value;
import org.wayline.bgpls.igp.Interfaces;
import org.wayline.bgpls.igp.Sid;

/** Makes an advert of a link's NLRI and its attribute (RFC 9552, 8571, 9085 and 9294). */
final class LinkReader {
    private static final int LINK_IDS = 258;
    private static final int LINK_MSD = 267;
    private static final int ADMIN_GROUP = 1088;
    private static final int MAX_BANDWIDTH = 1089;
    private static final int MAX_RESERVABLE = 1090;
    private static final int TE_METRIC = 1092;
    private static final int IGP_METRIC = 1095;
    private static final int SRLG = 1096;
    private static final int ADJACENCY_SID = 1099;
    private static final int LAN_ADJACENCY_SID = 1100;
    private static final int DELAY = 1114;
    private static final int MIN_MAX_DELAY = 1115;
    private static final int DELAY_VARIATION = 1116;
    private static final int LOSS = 1117;
    private static final int APPLICATION_SPECIFIC = 1122;
    /** The applications SR Policy and Flexible Algorithm. */
    private static final int SR_APPLICATIONS = 0x50;
    private static final double PPM_PER_LOSS_UNIT = 0.03;
    private static final long LOSS_NOT_MEASURED = 0xFF_FFFF;
    private static final int SMALL_METRIC_BITS = 0x3F;

    private final CLinkstateDestination nlri;
    private final LinkCase link;
    private final List<Tlv> tlvs = new ArrayList<>();
    private final AttributeReader attribute;
    private final Map<Value, Long> values = new EnumMap<>(Value.class);

    LinkReader(CLinkstateDestination nlri, LinkCase link, List<Tlv> given, Consumer<String> faults) {
        this.nlri = nlri;
        this.link = link;
        attribute = new AttributeReader(nlri, faults);
        given.forEach(tlv -> tlvs.add(readable(tlv)));
        for (var tlv : given) {
            try {
                forSegmentRouting(tlv).forEach(inner -> tlvs.add(readable(inner)));
            } catch (IndexOutOfBoundsException e) {
                faults.accept("attribute TLV " + tlv.type() + " was ignored, as its lengths do not add up");
            }
        }
    }

    Advert read(Instant now) {
        take(Value.IGP_METRIC, IGP_METRIC, of -> of.getMetric().getValue().toJava() & Link.MAX_METRIC);
        take(Value.TE_METRIC, TE_METRIC, of -> of.getStandardMetric().getTeMetric().getValue().toJava());
        take(Value.AFFINITY, ADMIN_GROUP, of -> of.getStandardMetric().getAdminGroup().getValue().toJava());
        take(Value.CAPACITY_KBPS, MAX_RESERVABLE,
            of -> kbps(of.getStandardMetric().getMaxReservableBandwidth().getValue()));
        take(Value.CAPACITY_KBPS, MAX_BANDWIDTH, of -> kbps(of.getStandardMetric().getMaxLinkBandwidth().getValue()));
        take(Value.DELAY_MICROS, DELAY, of -> of.getPerformanceMetric().getLinkDelay().getValue().toJava());
        take(Value.DELAY_MICROS, MIN_MAX_DELAY,
            of -> of.getPerformanceMetric().getLinkMinMaxDelay().getMinDelay().getValue().toJava());
        take(Value.JITTER_MICROS, DELAY_VARIATION,
            of -> jitter(of.getPerformanceMetric().getDelayVariation().getValue().toJava()));
        take(Value.LOSS_PPM, LOSS, of -> ppm(of.getPerformanceMetric().getLinkLoss().getValue().toJava()));
        take(Value.SID_DEPTH, LINK_MSD, of -> of.getSrAttribute().nonnullLinkMsd().stream()
            .filter(msd -> msd.getType() == MsdType.BaseMpls).map(msd -> msd.getValue().longValue())
            .filter(depth -> depth > 0).findFirst().orElse(null));
        var srlgs = all(SRLG, LinkAttributes::getSharedRiskLinkGroups).stream().flatMap(Set::stream)
            .map(srlg -> srlg.getValue().toJava()).collect(Collectors.toSet());
        var router = new Router(
            first(AdvertReader.ROUTER_ID, of -> Descriptors.address(of.getLocalIpv4RouterId()).orElse(null)),
            first(AdvertReader.ROUTER_ID_V6, of -> Descriptors.address(of.getLocalIpv6RouterId()).orElse(null)),
            OptionalInt.empty(), List.of());
        var area = Descriptors.area(nlri, link.getLocalNodeDescriptors());
        var topology = link.getLinkDescriptors().getMultiTopologyId();
        return new Advert.OfLink(area, Descriptors.node(area, link.getLocalNodeDescriptors()),
            Descriptors.node(area, link.getRemoteNodeDescriptors()),
            topology == null ? 0 : topology.getValue().toJava(), interfaces(), values, srlgs, sids(), router, now);
    }

    /** Returns the TLVs within an application-specific one, if they are meant for segment routing or for all. */
    private static List<Tlv> forSegmentRouting(Tlv tlv) {
        if (tlv.type() != APPLICATION_SPECIFIC) {
            return List.of();
        }
        var value = tlv.value().slice();
        int standard = value.readUnsignedByte();
        int own = value.readUnsignedByte();
        var masks = value.skipBytes(Short.BYTES).readSlice(standard + own);
        return standard + own == 0 || standard > 0 && (masks.getByte(0) & SR_APPLICATIONS) != 0 ? Tlv.split(value)
            : List.of();
    }

    /** Clears what the plugin takes for part of a value: the anomalous bit, and the top bits of a small metric. */
    private static Tlv readable(Tlv tlv) {
        if (tlv.type() == IGP_METRIC && tlv.value().readableBytes() == 1) {
            return new Tlv(IGP_METRIC, Unpooled.buffer(1).writeByte(tlv.value().getByte(0) & SMALL_METRIC_BITS));
        }
        if (tlv.type() < DELAY || tlv.type() > LOSS) {
            return tlv;
        }
        var bytes = ByteBufUtil.getBytes(tlv.value());
        for (int i = 0; i < bytes.length; i += Integer.BYTES) {
            bytes[i] = 0;
        }
        return new Tlv(tlv.type(), Unpooled.wrappedBuffer(bytes));
    }

    /** A router without RSVP announces that nothing can be reserved, so 0 counts as absent. */
    private static Long kbps(byte[] bytesPerSecond) {
        float rate = ByteBuffer.wrap(bytesPerSecond).getFloat();
        if (Float.isNaN(rate)) {
            throw new InvalidInputException("a bandwidth is not a number");
        }
        // A float has seven digits; beyond them 10 Gbit/s would be a few kbit/s short.
        long kbps = Math.round(Double.parseDouble(Float.toString(rate)) * Byte.SIZE / 1000);
        return InvalidInputException.checkRange("a bandwidth", kbps, 0, Link.MAX_KBPS) == 0 ? null : kbps;
    }

    /** A variation of 0 was not measured (RFC 8570, section 4.3). */
    private static Long jitter(long micros) {
        return micros == 0 ? null : micros;
    }

    private static Long ppm(long units) {
        return units == LOSS_NOT_MEASURED ? null : Math.round(units * PPM_PER_LOSS_UNIT);
    }

    private Interfaces interfaces() {
        var ends = link.getLinkDescriptors();
        var ids = Optional.ofNullable(ends.getLinkLocalIdentifier())
            .map(local -> List.of(local, ends.getLinkRemoteIdentifier()))
            .or(() -> first(LINK_IDS, of -> List.of(of.getLinkLocalIdentifier(), of.getLinkRemoteIdentifier())))
            .orElse(List.of(Uint32.ZERO, Uint32.ZERO));
        return new Interfaces(
            Descriptors.address(ends.getIpv4InterfaceAddress())
                .or(() -> Descriptors.address(ends.getIpv6InterfaceAddress())),
            Descriptors.address(ends.getIpv4NeighborAddress())
                .or(() -> Descriptors.address(ends.getIpv6NeighborAddress())),
            ids.getFirst().toJava(), ids.getLast().toJava());
    }

    private Map<String, Sid> sids() {
        var plain = all(ADJACENCY_SID, of -> of.getSrAttribute().nonnullSrAdjIds().stream()
            .map(sid -> new Candidate(Advert.OfLink.ANY_NEIGHBOUR, AttributeReader.sid(sid.getSidLabelIndex()),
                rank(sid.getFlags()))).toList());
        var onLan = all(LAN_ADJACENCY_SID, of -> of.getSrAttribute().nonnullSrLanAdjIds().stream()
            .map(sid -> new Candidate(neighbour(sid), AttributeReader.sid(sid.getSidLabelIndex()),
                rank(sid.getFlags()))).toList());
        return Stream.concat(plain.stream(), onLan.stream()).flatMap(List::stream)
            .sorted(Comparator.comparingInt(Candidate::rank).thenComparingInt(one -> one.sid().value()))
            .collect(Collectors.toMap(Candidate::neighbour, Candidate::sid, (better, worse) -> better));
    }

    private static String neighbour(SrLanAdjIds sid) {
        return sid.getNeighborType() instanceof IsisNeighborCase isis
            ? Descriptors.systemId(isis.getIsoSystemId().getValue())
            : ((OspfNeighborCase) sid.getNeighborType()).getNeighborId().getValue();
    }

    /** Prefers a SID of this link alone, then one for IPv4, then one that lasts, then an unprotected one. */
    private static int rank(Flags flags) {
        var drawbacks = switch (flags) {
            case IsisAdjFlagsCase isis -> List.of(isis.getIsisAdjFlags().getSet(),
                isis.getIsisAdjFlags().getAddressFamily(), !isis.getIsisAdjFlags().getPersistent(),
                isis.getIsisAdjFlags().getBackup());
            case OspfAdjFlagsCase ospf -> List.of(ospf.getOspfAdjFlags().getSet(),
                !ospf.getOspfAdjFlags().getPersistent(), ospf.getOspfAdjFlags().getBackup());
            default -> List.<Boolean>of();
        };
        return drawbacks.stream().mapToInt(has -> has ? 1 : 0).reduce(0, (rank, next) -> 2 * rank + next);
    }

    /** Takes a value from the first TLV of a type, unless an earlier type gave it. */
    private void take(Value which, int type, Function<LinkAttributes, Long> value) {
        first(type, value).ifPresent(found -> values.putIfAbsent(which, found));
    }

    private <T> Optional<T> first(int type, Function<LinkAttributes, T> value) {
        return all(type, value).stream().findFirst();
    }

    private <T> List<T> all(int type, Function<LinkAttributes, T> value) {
        return attribute.all(tlvs, type, parsed -> value.apply(((LinkAttributesCase) parsed).getLinkAttributes()));
    }

    private record Candidate(String neighbour, Sid sid, int rank) {
    }
}
