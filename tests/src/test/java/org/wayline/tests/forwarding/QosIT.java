/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayline.tests.LiveNetwork.QOS;
import static org.wayline.tests.LiveNetwork.eventually;
import static org.wayline.tests.forwarding.Wire.BULK;
import static org.wayline.tests.forwarding.Wire.VOICE;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.OpenFlowTest;
import org.wayline.tests.services.Json;

/** QoS policies from A to Z. */
@OpenFlowTest
class QosIT {
    private static final int FLOWS = 200;

    private final Lab lab;
    private final LiveNetwork network;
    private final Wire wire;

    QosIT(Lab lab, LiveNetwork network) {
        this.lab = lab;
        this.network = network;
        wire = new Wire(lab, network);
    }

    @Test
    void eachClassTakesItsOwnPathInIpv4AndIpv6() {
        wire.pin("A", "B", 20_000, 50_000);
        wire.pin("A", "C", 1000, 50_000);
        wire.pin("A", "D", 40_000, 0);
        var policy = install("max-paths", 1);
        assertThat(policy.paths("conversational")).containsExactly(network.hops("A", "C", "Z"));
        assertThat(policy.paths("background")).containsExactly(network.hops("A", "D", "E", "Z"));

        var voice = wire.voice();
        var bulk = Flow.of(voice.from(), voice.to(), BULK).withRate(200, 236);
        eventually(() -> assertThat(voice.from().reaches(voice.to().ipv4()) && voice.from().reaches(voice.to().ipv6()))
            .isTrue());
        wire.count(VOICE, BULK);
        var report = Traffic.run(Duration.ofSeconds(1), voice, bulk, voice.overIpv6(), bulk.overIpv6());
        assertThat(report.lost()).isZero();
        assertThat(wire.counted(VOICE)).isEqualTo(Map.of(lab.link("A", "C").id(), report.ofDscp(VOICE).sent()));
        assertThat(wire.counted(BULK)).isEqualTo(Map.of(lab.link("A", "D").id(), report.ofDscp(BULK).sent()));
    }

    @Test
    void flowsSplitByTheWeightsAndEachStaysOnItsPath() {
        wire.pin("A", "B", 20_000, 0);
        network.override("A", "C", "delay-us", 20_000, "loss-ppm", 0, "capacity-kbps", "3000000");
        wire.pin("A", "D", 90_000, 0);
        var policy = install("class", "conversational", "max-paths", 2);
        var weights = policy.list("path").stream()
            .collect(Collectors.toMap(path -> path.hops().getFirst(), path -> path.number("weight")));
        assertThat(weights).hasSize(2);
        assertThat(Collections.max(weights.values())).as("a weight that an even split would miss").isGreaterThan(65);

        var counts = connect();
        weights.forEach((link, weight) -> assertThat(counts.get(link) * 100.0 / FLOWS)
            .as("the share of %s in %s", link, counts).isCloseTo(weight, within(10.0)));
        assertThat(connect()).isEqualTo(counts);
    }

    @Test
    void failedLinkIsRoutedAround() {
        wire.pin("A", "B", 1000, 0);
        wire.pin("A", "C", 20_000, 0);
        wire.pin("A", "D", 40_000, 0);
        assertThat(install("class", "conversational", "max-paths", 1).paths("conversational"))
            .containsExactly(network.hops("A", "B", "Z"));
        var report = wire.during(wire.voice(), () -> {
            lab.link("B", "Z").down();
            eventually(() -> assertThat(network.intent(QOS, "qos").paths("conversational"))
                .containsExactly(network.hops("A", "C", "Z")));
            network.awaitState(QOS, "qos", "up");
            wire.count(VOICE);
        });
        assertThat(report.duplicates()).isZero();
        assertThat(wire.counted(VOICE)).containsOnlyKeys(lab.link("A", "C").id());
    }

    @Test
    void switchFailsOverWithoutTheController(Controller controller) {
        wire.pin("A", "B", 1000, 0);
        wire.pin("A", "C", 20_000, 0);
        wire.pin("A", "D", 40_000, 0);
        install("class", "conversational", "max-paths", 1);
        // Only the detours cross C, and the policy is up without waiting for them.
        eventually(() -> assertThat(lab.node("C").ofctl("dump-flows", "table=0")).contains("mpls_label"));
        wire.count(VOICE);
        var pid = Long.toString(controller.pid());
        try {
            wire.during(wire.voice(), () -> {
                Command.of("kill", "-STOP", pid).run().orFail();
                lab.link("A", "B").down();
            });
        } finally {
            Command.of("kill", "-CONT", pid).run().orFail();
        }
        assertThat(wire.counted(VOICE)).containsOnlyKeys(lab.link("A", "B").id(), lab.link("A", "C").id());
    }

    private Json install(Object... members) {
        return wire.install(QOS, "qos", Stream.concat(Stream.of(members),
            Stream.of("source", network.id("A"), "destination", network.id("Z"))).toArray());
    }

    /** Opens TCP connections from fixed ports to a closed one, each a single SYN, and counts them on each link. */
    private Map<String, Long> connect() {
        var h1 = lab.host("h1");
        var h2 = lab.host("h2");
        eventually(() -> assertThat(h1.reaches(h2.ipv4())).isTrue());
        wire.count(VOICE);
        h1.run("sh", "-c", "seq 20001 " + (20_000 + FLOWS) + " | xargs -P 4 -I PORT socat -u /dev/null TCP4:"
            + h2.ipv4() + ":9,sourceport=PORT,connect-timeout=0.9,ip-tos=" + (VOICE << 2) + " 2>/dev/null");
        var counts = wire.counted(VOICE);
        assertThat(counts.values().stream().mapToLong(Long::longValue).sum()).isEqualTo(FLOWS);
        return counts;
    }
}
