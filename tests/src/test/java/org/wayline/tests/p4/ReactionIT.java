/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.p4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.NetworkView.eventually;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wayline.lab.p4.Bmv2;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;
import org.wayline.lab.traffic.Transfer;
import org.wayline.tests.NetworkView;

/** A policy and its packets, while links and switches change under them. */
class ReactionIT extends OnBmv2 {
    private static final int VOICE = 46;
    private static final int BOUND_US = 19_000;

    @Test
    void delayBoundedPolicyLeavesALinkThatTurnsSlow() {
        installOverB();
        fabric.link("A", "B").setDelayUs(40_000);
        awaitOver("C", "C", "Z");
        assertThat(network.link("A-B@1").number("delay-us")).isGreaterThan(BOUND_US / 2);
    }

    @Test
    void delayBoundedPolicyLeavesALinkThatTurnsCongested() {
        var h4 = fabric.host("h4");
        awaitReach(h4, h2);
        installOverB();
        var flood = Flow.of(h4, h2, 0).overIpv6().withRate(SharedFabric.NARROW_KBPS * 11 / 10, 1400);
        try (var traffic = Traffic.start(Duration.ofMinutes(2), flood)) {
            awaitOver("C", "C", "Z");
            eventually(() -> assertThat(network.link("B-Z@2").number("load-kbps"))
                .isBetween(flood.rateKbps() * 7 / 10, flood.rateKbps() * 12 / 10));
            assertThat(traffic.received()).isPositive();
        }
    }

    @Test
    void policiesAndRoutesLeaveALinkThatFails() {
        installOverB();
        fabric.link("B", "Z").blackhole();
        awaitOver("C", "Z");
        var h4 = fabric.host("h4");
        awaitReach(h4, h2);
        assertThat(ping(h4, h2.ipv6())).as("around by A and C").contains("ttl=60");
    }

    @Test
    void restartedSwitchesAreRestored() {
        network.install("voice", "A", "Z", "waypoint", List.of("D"), "keep-trying", true);
        var restarted = List.of(fabric.node("A"), fabric.node("D"));
        restarted.forEach(Bmv2::stop);
        network.awaitSwitch("A", "connecting");
        assertThat(h1.reaches(h2.ipv6())).isFalse();

        restarted.forEach(Bmv2::start);
        awaitOver("D", "D", "Z");
        Transfer.run(h1, h2, 30_000, VOICE, true);
    }

    private void installOverB() {
        awaitQuickWayByB();
        network.install("voice", "A", "Z", "objective", "delay", "max-delay-us", BOUND_US, "match",
            Map.of("dscp", List.of(VOICE)));
        awaitOver("B", "B", "Z");
    }

    /** Waits until the policy is up with these segments, and its packets leave by a neighbour of A. */
    private void awaitOver(String neighbour, String... segments) {
        eventually(() -> assertThat(network.intent(NetworkView.SR, "voice")).satisfies(policy -> {
            assertThat(policy.text("state")).as("%s", policy).isEqualTo("up");
            assertThat(policy.segments()).containsExactly(segments);
        }));
        eventually(() -> assertThat(exitsOf(h2, VOICE)).containsExactly(neighbour));
    }
}
