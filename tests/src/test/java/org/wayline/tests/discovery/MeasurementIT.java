/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.tests.LiveNetwork.eventually;

import java.time.Duration;
import java.util.List;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Test;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;
import org.wayline.tests.Controller;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.OpenFlowTest;
import org.wayline.tests.Restconf;
import org.wayline.tests.SharedLab;
import org.wayline.tests.services.Json;

/** What Wayline measures agrees with what the lab's links are set to do. */
@OpenFlowTest
class MeasurementIT {
    private static final Duration LIMIT = Duration.ofSeconds(90);
    /** Longer than the longest polling period, so that a lucky reading does not pass. */
    private static final Duration STEADY = Duration.ofSeconds(9);

    private final Restconf restconf;
    private final Lab lab;
    private final LiveNetwork network;

    MeasurementIT(Controller controller, Lab lab, LiveNetwork network) {
        restconf = controller.restconf();
        this.lab = lab;
        this.network = network;
    }

    @Test
    void delaysAreAsSetAndFollowAStep() {
        steadily(() -> assertThat(links()).hasSameSizeAs(lab.links())
            .allSatisfy(link -> assertDelay(link, lab.link(link.text("id")).planned().delayUs())));

        lab.link("A", "B").setDelayUs(25_000);

        eventually(() -> {
            assertDelay(network.link("A", "B"), 25_000);
            assertDelay(network.link("B", "A"), 25_000);
        });
    }

    @Test
    void injectedLossShowsOnItsLinkAndDirectionAlone() {
        var lossy = lab.link("A", "C");
        var forth = Flow.of(lab.host("h1"), lab.host("h5"), 0).withRate(2000, 236);
        var back = Flow.of(lab.host("h5"), lab.host("h1"), 0);
        eventually(() -> assertThat(links()).allSatisfy(link -> assertThat(link.number("loss-ppm")).isZero()));
        lossy.setLossPpm(50_000);

        try (var traffic = Traffic.start(LIMIT, forth, back)) {
            steadily(() -> assertThat(links()).allSatisfy(link -> {
                assertThat(link.text("enabled")).as("%s", link).isEqualTo("true");
                if (link.text("id").equals(lossy.id())) {
                    assertThat(link.number("loss-ppm")).as("%s", link).isBetween(30_000L, 70_000L);
                    assertThat(link.number("load-kbps")).as("%s", link).isBetween(1700L, 2600L);
                } else {
                    assertThat(link.number("loss-ppm")).as("%s", link).isZero();
                }
            }));
            assertThat(traffic.stop().of(forth).loss()).as("the loss that the hosts saw").isBetween(0.03, 0.07);
        }
    }

    @Test
    void congestionInAShapedQueueIsSeen() {
        var flood = Flow.of(lab.host("h3"), lab.host("h2"), 0).withRate(2 * SharedLab.SLOW_LINK_KBPS, 1200);

        try (var traffic = Traffic.start(LIMIT, flood)) {
            steadily(() -> {
                var congested = network.link("D", "E");
                assertThat(congested.text("enabled")).as("%s", congested).isEqualTo("true");
                assertThat(congested.number("loss-ppm")).as("%s", congested).isBetween(200_000L, 950_000L);
                assertThat(congested.number("delay-us")).as("%s", congested).isGreaterThan(20_000);
                var free = network.link("E", "D");
                assertThat(free.number("loss-ppm")).as("%s", free).isZero();
                assertThat(free.number("delay-us")).as("%s", free).isLessThan(5000);
            });
            assertThat(traffic.stop().loss()).as("the loss that the hosts saw").isGreaterThan(0.3);
        }
        eventually(() -> assertThat(network.link("D", "E").number("loss-ppm")).isZero());
    }

    @Test
    void readingsTurnStaleWhileMeasurementIsOff() {
        eventually(() -> assertThat(staleMarks()).containsExactly("false", "false", "false", "false"));
        var path = "wayline-openflow:openflow";
        assertThat(restconf.put(path, "{\"" + path + "\":{\"measurement\":false,\"longest-period-ms\":5000}}").status())
            .isIn(201, 204);
        try {
            eventually(() -> assertThat(staleMarks()).containsExactly("true", "true", "true", "true"));
        } finally {
            assertThat(restconf.delete(path).status()).isEqualTo(204);
        }
        eventually(() -> assertThat(staleMarks()).containsOnly("false"));
    }

    private List<String> staleMarks() {
        return network.link("A", "B").list("reading").stream().map(reading -> reading.text("stale")).toList();
    }

    /** Returns the lab's links. Those of an earlier lab may still be listed, as down. */
    private List<Json> links() {
        var ids = lab.links().stream().map(Link::id).toList();
        return network.state().list("link").stream().filter(link -> ids.contains(link.text("id"))).toList();
    }

    private static void assertDelay(Json link, long setUs) {
        long tolerance = Math.max(1500, setUs / 10);
        assertThat(link.number("delay-us")).as("%s", link).isBetween(setUs - tolerance, setUs + tolerance);
    }

    private static void steadily(ThrowingRunnable assertion) {
        await().pollInterval(Duration.ofMillis(500)).during(STEADY).atMost(LIMIT.minusSeconds(10))
            .untilAsserted(assertion);
    }
}
