/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.NetworkView.eventually;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Prefix;
import org.wayline.lab.Host;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;

/** The fabric without segment lists: what the controller finds, and what the switches route and refuse. */
class RoutingIT extends OnBmv2 {
    private static final int MARK = 10;

    @Test
    void linksAreFoundWithTheirDelaysAndCapacities() {
        assertThat(network.state().list("node")).map(node -> node.text("id"))
            .containsExactlyInAnyOrder("A", "B", "C", "D", "E", "Z");
        assertThat(network.link("B-Z@2").number("capacity-kbps")).isEqualTo(SharedFabric.NARROW_KBPS);
        eventually(() -> assertThat(network.state().list("link")).hasSize(16).allSatisfy(link -> {
            var built = fabric.wiring().link(link.text("id"));
            assertThat(link.text("destination")).isEqualTo(fabric.wiring().switchName(built.destination()));
            assertThat(link.number("delay-us")).as("%s", link).isBetween(built.planned().delayUs() * 9 / 10,
                built.planned().delayUs() + 3000);
            assertThat(link.list("reading")).map(reading -> reading.text("quantity"))
                .contains("delay", "queue-delay", "load");
        }));
    }

    @Test
    void hostsFindTheirGatewayAndSilentHostsAreFound() {
        h1.run("ip", "neigh", "flush", "dev", "eth0").orFail();
        awaitReach(h1, fabric.host("h4"));
        assertThat(h1.run("ip", "neigh", "show", h1.gateway()).orFail()).contains("lladdr 02:57:4c:00:00:01 router");

        // Nobody has heard of this address, so a switch has to ask for it.
        h2.run("ip", "address", "add", "fd00:2::77/64", "dev", "eth0", "nodad", "preferred_lft", 0).orFail();
        eventually(() -> assertThat(h1.reaches("fd00:2::77")).isTrue());
    }

    @Test
    void eachSwitchTakesOneFromTheHopLimit() {
        assertThat(ping(h1, h2.ipv6(), "-t", 4)).contains("ttl=61");
        assertDrops("Z", "hop-limit", 3, () -> assertThat(ping(h1, h2.ipv6(), "-t", 3)).contains(" 0 received"));

        // To the packet inside, a tunnel has two hops: its ends.
        network.install("tunnel", "A", "Z", "waypoint", List.of("D"));
        assertThat(ping(h1, h2.ipv6(), "-t", 3)).contains("bytes from");
        assertDrops("Z", "hop-limit", 3, () -> assertThat(ping(h1, h2.ipv6(), "-t", 2)).contains(" 0 received"));
    }

    @Test
    void ecmpSpreadsFlowsAndKeepsEachOnOnePath() {
        var flow = Flow.of(h1, h2, MARK).overIpv6().withRate(400, 236);
        var spread = exits(MARK, () -> Traffic.run(Duration.ofSeconds(1), flow.withSourcePorts(200)));
        assertThat(spread).containsOnlyKeys("B", "C");
        assertThat(spread.get("B") / (double) (spread.get("B") + spread.get("C"))).isBetween(0.25, 0.75);
        assertThat(exits(MARK, () -> Traffic.run(Duration.ofMillis(300), flow))).hasSize(1);
    }

    @Test
    void malformedSrhsAreDroppedAndCounted() {
        var malformed = List.of(
            // More segments left than there are.
            frame(srh(4, 3, 1, 2), 40),
            // A length that leaves no room for the last entry.
            frame(srh(2, 1, 1, 2), 40),
            // More SIDs than the parser holds.
            frame(srh(18, 8, 8, 9), 152),
            // A frame that ends within the list.
            frame(srh(4, 1, 1, 1), 40),
            // An SRH that is longer than the packet's payload.
            frame(srh(4, 1, 1, 2), 24));
        var left = exits(MARK, () -> assertDrops("A", "malformed-srh", malformed.size(), () -> {
            h1.sendFrame(frame(srh(4, 1, 1, 2), 40));
            malformed.forEach(h1::sendFrame);
        }));
        assertThat(left.values()).as("the one sound packet").containsExactly(1L);
    }

    @Test
    void hostsCannotAddressASid() {
        assertThat(exits(MARK, () -> assertDrops("A", "from-outside", 6, () -> {
            ping(h1, "fc00:6::1", "-Q", MARK << 2);
            ping(h1, "fc00:3::e:2", "-Q", MARK << 2);
            // Nor are the first switch's own SIDs of any use, which lack even a route.
            ping(h1, "fc00:1::e:2", "-Q", MARK << 2);
        }))).isEmpty();
    }

    /** Returns an SRH with nothing behind it, whose SIDs are all h2's address. */
    private byte[] srh(int length, int segmentsLeft, int lastEntry, int sids) {
        var srh = ByteBuffer.allocate(8 + 16 * sids)
            .put(new byte[] {59, (byte) length, 4, (byte) segmentsLeft, (byte) lastEntry, 0, 0, 0});
        IntStream.range(0, sids).forEach(each -> srh.put(address(h2)));
        return srh.array();
    }

    private byte[] frame(byte[] srh, int payloadLength) {
        return ByteBuffer.allocate(54 + srh.length)
            .put(HexFormat.of().parseHex("02574c000001" + h1.mac().replace(":", "") + "86dd"))
            .putInt(6 << 28 | MARK << 22).putShort((short) payloadLength).put(new byte[] {43, 64})
            .put(address(h1)).put(address(h2)).put(srh).array();
    }

    private static byte[] address(Host host) {
        return Prefix.parseAddress(host.ipv6()).getAddress();
    }
}
