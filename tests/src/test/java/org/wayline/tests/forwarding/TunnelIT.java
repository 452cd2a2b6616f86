/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.LiveNetwork.LSP;
import static org.wayline.tests.LiveNetwork.SR;
import static org.wayline.tests.forwarding.Wire.VOICE;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;
import org.wayline.lab.traffic.Transfer;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.OpenFlowTest;

/** LSPs and SR policies as MPLS labels. */
@OpenFlowTest
class TunnelIT {
    private static final int BYTES = 150_000;
    private static final long SEGMENTS = BYTES / 1500;

    private final Lab lab;
    private final LiveNetwork network;
    private final Wire wire;

    TunnelIT(Lab lab, LiveNetwork network) {
        this.lab = lab;
        this.network = network;
        wire = new Wire(lab, network);
    }

    @Test
    void fullSizeTcpCrossesAnLspWhoseMeterLimitsIt() {
        network.override("A", "B", "te-metric", 9);
        network.override("A", "C", "te-metric", 9);
        assertThat(wire.install(LSP, "lsp", wire.lsp(1000)).hops()).isEqualTo(network.hops("A", "D", "E", "Z"));
        var h1 = lab.host("h1");
        var h2 = lab.host("h2");
        wire.count(VOICE);
        Transfer.run(h1, h2, BYTES, VOICE, false);
        assertThat(wire.counted(VOICE)).containsOnlyKeys(lab.link("A", "D").id())
            .allSatisfy((link, packets) -> assertThat(packets).isGreaterThan(SEGMENTS));

        var report = Traffic.run(Duration.ofSeconds(3), Flow.of(h1, h2, 0).withRate(3000, 1200));
        assertThat(report.loss()).as("the loss at three times the bandwidth").isBetween(0.55, 0.75);
    }

    @Test
    void fullSizeTcpCrossesAnSrPolicyOfThreeLabelsInIpv4AndIpv6() {
        // The long way round to D: over both paths to Z, and then over two links that the IGP avoids.
        network.override("A", "D", "te-metric", 50);
        network.override("Z", "E", "igp-metric", 50, "te-metric", 1);
        network.override("E", "D", "igp-metric", 50, "te-metric", 1);
        var policy = wire.install(SR, "sr", "headend", network.id("A"), "endpoint", network.id("D"), "objective", "te",
            "match", Map.of("protocol", 6, "dscp", List.of(VOICE)));
        assertThat(policy.segments()).containsExactly(network.id("Z"), lab.link("Z", "E").id(),
            lab.link("E", "D").id());
        assertThat(policy.text("reason")).contains("12 bytes");

        wire.count(VOICE);
        lab.link("E", "D").countDscp(VOICE);
        Transfer.run(lab.host("h1"), lab.host("h3"), BYTES, VOICE, false);
        Transfer.run(lab.host("h1"), lab.host("h3"), BYTES, VOICE, true);
        assertThat(lab.link("E", "D").packets(VOICE)).isGreaterThan(2 * SEGMENTS);
        assertThat(wire.counted(VOICE)).doesNotContainKey(lab.link("A", "D").id());
    }

    @Test
    void narrowerMatchWinsAndAnEqualOrMissingOneIsReported() {
        wire.lspOverB();
        network.override("A", "B", "te-metric", 9);
        var narrow = Map.of("source-prefix", "10.0.0.0/24", "destination-prefix", "10.0.0.2/32", "protocol", 17,
            "destination-port", 9);
        wire.install(SR, "narrow", "headend", network.id("A"), "endpoint", network.id("Z"), "objective", "te",
            "match", narrow);
        wire.count(VOICE);
        for (int port : List.of(9, 10, 11)) {
            lab.host("h1").run("sh", "-c", "echo | socat -u - UDP4:10.0.0.2:" + port + ",ip-tos=" + (VOICE << 2))
                .orFail();
        }
        LiveNetwork.eventually(() -> assertThat(wire.counted(VOICE))
            .isEqualTo(Map.of(lab.link("A", "C").id(), 1L, lab.link("A", "B").id(), 2L)));

        network.create(LSP, "twin", wire.lsp(100));
        assertThat(network.awaitState(LSP, "twin", "failed").text("reason")).contains("LSP 'lsp'");
        assertThat(wire.install(SR, "idle", "headend", network.id("A"), "endpoint", network.id("E")).text("reason"))
            .contains("nothing is steered into it");
    }

    @Test
    void movingAHealthyPathLosesNoPacket() {
        wire.lspOverB();
        wire.count(VOICE);
        var report = wire.during(wire.voice().withRate(1000, 236), () -> {
            network.override("A", "B", "enabled", false);
            wire.awaitLspOver("A", "C", "Z");
            network.override("A", "C", "enabled", false);
            wire.awaitLspOver("A", "D", "E", "Z");
            wire.awaitDrained("B");
            wire.awaitDrained("C");
        });
        assertThat(report.lost()).isZero();
        assertThat(report.duplicates()).isZero();
        assertThat(wire.counted(VOICE)).hasSize(3);
    }

    @Test
    void lspIsRoutedAroundAFailedLink() {
        wire.lspOverB();
        wire.during(wire.voice(), () -> {
            lab.link("B", "Z").down();
            wire.awaitLspOver("A", "C", "Z");
            wire.count(VOICE);
        });
        assertThat(wire.counted(VOICE)).containsOnlyKeys(lab.link("A", "C").id());
    }
}
