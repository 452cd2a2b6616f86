/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.tests.LiveNetwork.eventually;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.OpenFlowTest;

/** A QoS policy carries voice from h1 to h2, and an SR policy of least delay carries bulk. */
@OpenFlowTest
class FollowingIT {
    private static final String NAME = "following";
    private static final Duration LONGEST = Duration.ofMinutes(2);

    private final Lab lab;
    private final LiveNetwork network;
    private final Wire wire;
    private final Flow voice;
    private final Flow bulk;

    FollowingIT(Lab lab, LiveNetwork network) {
        this.lab = lab;
        this.network = network;
        wire = new Wire(lab, network);
        voice = Flow.of(lab.host("h1"), lab.host("h2"), Wire.VOICE).withRate(200, 236).withSourcePorts(16);
        bulk = Flow.of(lab.host("h1"), lab.host("h2"), Wire.BULK).withRate(200, 236).withSourcePorts(16);
    }

    @Test
    void aLinkThatTurnsSlowIsLeftWithoutLosingAPacket() {
        final var slow = lab.link("A", "B");
        lab.link("A", "C").setDelayUs(10_000);
        eventually(() -> assertThat(delayUsTo("C") - delayUsTo("B")).isGreaterThan(6_000));
        eventually(() -> assertThat(delayUsTo("D") - delayUsTo("B")).isGreaterThan(6_000));
        install();
        slow.countDscp(Wire.VOICE, Wire.BULK);

        try (var traffic = Traffic.start(LONGEST, voice, bulk)) {
            eventually(() -> assertThat(List.of(slow.packets(Wire.VOICE), slow.packets(Wire.BULK)))
                .allMatch(packets -> packets > 100));
            slow.setDelayUs(60_000);
            for (var kind : List.of(LiveNetwork.QOS, LiveNetwork.SR)) {
                eventually(() -> assertThat(network.intent(kind, NAME).text("reason")).contains("moved because"));
                network.awaitState(kind, NAME, "up");
            }
            wire.steadyTables();

            slow.countDscp(Wire.VOICE, Wire.BULK);
            final long movedAt = System.nanoTime();
            final long received = traffic.received();
            eventually(() -> assertThat(traffic.received()).isGreaterThan(received + 400));
            var report = traffic.stop();

            assertThat(report.lost()).as("%s", report).isZero();
            assertThat(slow.packets(Wire.VOICE) + slow.packets(Wire.BULK)).isZero();
            assertThat(report.sentBetween(movedAt, System.nanoTime()).delayMs(50)).isLessThan(40);
        }
    }

    @Test
    void noiseBetweenTwoEqualPathsMovesNothing() {
        network.awaitMeasured();
        install();
        var routes = routes();
        var delays = new HashSet<Long>();

        try (var traffic = Traffic.start(LONGEST, voice, bulk)) {
            // Twice as long as a real gain takes to be acted on.
            await().pollInterval(Duration.ofSeconds(1)).during(Duration.ofSeconds(25)).atMost(Duration.ofSeconds(40))
                .failFast(() -> assertThat(routes()).isEqualTo(routes)).until(() -> {
                    delays.add(delayUsTo("B"));
                    return true;
                });
            assertThat(traffic.stop().lost()).isZero();
        }
        assertThat(delays).as("the measured delay varied").hasSizeGreaterThan(1);
    }

    private void install() {
        wire.install(LiveNetwork.QOS, NAME, "source", network.id("A"), "destination", network.id("Z"), "class",
            "conversational");
        wire.install(LiveNetwork.SR, NAME, "headend", network.id("A"), "endpoint", network.id("Z"), "objective",
            "delay", "match", Map.of("dscp", List.of(Wire.BULK)));
        eventually(() -> assertThat(voice.from().reaches(voice.to().ipv4())).isTrue());
    }

    private long delayUsTo(String neighbour) {
        return network.link("A", neighbour).number("delay-us");
    }

    private List<String> routes() {
        return Stream.concat(network.intent(LiveNetwork.SR, NAME).segments().stream(),
            network.intent(LiveNetwork.QOS, NAME).list("path").stream()
                .map(path -> path.text("weight") + " " + path.hops())).toList();
    }
}
