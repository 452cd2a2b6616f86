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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.wayline.lab.Host;
import org.wayline.lab.p4.Fabric;
import org.wayline.lab.traffic.Transfer;
import org.wayline.tests.ControllerExtension;

/** Gives each test the {@link SharedFabric} as it was planned, without policies. */
@Tag("p4")
@ExtendWith({ControllerExtension.class, SharedFabric.class})
abstract class OnBmv2 {
    private static final int HOST_MTU = 1500;

    Fabric fabric;
    P4Network network;
    Host h1;
    Host h2;

    @BeforeEach
    void reset(SharedFabric.Lease lease) {
        fabric = lease.fabric();
        network = lease.network();
        h1 = fabric.host("h1");
        h2 = fabric.host("h2");
        fabric.restore();
        lease.awaitWhole();
        network.deletePolicies();
        awaitReach(h1, h2);
    }

    static void awaitReach(Host from, Host to) {
        eventually(() -> assertThat(from.reaches(to.ipv6())).as("%s reaches %s", from, to).isTrue());
    }

    /** An earlier test's fault takes a few probes to fade. */
    void awaitQuickWayByB() {
        eventually(() -> assertThat(Stream.of("A-B@1", "B-Z@2").mapToLong(id -> network.link(id).number("delay-us"))
            .sum()).isLessThan(7000));
    }

    /** Sends three pings, and returns what ping prints. */
    static String ping(Host from, String to, Object... options) {
        return from.run("ping", "-n", "-c", 3, "-i", 0.05, "-W", 0.3, List.of(options), to).output();
    }

    /** Returns the neighbours of A by which pings from h1 with a code point leave. They must be answered. */
    Set<String> exitsOf(Host to, int dscp) {
        return exits(dscp, () -> assertThat(ping(h1, to.ipv6(), "-Q", dscp << 2)).contains("bytes from")).keySet();
    }

    /** Returns how many packets with a code point A sends to each neighbour during something. */
    Map<String, Long> exits(int dscp, Runnable event) {
        var neighbours = List.of("B", "C", "D");
        neighbours.forEach(next -> fabric.link("A", next).countDscp(dscp));
        event.run();
        var counts = neighbours.stream()
            .collect(Collectors.toMap(next -> next, next -> fabric.link("A", next).packets(dscp)));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    /**
     * Checks that ping and TCP take exactly these hops, with this list in the SRH, and grow by so many bytes. A hop is
     * written as the link or host, the destination, and the segments left.
     */
    void assertJourney(Host from, Host to, int growthBytes, String sids, String... hops) {
        try (var capture = new Capture(fabric)) {
            assertThat(from.run("ping", "-n", "-c", 1, "-W", 10, to.ipv6()).output()).contains("1 received");
            Transfer.run(from, to, 30_000, 0, true);
            eventually(() -> {
                var frames = capture.frames().stream().filter(frame -> frame.isFrom(from)).toList();
                assertThat(frames).filteredOn(frame -> "128".equals(frame.field("icmpv6.type")))
                    .map(Capture.Frame::hop).containsExactly(hops);
                var tcp = frames.stream().filter(frame -> !frame.field("tcp.len").isEmpty()).toList();
                assertThat(tcp.stream().collect(Collectors.toMap(Capture.Frame::hop,
                    Capture.Frame::packetBytes, Math::max)))
                    .isEqualTo(Stream.of(hops).collect(Collectors.toMap(hop -> hop,
                        hop -> HOST_MTU + (hop.split(" ").length > 2 ? growthBytes : 0))));
                assertThat(frames).filteredOn(frame -> !frame.isSound()).isEmpty();
                assertThat(frames).map(frame -> frame.field("ipv6.routing.srh.addr")).containsOnly(sids, "");
            });
        }
    }

    /** Does something, and waits until a switch has counted exactly so many more drops for a reason. */
    void assertDrops(String node, String reason, int count, Runnable event) {
        long before = network.drops(node, reason);
        event.run();
        eventually(() -> assertThat(network.drops(node, reason)).as("%s at %s", reason, node)
            .isEqualTo(before + count));
    }
}
