/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Host;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.lab.Plan;
import org.wayline.lab.Switch;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;
import org.wayline.lab.traffic.Transfer;

/** The lab's links, measured by ping and by traffic, between two switches with flows made by hand. */
@Tag("openflow")
class LabIT {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final int EF = 46;

    private static Lab lab;

    private final Host left = lab.host("h1");
    private final Host right = lab.host("h2");
    private final Link link = lab.link("A", "B");

    @BeforeAll
    static void up() {
        var name = "links-" + ProcessHandle.current().pid();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Lab.down(name)));
        lab = Lab.up(name, Plan.builder().link("A", "B", 4000, 10_000).host("A").host("B").build());
        lab.switches().forEach(LabIT::patch);
    }

    @AfterAll
    static void down() {
        lab.close();
    }

    @AfterEach
    void restore() {
        lab.restore();
    }

    @Test
    void delayIsAsSetAndCanChange() {
        assertThat(leastRoundTripMs()).isBetween(20.0, 23.0);
        link.setDelayUs(30_000);
        assertThat(leastRoundTripMs()).isBetween(60.0, 63.0);
        link.setDelayUs(0);
        assertThat(leastRoundTripMs()).isLessThan(2);
    }

    @Test
    void rateIsAsSetAndTheQueueIsBounded() {
        var flood = Flow.of(left, right, 0).withRate(8000, 1000);
        var report = Traffic.run(SECOND.multipliedBy(2), flood);
        assertThat(report.receivedBytes() * 8 / 2000.0).isBetween(3600.0, 4300.0);
        assertThat(report.delayMs(50)).as("10 ms on the wire and 50 in the queue").isBetween(50.0, 75.0);

        link.setRateKbps(0);
        assertThat(Traffic.run(SECOND, flood).loss()).isLessThan(0.05);
    }

    @Test
    void lossStrikesOneDirectionBetweenTheCounters() {
        assertThat(left.reaches(right.ipv4())).isTrue();
        final long missing = link.sentPackets() - link.receivedPackets();
        link.setLossPpm(200_000);
        var forth = Flow.of(left, right, 0).withRate(2000, 236);
        var back = Flow.of(right, left, 0);

        var report = Traffic.run(SECOND, forth, back);

        assertThat(report.of(forth).loss()).isBetween(0.13, 0.27);
        assertThat(report.of(back).lost()).isZero();
        assertThat(link.sentPackets() - link.receivedPackets() - missing)
            .isBetween(report.lost() - 5, report.lost() + 5);
    }

    @Test
    void onlyALinkThatIsDownShowsOnItsPort() {
        link.blackhole();
        assertThat(left.reaches(right.ipv4())).isFalse();
        assertThat(linkState()).isEqualTo("up");

        link.restore();
        link.down();
        await().until(() -> "down".equals(linkState()));
        link.up();
        await().until(() -> left.reaches(right.ipv4()));
    }

    @Test
    void labelledPacketsAreCountedAndFitAtFullSize() {
        lab.node("A").ofctl("add-flow",
            "priority=9,ip,in_port=2,actions=push_mpls:0x8847,push_mpls:0x8847,push_mpls:0x8847,output:1");
        lab.node("B").ofctl("add-flow", "priority=9,mpls,mpls_bos=0,actions=pop_mpls:0x8847,resubmit(,0)");
        lab.node("B").ofctl("add-flow", "priority=9,mpls,mpls_bos=1,actions=pop_mpls:0x0800,output:2");
        try {
            link.countDscp(EF, 26, 18);
            var report = Traffic.run(SECOND, Flow.of(left, right, EF).withSourcePorts(20),
                Flow.of(left, right, 26).withRate(400, 236).overIpv6());

            assertThat(report.lost()).isZero();
            assertThat(report.ofDscp(EF).bySourcePort()).hasSize(20);
            assertThat(List.of(link.packets(EF), link.packets(26), link.packets(18)))
                .containsExactly(report.ofDscp(EF).sent(), report.ofDscp(26).sent(), 0L);

            Transfer.run(left, right, 146_000, 18, false);
            assertThat(link.packets(18)).isGreaterThan(100);
        } finally {
            lab.switches().forEach(LabIT::patch);
        }
    }

    @Test
    void rawFrameReachesTheSwitch() {
        lab.node("A").ofctl("add-flow", "priority=9,dl_type=0x88b5,actions=drop");
        left.sendFrame(HexFormat.of().parseHex("ffffffffffff02000000000188b5" + "00".repeat(50)));
        await().until(() -> lab.node("A").ofctl("dump-flows", "dl_type=0x88b5").contains("n_packets=1, n_bytes=64"));
    }

    @Test
    void flowsOutliveASessionAndNotARestart() {
        var node = lab.node("B");
        node.disconnect();
        node.reconnect();
        assertThat(node.ofctl("dump-flows")).contains("in_port=1");

        node.restartEmpty();
        assertThat(node.ofctl("dump-flows")).doesNotContain("in_port");
        patch(node);
        await().until(() -> left.reaches(right.ipv6()));
    }

    private static String linkState() {
        return lab.node("B").vsctl("get", "interface", "s2p1", "link_state").strip();
    }

    private double leastRoundTripMs() {
        var summary = left.run("ping", "-qn", "-c", 10, "-i", "0.07", right.ipv4()).orFail();
        return Double.parseDouble(summary.substring(summary.indexOf(" = ") + 3).split("/")[0]);
    }

    private static void patch(Switch node) {
        node.ofctl("del-flows");
        node.ofctl("add-flow", "priority=1,in_port=1,actions=2");
        node.ofctl("add-flow", "priority=1,in_port=2,actions=1");
    }
}
