/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayline.lab.bgp.Igp.LEVEL_2;
import static org.wayline.lab.bgp.Igp.OSPF;
import static org.wayline.lab.bgp.Octets.tlv;

import io.netty.buffer.Unpooled;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.opendaylight.protocol.bgp.parser.BGPDocumentedException;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.bgpls.feed.Changes;
import org.wayline.bgpls.igp.Advert;
import org.wayline.bgpls.igp.Translator;
import org.wayline.bgpls.odl.decode.UpdateReader;
import org.wayline.lab.bgp.Igp;
import org.wayline.lab.bgp.LsRoute;
import org.wayline.lab.bgp.Speaker;
import org.wayline.lab.bgp.Tlvs;

/** What cannot be read costs as little as it can. */
class FaultsTest {
    private static final LsRoute NODE = LEVEL_2.node(LEVEL_2.id(1));

    @Test
    void badAndUnknownNlrisSpareTheirNeighbours() {
        var changes = read(new LsRoute(LEVEL_2.node("0102").nlri() + tlv(77, "02000100") + tlv(1) + NODE.nlri()
            + new Igp(7, 0, 0).node(OSPF.id(2)).nlri(), Tlvs.name("a")));

        assertThat(changes.announced().values()).singleElement().extracting(advert -> advert.node().router())
            .isEqualTo("0000.0000.0001");
        assertThat(changes.faults()).hasSize(2).allMatch(fault -> fault.contains("NLRI of type 1"));
    }

    @Test
    void badTlvSparesTheOthers() {
        var changes = read(LEVEL_2.direction(1, 1, 2).with(tlv(1089, "7fc00000"), tlv(1092, "01"), tlv(60_000, "ff"),
            LEVEL_2.adjacencySid(3), tlv(1122, "08"), Tlvs.delay(5)));

        assertThat(changes.announced().values()).singleElement()
            .extracting(advert -> ((Advert.OfLink) advert).values()).isEqualTo(Map.of(Advert.Value.DELAY_MICROS, 5L));
        assertThat(changes.faults()).hasSize(4);
    }

    @Test
    void unknownDescriptorIsPassedOver() {
        var link = LEVEL_2.link(LEVEL_2.id(1), LEVEL_2.id(2), tlv(257 + 1000, "0103"), Tlvs.linkIds(7, 8));

        assertThat(Wire.observe(link).network().links()).extracting(Link::id)
            .containsExactly("0000.0000.0001-0000.0000.0002@7");
    }

    @Test
    void attributeWithWrongLengthsIsDiscarded() {
        var changes = read(NODE.with(Tlvs.name("a"), "040200ff"));

        assertThat(changes.announced()).hasSize(1);
        assertThat(changes.faults()).singleElement().asString().contains("discarded");
    }

    @Test
    void nlriWithoutAnEndCostsTheSession() {
        assertThatThrownBy(() -> read(new LsRoute("000100ff02", ""))).hasCauseInstanceOf(BGPDocumentedException.class);
    }

    @Test
    void noDamageBreaksTheNetwork() {
        var routes = Wire.routes(LEVEL_2.router(1, "a", Tlvs.sidDepth(4), Tlvs.routerId("2001:db8::1")),
            OSPF.router(2, "b"), OSPF.onLan(1, 2, OSPF.lanAdjacencySid(2, 24_000)), OSPF.onLan(2, 2),
            LEVEL_2.cable(1, 1, 2, LEVEL_2.metric(1), Tlvs.bandwidth(10), Tlvs.srlgs(1), LEVEL_2.adjacencySid(24_000),
                Tlvs.loss(1), Tlvs.forApplications(0x40, Tlvs.delay(1))));
        var whole = Wire.adverts(routes);
        var refused = new ArrayList<BGPDocumentedException>();
        int faults = 0;
        var random = new SplittableRandom(1);
        for (int round = 0; round < 5000; round++) {
            var bytes = HexFormat.of().parseHex(Speaker.announcement(routes.get(random.nextInt(routes.size()))));
            random.ints(1 + random.nextInt(3), 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            try {
                var changes = UpdateReader.read(Unpooled.wrappedBuffer(bytes), Instant.EPOCH);
                faults += changes.faults().size();
                var adverts = Stream.concat(changes.announced().values().stream(), whole.stream()).toList();
                assertThat(new Translator(Network.EMPTY).translate(adverts, Optional.empty()).network().links())
                    .hasSizeGreaterThanOrEqualTo(4);
            } catch (BGPDocumentedException e) {
                refused.add(e);
            }
        }
        assertThat(faults).isPositive();
        assertThat(refused).hasSizeBetween(1, 1500);
    }

    private static Changes read(LsRoute route) {
        return Wire.read(Speaker.announcement(route), Instant.EPOCH);
    }
}
