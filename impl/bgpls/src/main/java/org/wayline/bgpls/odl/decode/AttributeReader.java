/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl.decode;

import io.netty.buffer.ByteBufUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.opendaylight.protocol.bgp.linkstate.impl.attribute.LinkstateAttributeParser;
import org.opendaylight.protocol.bgp.parser.BGPParsingException;
import org.opendaylight.protocol.bgp.parser.spi.RevisedErrorHandling;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.Attributes1;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.destination.CLinkstateDestination;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.linkstate.path.attribute.LinkStateAttribute;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.update.attributes.mp.reach.nlri.advertized.routes.destination.type.DestinationLinkstateCaseBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.linkstate.rev241219.update.attributes.mp.reach.nlri.advertized.routes.destination.type.destination.linkstate._case.DestinationLinkstateBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.message.rev200120.path.attributes.AttributesBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.multiprotocol.rev180329.AttributesReachBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.multiprotocol.rev180329.attributes.reach.MpReachNlriBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.multiprotocol.rev180329.attributes.reach.mp.reach.nlri.AdvertizedRoutesBuilder;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.sid.label.index.SidLabelIndex;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.sid.label.index.sid.label.index.LabelCase;
import org.opendaylight.yang.gen.v1.urn.opendaylight.params.xml.ns.yang.bgp.segment.routing.rev241219.sid.label.index.sid.label.index.SidCase;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.LabelRange;
import org.wayline.bgpls.igp.Sid;

/**
 * Hands the plugin the TLVs of one route's attribute singly. Given them all, it fails on the first bad one, and keeps
 * just one of those that repeat, such as the SIDs of a prefix for several algorithms.
 */
final class AttributeReader {
    private static final LinkstateAttributeParser PARSER = new LinkstateAttributeParser(true);

    private final AttributesBuilder attributes;
    private final Consumer<String> faults;

    AttributeReader(CLinkstateDestination nlri, Consumer<String> faults) {
        this.faults = faults;
        var routes = new AdvertizedRoutesBuilder().setDestinationType(new DestinationLinkstateCaseBuilder()
            .setDestinationLinkstate(new DestinationLinkstateBuilder().setCLinkstateDestination(List.of(nlri)).build())
            .build()).build();
        attributes = new AttributesBuilder().addAugmentation(new AttributesReachBuilder()
            .setMpReachNlri(new MpReachNlriBuilder().setAdvertizedRoutes(routes).build()).build());
    }

    /** Returns a value for each TLV of a type that has one. A TLV that is not valid counts as a fault. */
    // The plugin's parser has no exception of its own for bad bytes.
    @SuppressWarnings("checkstyle:illegalCatch")
    <T> List<T> all(List<Tlv> tlvs, int type, Function<LinkStateAttribute, T> value) {
        var values = new ArrayList<T>();
        for (var tlv : tlvs) {
            if (tlv.type() == type) {
                try {
                    PARSER.parseAttribute(tlv.bytes(), attributes, RevisedErrorHandling.NONE, null);
                    Optional.ofNullable(attributes.augmentation(Attributes1.class))
                        .map(Attributes1::getLinkStateAttribute).map(value).ifPresent(values::add);
                } catch (BGPParsingException | RuntimeException e) {
                    faults.accept("attribute TLV " + type + " is not valid, and was ignored: "
                        + ByteBufUtil.hexDump(tlv.value(), 0, Math.min(tlv.value().readableBytes(), 32)));
                }
            }
        }
        return values;
    }

    static Sid sid(SidLabelIndex sid) {
        return switch (sid) {
            case LabelCase label -> new Sid((int) InvalidInputException.checkRange("a label",
                label.getLabel().getValue().toJava(), LabelRange.LEAST_LABEL, LabelRange.MAX_LABEL), true);
            case SidCase index -> new Sid((int) InvalidInputException.checkRange("an index",
                index.getSid().toJava(), 0, LabelRange.MAX_LABEL), false);
            case null, default -> throw new InvalidInputException("a SID is neither a label nor an index");
        };
    }
}
