/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.bgpls.Wire.observe;
import static org.wayline.lab.bgp.Igp.LEVEL_1;
import static org.wayline.lab.bgp.Igp.LEVEL_2;
import static org.wayline.lab.bgp.Igp.OSPF;
import static org.wayline.lab.bgp.Octets.tlv;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.Observation;
import org.wayline.api.network.LabelRange;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.network.Prefix;
import org.wayline.api.network.Router;
import org.wayline.bgpls.igp.Translator;
import org.wayline.lab.bgp.Igp;
import org.wayline.lab.bgp.LsRoute;
import org.wayline.lab.bgp.Octets;
import org.wayline.lab.bgp.Tlvs;

/** From the bytes of routes to nodes. */
class NodesTest {
    private static final LsRoute A = LEVEL_2.node(LEVEL_2.id(1)).with(Tlvs.name("a"), Tlvs.routerId("192.0.2.1"));

    @Test
    void nodeHasItsIdsRangesSidAndDepth() {
        var seen = observe(A.with(Tlvs.routerId("2001:db8::1"), Tlvs.srgb(20_000, 10, 17_000, 100), Tlvs.sidDepth(9)),
            LEVEL_2.prefix(1, "192.0.2.1/32").with(LEVEL_2.nodeSid(12)));

        var node = seen.network().node("a").orElseThrow();
        assertThat(node.router()).isEqualTo(new Router(Optional.of(Prefix.parseAddress("192.0.2.1")),
            Optional.of(Prefix.parseAddress("2001:db8::1")), OptionalInt.of(12),
            List.of(new LabelRange(20_000, 20_009), new LabelRange(17_000, 17_099))));
        assertThat(node.maxSids()).hasValue(9);
        assertThat(seen.warnings()).isEmpty();
    }

    @Test
    void idIsTheNameElseTheRouterIdElseTheIgpId() {
        var seen = observe(LEVEL_2.router(1, "Zürich\n"), LEVEL_2.node(LEVEL_2.id(2)).with(Tlvs.routerId("192.0.2.2")),
            LEVEL_2.node(LEVEL_2.id(3)));

        assertThat(ids(seen)).containsExactly("0000.0000.0003", "192.0.2.2", "Zürich");
        assertThat(seen.warnings()).hasSize(2);
        assertThat(seen.warnings().getFirst()).contains("no node SID").endsWith(": 0000.0000.0003, 192.0.2.2");
        assertThat(seen.warnings().getLast()).contains("no router id").endsWith(": 0000.0000.0003");
    }

    @Test
    void routerInSeveralLevelsAndProtocolsIsOneNode() {
        var seen = observe(LEVEL_1.router(1, "a"), LEVEL_2.router(1, "a"), OSPF.node(OSPF.id(1)),
            new Igp(3, 0, 7).node(OSPF.id(1)));

        assertThat(ids(seen)).containsExactly("a");
        assertThat(index(seen, "a")).hasValue(1);
        assertThat(seen.warnings()).singleElement().asString().contains("level 1", "level 2", "area 0", "area 7");
    }

    @Test
    void newcomerDoesNotTakeAName() {
        var translator = new Translator(Network.EMPTY);
        translator.translate(Wire.adverts(LEVEL_2.router(2, "twin")), Optional.empty());
        var both = Wire.adverts(LEVEL_2.router(1, "twin"), LEVEL_2.router(2, "twin"));
        var seen = translator.translate(both, Optional.empty());

        assertThat(index(seen, "twin")).hasValue(2);
        assertThat(index(seen, "twin@0000.0000.0001")).hasValue(1);
        assertThat(new Translator(seen.network()).translate(both, Optional.empty())).as("after a restart")
            .isEqualTo(seen);
    }

    @Test
    void nameOutlivesItsNodeNlri() {
        var translator = new Translator(Network.EMPTY);
        var rest = Wire.routes(LEVEL_2.router(2, "b"), LEVEL_2.cable(1, 1, 2));
        translator.translate(Wire.adverts(A, rest), Optional.empty());

        assertThat(ids(translator.translate(Wire.adverts(rest), Optional.empty()))).containsExactly("a", "b");
    }

    @Test
    void sidIsThatOfAlgorithmZeroOnTheRouterId() {
        var seen = observe(A, LEVEL_2.prefix(1, "10.1.1.1/32").with(LEVEL_2.nodeSid(50)),
            LEVEL_2.prefix(1, "192.0.2.1/32").with(Tlvs.prefixSid(0x40, 128, 801), LEVEL_2.nodeSid(1),
                Tlvs.prefixSid(0x40, 1, 101), Tlvs.prefixSid(0x40, 129, 901)));

        assertThat(index(seen, "a")).hasValue(1);
        assertThat(seen.warnings()).singleElement().asString().contains("no SRGB", "16000-23999").endsWith(": a");
    }

    @Test
    void sidGivenAsALabelBecomesAnIndex() {
        assertThat(index(observe(A.with(Tlvs.srgb(20_000, 100)),
            LEVEL_2.prefix(1, "192.0.2.1/32").with(tlv(1158, "4c000000", Octets.number(3, 20_007)))), "a")).hasValue(7);
    }

    @Test
    void leakedAnycastAndShortPrefixesGiveNoNodeSid() {
        var isis = observe(A, LEVEL_2.prefix(1, "192.0.2.7/32").with(Tlvs.prefixSid(0xC0, 0, 7)),
            LEVEL_2.prefix(1, "192.0.2.8/32").with(Tlvs.prefixSid(0, 0, 8)),
            LEVEL_2.prefix(1, "10.0.0.0/24").with(LEVEL_2.nodeSid(9)),
            LEVEL_2.prefix(1, "2001:db8::/32").with(LEVEL_2.nodeSid(10)));
        var ospf = observe(OSPF.node(OSPF.id(1)), OSPF.node(OSPF.id(2)),
            OSPF.prefix(1, "192.0.2.7/32", tlv(264, "02")).with(OSPF.nodeSid(7)),
            OSPF.prefix(1, "192.0.2.8/32").with(OSPF.nodeSid(8), tlv(1170, "00")),
            OSPF.prefix(1, "192.0.2.9/32").with(OSPF.nodeSid(9)), OSPF.prefix(2, "192.0.2.9/32").with(OSPF.nodeSid(9)),
            OSPF.prefix(2, "192.0.2.20/32", tlv(264, "01")).with(OSPF.nodeSid(20), tlv(1170, "40")));

        assertThat(index(isis, "a")).isEmpty();
        assertThat(index(ospf, "192.0.2.1")).isEmpty();
        assertThat(index(ospf, "192.0.2.2")).hasValue(20);
    }

    @Test
    void sidOfTwoRoutersIsUsedForNeither() {
        var seen = observe(A, LEVEL_2.prefix(1, "192.0.2.1/32").with(LEVEL_2.nodeSid(2)), LEVEL_2.router(2, "b"));

        assertThat(index(seen, "a")).isEmpty();
        assertThat(index(seen, "b")).isEmpty();
        assertThat(seen.warnings()).anyMatch(warning -> warning.endsWith("so it is not used: a, b"));
    }

    private static List<String> ids(Observation seen) {
        return seen.network().nodes().stream().map(Node::id).toList();
    }

    private static OptionalInt index(Observation seen, String node) {
        return seen.network().node(node).orElseThrow().router().sidIndex();
    }
}
