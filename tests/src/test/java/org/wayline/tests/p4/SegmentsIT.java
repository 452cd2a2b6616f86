/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.NetworkView.eventually;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wayline.api.intent.TrafficMatch;
import org.wayline.api.network.Prefix;
import org.wayline.lab.p4.Bmv2;
import org.wayline.p4.pipeline.Entry;
import org.wayline.p4.pipeline.Hop;
import org.wayline.p4.pipeline.Locator;
import org.wayline.p4.pipeline.Mode;
import org.wayline.p4.pipeline.Policies;
import org.wayline.p4.pipeline.SegmentList;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.runtime.SwitchException;
import org.wayline.p4.runtime.Target;
import org.wayline.tests.NetworkView;

/** Follows packets from port to port. */
class SegmentsIT extends OnBmv2 {
    @Test
    void encapsulatedPacketsFollowEndSegmentsAndTsharkAcceptsThem() {
        assertThat(network.install("p", "A", "Z", "waypoint", List.of("C")).segments()).containsExactly("C", "Z");
        assertJourney(h1, h2, 80, "fc00:6::1,fc00:3::1", "A-C@2 fc00:3::1 1", "C-Z@2 fc00:6::1 0", "h2 fd00:2::2");
    }

    @Test
    void insertedHeadersFollowEndSegmentsAndTsharkAcceptsThem() {
        assertThat(network.install("p", "Z", "A", "waypoint", List.of("C")).segments()).containsExactly("C", "A");
        assertJourney(h2, h1, 56, "fd00:1::2,fc00:1::1,fc00:3::1", "Z-C@2 fc00:3::1 2", "C-A@1 fc00:1::1 1",
            "h1 fd00:1::2");
    }

    @Test
    void encapsulatedPacketsTakeOneOfTwoParallelLinksByEndX() {
        assertThat(network.install("p", "A", "Z", "exclude-node", List.of("B", "C"), "exclude-link", List.of("D-E@2"))
            .segments()).containsExactly("D", "D-E@3", "Z");
        assertJourney(h1, h2, 80, "fc00:6::1,fc00:4::e:3", "A-D@3 fc00:4::e:3 1", "D-E@3 fc00:6::1 0",
            "E-Z@3 fc00:6::1 0", "h2 fd00:2::2");
    }

    @Test
    void insertedHeadersTakeOneOfTwoParallelLinksByEndX() {
        assertThat(network.install("p", "Z", "A", "exclude-node", List.of("B", "C"), "exclude-link", List.of("E-D@2"))
            .segments()).containsExactly("E", "E-D@1", "A");
        assertJourney(h2, h1, 56, "fd00:1::2,fc00:1::1,fc00:5::e:1", "Z-E@3 fc00:5::e:1 2", "E-D@1 fc00:1::1 1",
            "D-A@1 fc00:1::1 1", "h1 fd00:1::2");
    }

    /** No search returns so long a list in so small a network, so this one is written as an agent would. */
    @Test
    void theFullEightSidsCarryFullSizePackets() throws SwitchException {
        var hops = List.of(new Hop.OverPort(2, locator("C")), to("Z"), to("E"), to("Z"), to("C"), to("Z"), to("E"),
            new Hop.OverPort(2, locator("D")), new Hop.OverPort(2, locator("E")), new Hop.OverPort(3, locator("Z")));
        try {
            steerAtA(Mode.ENCAPSULATE, hops);
            assertJourney(h1, h2, 176,
                "fc00:5::e:3,fc00:4::e:2,fc00:5::e:2,fc00:6::1,fc00:3::1,fc00:6::1,fc00:5::1,fc00:6::1",
                "A-C@2 fc00:6::1 7", "C-Z@2 fc00:6::1 7", "Z-E@3 fc00:5::1 6", "E-Z@3 fc00:6::1 5", "Z-C@2 fc00:3::1 4",
                "C-Z@2 fc00:6::1 3", "Z-E@3 fc00:5::e:2 2", "E-D@2 fc00:4::e:2 1", "D-E@2 fc00:5::e:3 0",
                "E-Z@3 fd00:2::2", "h2 fd00:2::2");
        } finally {
            writeAtA(List.of());
        }
    }

    @Test
    void noPolicyCarriesAHostsPacketToASid() throws SwitchException {
        try {
            for (var mode : Mode.values()) {
                for (var last : List.of(to("Z"), new Hop.OverPort(2, locator("Z")))) {
                    steerAtA(mode, List.of(to("C"), last));
                    assertThat(ping(h1, h2.ipv6())).contains("bytes from");
                    assertDrops("Z", "from-outside", 3, () -> ping(h1, "fc00:5::1"));
                }
            }
        } finally {
            writeAtA(List.of());
        }
    }

    @Test
    void policiesSteerByPrefixAndTrafficClass() {
        var h3 = fabric.host("h3");
        awaitReach(h1, h3);
        network.install("rest", "A", "Z", "waypoint", List.of("B"), "match", Map.of("destination-prefix", "fd00::/16"));
        network.install("prefix", "A", "Z", "waypoint", List.of("C"), "match",
            Map.of("destination-prefix", h3.subnet()));
        network.install("voice", "A", "Z", "waypoint", List.of("D"), "match",
            Map.of("destination-prefix", h3.subnet(), "dscp", List.of(44, 46)));
        assertThat(exitsOf(h2, 46)).containsExactly("B");
        assertThat(exitsOf(h3, 8)).containsExactly("C");
        assertThat(exitsOf(h3, 44)).containsExactly("D");
        assertThat(exitsOf(h3, 46)).containsExactly("D");

        network.delete(NetworkView.SR, "voice");
        eventually(() -> assertThat(exitsOf(h3, 46)).containsExactly("C"));
    }

    private void steerAtA(Mode mode, List<Hop> hops) throws SwitchException {
        var everything = new TrafficMatch(Optional.empty(), Optional.empty(), Set.of(), OptionalInt.empty(),
            OptionalInt.empty(), OptionalInt.empty());
        writeAtA(Policies.steer(Table.AGENT_POLICIES, everything, 1, mode, SegmentList.of(locator("A"), hops)));
    }

    private void writeAtA(List<Entry> entries) throws SwitchException {
        assertThat(Session.visit(Target.parse(fabric.node("A").address(), Bmv2.DEVICE_ID, Optional.empty()),
            Set.of(Table.AGENT_POLICIES), entries).refused()).isEmpty();
    }

    private Hop to(String node) {
        return new Hop.ToNode(locator(node));
    }

    private Locator locator(String node) {
        return new Locator(Prefix.parse(fabric.node(node).locator()));
    }
}
