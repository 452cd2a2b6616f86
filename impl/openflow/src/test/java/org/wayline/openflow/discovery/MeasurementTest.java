/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.openflow.discovery.Simulation.port;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.network.Link;

/** Measurements against what simulated links are set to do, through a noisy and biased control channel. */
class MeasurementTest {
    private final Simulation lab = DiscoveryTest.triangle(Optional.empty());
    private final Simulation.Cable slow = lab.cables.get(port(2, 3));

    @BeforeEach
    void settle() {
        lab.noiseMs = 8;
        lab.connect(1, 2, 3);
        lab.run(15);
        lab.reports.clear();
    }

    @Test
    void delayIsRightThroughNoiseAndFollowsAStep() {
        lab.run(60);
        assertThat(history(1, 2)).allMatch(link -> Math.abs(link.delayMicros() - 2000) <= 1500);
        assertThat(history(3, 2)).allMatch(link -> Math.abs(link.delayMicros() - 50_000) <= 1500);
        assertThat(history(1, 3)).allMatch(link -> link.delayMicros() <= 1500);

        lab.cables.get(port(1, 2)).delayMs = 30;
        lab.run(6);
        assertThat(lab.link(1, 2).delayMicros()).isBetween(28_500L, 31_500L);
        assertThat(lab.link(2, 1).delayMicros()).isBetween(500L, 3500L);
    }

    @Test
    void burstsOnALongCleanLinkAreNoLoss() {
        var random = new SplittableRandom(5);
        for (int i = 0; i < 400; i++) {
            slow.packetsPerMs = random.nextBoolean() ? 0 : random.nextInt(10);
            lab.run(random.nextDouble(0.6));
        }
        assertThat(history(2, 3)).hasSizeGreaterThan(20).allMatch(link -> link.lossPpm() == 0);
    }

    @Test
    void lossShowsInItsDirectionAndEnds() {
        slow.packetsPerMs = 1;
        slow.loss = 0.05;
        lab.run(15);
        lab.reports.clear();
        lab.run(60);
        assertThat(history(2, 3)).allMatch(link -> link.lossPpm() >= 30_000 && link.lossPpm() <= 70_000);
        assertThat(history(3, 2)).allMatch(link -> link.lossPpm() == 0);
        assertThat(lab.reading(2, 3, LinkTelemetry.Quantity.LOAD).value()).isBetween(7900L, 8400L);

        slow.loss = 0;
        lab.run(15);
        assertThat(lab.link(2, 3).lossPpm()).isZero();
    }

    @Test
    void lossOnAnIdleLinkIsFoundByProbingHarder() {
        slow.loss = 0.05;
        lab.run(60);
        assertThat(lab.link(2, 3).lossPpm()).isBetween(30_000L, 70_000L);
    }

    @Test
    void queueThatDropsOnlyLargeFramesIsSeen() {
        slow.packetsPerMs = 1;
        slow.queueLoss = 0.5;
        slow.smallestQueuedBytes = 1000;
        lab.run(20);
        assertThat(lab.link(2, 3).lossPpm()).isBetween(350_000L, 650_000L);
        assertThat(lab.reading(2, 3, LinkTelemetry.Quantity.LOSS).method()).isEqualTo("probe");
    }

    @Test
    void resetOfOneCounterIsNoLoss() {
        slow.packetsPerMs = 1;
        lab.run(10);
        slow.received = 0;
        lab.run(20);
        assertThat(history(2, 3)).allMatch(link -> link.lossPpm() == 0);
        assertThat(lab.reading(2, 3, LinkTelemetry.Quantity.LOSS).stale()).isFalse();
    }

    @Test
    void probingIsBoundedWhenEveryLinkIsBad() {
        var mesh = new Simulation(Optional.empty());
        IntStream.rangeClosed(1, 8).forEach(one -> IntStream.range(1, one).forEach(other -> mesh.cable(one, other, 1)));
        mesh.connect(IntStream.rangeClosed(1, 8).toArray());
        mesh.run(5);
        mesh.cables.values().forEach(cable -> cable.loss = 0.2);
        mesh.probesSent = 0;
        mesh.run(20);
        assertThat(mesh.probesSent / 20).as("probes a second on 56 links").isBetween(300L, 620L);
    }

    private List<Link> history(int from, int to) {
        assertThat(lab.reports).isNotEmpty();
        return lab.reports.stream().map(report -> report.network().link(port(from, to).id()).orElseThrow()).toList();
    }
}
