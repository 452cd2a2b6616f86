/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wayline.bgpls.Wire.observe;
import static org.wayline.lab.bgp.Igp.LEVEL_1;
import static org.wayline.lab.bgp.Igp.LEVEL_2;
import static org.wayline.lab.bgp.Igp.OSPF;
import static org.wayline.lab.bgp.Octets.tlv;

import java.net.InetAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Link;
import org.wayline.api.network.Prefix;
import org.wayline.lab.bgp.Igp;
import org.wayline.lab.bgp.LsRoute;
import org.wayline.lab.bgp.Octets;
import org.wayline.lab.bgp.Tlvs;

/** From the bytes of routes to links. */
class LinksTest {
    private static final String A_TO_B = "a-b@10.0.1.1";
    private static final List<LsRoute> ROUTERS = routers(LEVEL_2);

    static List<Igp> igps() {
        return List.of(LEVEL_2, OSPF);
    }

    @ParameterizedTest
    @MethodSource("igps")
    void linkHasAllItsValues(Igp igp) {
        var seen = observe(routers(igp), igp.cable(1, 1, 2, igp.metric(10), Tlvs.teMetric(7),
            Tlvs.affinity(0x8000_0001L), Tlvs.srlgs(5, 0xFFFF_FFFFL),
            Tlvs.bandwidth(100_000_000), Tlvs.reservable(10_000_000),
            Tlvs.delay(Tlvs.ANOMALOUS | 1500), Tlvs.delayRange(Tlvs.ANOMALOUS | 900, 4000), Tlvs.jitter(40),
            Tlvs.loss(Tlvs.ANOMALOUS | 100_000), igp.adjacencySid(24_001)));

        assertThat(link(seen, A_TO_B)).isEqualTo(new Link(A_TO_B, "a", "b", true, 10, 7, 10_000_000, 1500, 3000,
            0x8000_0001L, Set.of(5L, 0xFFFF_FFFFL),
            new Adjacency(OptionalInt.of(24_001), address("10.0.1.1"), address("10.0.1.2"), Optional.empty()),
            Link.ALL_PERCENT, Grade.USUAL));
        assertThat(seen.telemetry().get(A_TO_B).readings()).hasSize(3).containsEntry(LinkTelemetry.Quantity.JITTER,
            new LinkTelemetry.Reading(40, "bgp-ls", Instant.EPOCH, false));
        assertThat(seen.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {64, 155_520, 1_000_000, 10_000_000, 25_000_000, 100_000_000, 400_000_000, 800_000_000})
    void bandwidthSurvivesBeingAFloat(long kbps) {
        assertThat(link(observe(ROUTERS, LEVEL_2.cable(1, 1, 2, Tlvs.reservable(0), Tlvs.bandwidth(kbps))), A_TO_B)
            .capacityKbps()).isEqualTo(kbps);
    }

    @Test
    void missingValuesAreAssumedAndNamed() {
        var seen = observe(ROUTERS, LEVEL_2.cable(1, 1, 2, Tlvs.loss(0xFF_FFFF)),
            LEVEL_2.cable(2, 2, 3, LEVEL_2.metric(30), Tlvs.bandwidth(5000), Tlvs.delayRange(700, 900)));

        assertThat(link(seen, A_TO_B)).extracting(Link::igpMetric, Link::teMetric, Link::capacityKbps,
            Link::delayMicros, Link::lossPpm).containsExactly(30L, 30L, 5000L, 700L, 0L);
        assertThat(seen.telemetry()).containsOnlyKeys("b-c@10.0.2.2", "c-b@10.0.2.3");
        assertThat(seen.warnings()).filteredOn(warning -> warning.contains("assumed")).hasSize(3)
            .allMatch(warning -> warning.endsWith(": a-b@10.0.1.1, b-a@10.0.1.2"));
    }

    @Test
    void valuesForSegmentRoutingFillTheGaps() {
        var seen = observe(ROUTERS, LEVEL_2.cable(1, 1, 2, Tlvs.forApplications(0x20, Tlvs.delay(1)),
            Tlvs.forApplications(0x40, Tlvs.delay(2), Tlvs.teMetric(3)), Tlvs.teMetric(4), tlv(267, "0105")));

        assertThat(link(seen, A_TO_B)).extracting(Link::delayMicros, Link::teMetric).containsExactly(2L, 4L);
        assertThat(seen.network().node("a").orElseThrow().maxSids()).hasValue(5);
    }

    @Test
    void adjacencySidIsTheUnprotectedOneForIpv4() {
        var seen = observe(ROUTERS, LEVEL_2.cable(1, 1, 2, tlv(1099, "70000000", Octets.number(3, 24_000)),
            tlv(1099, "b0000000", Octets.number(3, 24_001)), LEVEL_2.adjacencySid(24_002)));

        assertThat(link(seen, A_TO_B).adjacency().sid()).hasValue(24_002);
    }

    @Test
    void eachParallelLinkNeedsItsOwnWayBack() {
        var one = LEVEL_2.id(1);
        var two = LEVEL_2.id(2);
        var numbered = observe(ROUTERS, LEVEL_2.cable(1, 1, 2), LEVEL_2.direction(2, 1, 2));
        var unnumbered = observe(ROUTERS, LEVEL_2.link(one, two, Tlvs.linkIds(7, 8)),
            LEVEL_2.link(two, one, Tlvs.linkIds(8, 0)), LEVEL_2.link(one, two, Tlvs.linkIds(9, 10)));

        assertThat(numbered.network().links()).extracting(Link::id, Link::up)
            .containsExactly(tuple(A_TO_B, true), tuple("a-b@10.0.2.1", false), tuple("b-a@10.0.1.2", true));
        assertThat(unnumbered.network().links()).extracting(Link::id, Link::up)
            .containsExactly(tuple("a-b@7", true), tuple("a-b@9", false), tuple("b-a@8", true));
    }

    @Test
    void linkInTwoLevelsAndTopologiesIsOneLink() {
        var seen = observe(ROUTERS, LEVEL_1.cable(1, 1, 2, LEVEL_1.metric(5)),
            LEVEL_2.cable(1, 1, 2, LEVEL_2.metric(6)),
            LEVEL_2.link(LEVEL_2.id(1), LEVEL_2.id(2), tlv(261, Octets.address("2001:db8::1")), tlv(263, "0002")));

        assertThat(seen.network().links()).hasSize(2).allMatch(link -> link.igpMetric() == 6);
    }

    @ParameterizedTest
    @MethodSource("igps")
    void pseudonodeIsCrossed(Igp igp) {
        var toDesignated = igp.equals(OSPF) ? igp.adjacencySid(24_012) : igp.lanAdjacencySid(2, 24_012);
        var seen = observe(routers(igp), igp.node(igp.pseudonode(2)),
            igp.onLan(1, 2, igp.metric(10), toDesignated, igp.lanAdjacencySid(3, 24_013)),
            igp.onLan(2, 2, igp.metric(20)), igp.onLan(3, 2, igp.metric(30)));

        var lan = Optional.of(igp.equals(OSPF) ? "192.0.2.2-10.9.9.2" : "0000.0000.0002-01");
        assertThat(seen.network().nodes()).hasSize(3);
        assertThat(seen.network().links()).hasSize(6).allMatch(Link::up);
        assertThat(link(seen, "a-c@10.9.9.1").adjacency())
            .isEqualTo(new Adjacency(OptionalInt.of(24_013), address("10.9.9.1"), address("10.9.9.3"), lan));
        assertThat(link(seen, "a-b@10.9.9.1").adjacency().sid()).hasValue(24_012);
        assertThat(link(seen, "c-a@10.9.9.3").igpMetric()).isEqualTo(30);
    }

    @Test
    void routerThatTheLanDoesNotListIsCutOff() {
        var seen = observe(ROUTERS, LEVEL_2.onLan(1, 2), LEVEL_2.onLan(2, 2), LEVEL_2.onLan(3, 2).getFirst());

        assertThat(seen.network().links()).filteredOn(Link::up).extracting(Link::id)
            .containsExactly("a-b@10.9.9.1", "b-a@10.9.9.2");
    }

    @Test
    void overloadedRouterIsTheLastResortForTransit() {
        var seen = observe(LEVEL_2.router(1, "a", Tlvs.OVERLOADED), LEVEL_2.router(2, "b", tlv(1024, "7c")),
            LEVEL_2.cable(1, 1, 2, LEVEL_2.metric(10)));

        assertThat(seen.network().links()).extracting(Link::igpMetric, Link::teMetric)
            .containsExactly(tuple(16_777_225L, 16_777_225L), tuple(10L, 10L));
        assertThat(seen.warnings()).anyMatch(warning -> warning.contains("overload") && warning.endsWith(": a"));
    }

    @Test
    void orderOfRoutesDoesNotMatter() {
        var routes = new ArrayList<>(Wire.routes(ROUTERS, LEVEL_2.cable(1, 1, 2), LEVEL_2.cable(2, 1, 2),
            LEVEL_1.cable(1, 1, 2, LEVEL_1.metric(3)), LEVEL_2.router(4, "a"), LEVEL_2.cable(3, 3, 4),
            LEVEL_2.onLan(1, 2), LEVEL_2.onLan(2, 2), LEVEL_2.onLan(3, 2)));
        var first = observe(routes);
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(routes, new SplittableRandom(seed));
            assertThat(observe(routes)).isEqualTo(first);
        }
    }

    private static List<LsRoute> routers(Igp igp) {
        return Wire.routes(igp.router(1, "a"), igp.router(2, "b"), igp.router(3, "c"));
    }

    private static Link link(Observation seen, String id) {
        return seen.network().link(id).orElseThrow();
    }

    private static Optional<InetAddress> address(String text) {
        return Optional.of(Prefix.parseAddress(text));
    }
}
