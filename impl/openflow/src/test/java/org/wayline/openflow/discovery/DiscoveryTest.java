/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.openflow.discovery.Simulation.HOST_PORT;
import static org.wayline.openflow.discovery.Simulation.port;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.openflow.fabric.Switch;

/** Finding and losing switches and links, on a triangle. */
class DiscoveryTest {
    private final Simulation lab = triangle(Optional.empty());

    static Simulation triangle(Optional<Network> lastKnown) {
        return new Simulation(lastKnown).cable(1, 2, 2).cable(2, 3, 50).cable(1, 3, 0);
    }

    @Test
    void networkAppearsWithTheFirstSwitchAndPortsAreUnknownUntilProbed() {
        lab.run(30);
        assertThat(lab.reports).isEmpty();

        lab.connect(1, 2, 3);
        lab.run(1);
        assertThat(lab.fabric.wires()).hasSize(6).containsEntry(port(2, 3), port(3, 2));
        assertThat(role(1, 2)).isEqualTo(Switch.Role.TRUNK);
        assertThat(role(1, HOST_PORT)).isEqualTo(Switch.Role.UNKNOWN);
        assertThat(lab.fabric.settled()).isFalse();

        lab.run(2);
        assertThat(role(1, HOST_PORT)).isEqualTo(Switch.Role.EDGE);
        assertThat(lab.fabric.settled()).isTrue();
        assertThat(lab.link(1, 2).capacityKbps()).isEqualTo(100_000);
        assertThat(lab.reports.getLast().network().nodes()).allMatch(node -> node.maxSids().orElse(0) == 3);
    }

    @Test
    void portStatusActsInOneStepAndTheLinkIsForgottenLater() {
        settle();
        lab.setPort(1, 2, false);
        lab.run(0.025);
        assertThat(List.of(lab.link(1, 2), lab.link(2, 1))).noneMatch(Link::up);
        assertThat(lab.fabric.wires()).hasSize(4);

        lab.run(290);
        assertThat(lab.reading(1, 2, LinkTelemetry.Quantity.DELAY).stale()).isTrue();
        lab.run(11);
        assertThat(lab.reports.getLast().network().links()).hasSize(4);

        lab.setPort(1, 2, true);
        lab.run(1);
        assertThat(lab.fabric.wires()).hasSize(6);
    }

    @Test
    void silentLinkGoesDownInOneDirectionAndReturnsWithoutLoss() {
        settle();
        lab.cables.get(port(1, 2)).loss = 1;
        lab.run(2);
        assertThat(lab.link(1, 2).up()).isFalse();
        assertThat(lab.link(2, 1).up()).isTrue();
        assertThat(role(1, 2)).isEqualTo(Switch.Role.TRUNK);

        lab.cables.get(port(1, 2)).loss = 0;
        lab.run(12);
        assertThat(lab.link(1, 2)).matches(link -> link.up() && link.lossPpm() == 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 0.75})
    void lossIsNotSilence(double loss) {
        settle();
        lab.cables.get(port(1, 2)).loss = loss;
        lab.run(600);
        assertThat(lab.reports).allMatch(report -> report.network().links().stream().allMatch(Link::up));
    }

    @Test
    @Tag("faults")
    void stalledSwitchesTakeNoLinkDown() {
        settle();
        lab.stalled = true;
        lab.run(2.5);
        lab.stalled = false;
        lab.run(20);
        assertThat(lab.reports).allMatch(report -> report.network().links().stream()
            .allMatch(link -> link.up() && link.lossPpm() == 0));
    }

    @Test
    void recordedForgedAndReflectedProbesMakeNoLink() {
        settle();
        lab.toHosts.clear();
        lab.run(2.9);
        var recorded = lab.toHosts.stream().filter(frame -> frame[26] == '1').toList();
        assertThat(recorded).hasSizeGreaterThanOrEqualTo(3);
        for (var probe : recorded) {
            var forged = probe.clone();
            forged[26] = '2';
            lab.inject(port(3, HOST_PORT), forged);
            lab.inject(port(1, HOST_PORT), probe);
            lab.inject(port(3, HOST_PORT), probe);
            lab.inject(port(3, HOST_PORT), probe);
        }
        lab.run(10);

        assertThat(lab.reports.getLast().network().links()).hasSize(6);
        assertThat(role(3, HOST_PORT)).isEqualTo(Switch.Role.EDGE);
        assertThat(lab.overview.rejectedProbes()).hasSize(3).allSatisfy((reason, count) ->
            assertThat(count).isGreaterThanOrEqualTo(recorded.size()));
    }

    @Test
    void damagedFramesDoNoHarm() {
        settle();
        var random = new SplittableRandom(3);
        var probe = lab.toHosts.getLast();
        for (int i = 0; i < 20_000; i++) {
            var frame = Arrays.copyOf(i % 2 == 0 ? probe : HostsTest.arp(i, "10.0.0.1"), random.nextInt(90));
            if (frame.length > 0) {
                frame[random.nextInt(frame.length)] ^= (byte) random.nextInt(1, 256);
            }
            lab.inject(port(1, HOST_PORT), frame);
        }
        lab.run(1);
        assertThat(lab.fabric.wires()).hasSize(6);
    }

    @Test
    void restartReportsNothingMissingUntilRediscoveryHasHadItsTime() {
        settle();
        var before = lab.reports.getLast().network();
        var restarted = triangle(Optional.of(before));
        restarted.connect(1, 2);
        restarted.run(15);
        assertThat(restarted.fabric.settled()).isFalse();
        assertThat(restarted.reports).isNotEmpty().allSatisfy(report -> {
            assertThat(report.stale()).isPresent();
            assertThat(report.network().links()).hasSize(6).allMatch(link -> link.up()
                && Math.abs(link.delayMicros() - before.link(link.id()).orElseThrow().delayMicros()) < 500);
        });

        restarted.run(6);
        assertThat(restarted.fabric.settled()).isTrue();
        assertThat(restarted.reports.getLast().stale()).isEmpty();
        assertThat(restarted.reports.getLast().network().links()).hasSize(6).filteredOn(Link::up).hasSize(2);
    }

    @Test
    void restartSettlesAsSoonAsAllIsFound() {
        settle();
        var restarted = triangle(Optional.of(lab.reports.getLast().network()));
        restarted.connect(1, 2, 3);
        restarted.run(3);
        assertThat(restarted.fabric.settled()).isTrue();
    }

    @Test
    void disconnectedSwitchLosesItsLinksAndReturnsAsANewConnection() {
        settle();
        final long connection = lab.fabric.switches().get("openflow:3").connection();
        lab.tell(new Event.Disconnected("openflow:3"));
        lab.run(0.025);
        assertThat(lab.fabric.wires()).hasSize(2);
        assertThat(lab.reports.getLast().warnings()).containsExactly("switch openflow:3 is not connected");

        lab.connect(3);
        lab.run(1);
        assertThat(lab.fabric.wires()).hasSize(6);
        assertThat(lab.fabric.switches().get("openflow:3").connection()).isNotEqualTo(connection);
    }

    @Test
    void portTowardsAnAbsentSwitchIsNotTakenForAnEdge() {
        settle();
        var restarted = triangle(Optional.of(lab.reports.getLast().network()));
        restarted.connect(1, 2);
        restarted.run(15);
        assertThat(restarted.fabric.switches().get("openflow:1").ports())
            .containsEntry(3L, Switch.Role.UNKNOWN).containsEntry(2L, Switch.Role.TRUNK);
        restarted.connect(3);
        for (int step = 0; step < 120; step++) {
            restarted.run(0.025);
            assertThat(restarted.fabric.switches().get("openflow:2").ports().get(3L)).isNotEqualTo(Switch.Role.EDGE);
        }

        lab.tell(new Event.Disconnected("openflow:3"));
        lab.tell(new Event.Disconnected("openflow:1"));
        lab.connect(1);
        lab.run(60);
        assertThat(role(1, 3)).isEqualTo(Switch.Role.UNKNOWN);
    }

    @Test
    void briefAbsenceKeepsEdgePortsAndALongOneDoesNot() {
        settle();
        for (int seconds : new int[] {3, 30}) {
            lab.tell(new Event.Disconnected("openflow:3"));
            lab.run(seconds);
            lab.connect(3);
            lab.run(0.025);
            assertThat(role(3, HOST_PORT)).isEqualTo(seconds == 3 ? Switch.Role.EDGE : Switch.Role.UNKNOWN);
        }
    }

    private void settle() {
        lab.connect(1, 2, 3);
        lab.run(12);
    }

    private Switch.Role role(int node, long number) {
        return lab.fabric.switches().get("openflow:" + node).ports().get(number);
    }
}
