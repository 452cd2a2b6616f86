/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.result.Segment;
import org.wayline.p4.adapter.device.Condition;
import org.wayline.p4.pipeline.Policies;
import org.wayline.p4.pipeline.Table;
import org.wayline.p4.runtime.Session;
import org.wayline.p4.simulator.Cable;
import org.wayline.p4.simulator.ForeignController;
import org.wayline.p4.simulator.SimulatedSwitch;

/** The adapter with its threads, over gRPC, against two simulated switches. */
class P4AdapterTest {
    private final Recorder reports = new Recorder();

    @Test
    void programsRestoresAndReleasesSwitches() throws Exception {
        try (var one = SimulatedSwitch.start(); var other = SimulatedSwitch.start(); var adapter = new P4Adapter()) {
            final var cable = Cable.between(one, 1, other, 2, Duration.ofMillis(3));
            var both = List.of(Recorder.registration("a", one.target()), Recorder.registration("b", other.target()));
            adapter.register(both);
            var installer = reports.connect(adapter);
            eventually(() -> reports.network().links().stream().filter(Link::up).count() == 2);

            var policy = Recorder.policy("p", "a", "b", null, new Segment.ToNode("b"));
            assertThat(installer.carries(reports.network(), policy)).isTrue();
            installer.update(reports.network(), List.of(policy), List.of());
            eventually(() -> reports.last("p").startsWith("p UP"));
            final var steering = one.entries(Table.POLICIES);
            assertThat(steering).hasSize(1);

            var agents = Policies.bypass(Table.AGENT_POLICIES, policy.match().orElseThrow(), 1);
            assertThat(Session.visit(other.target(), Set.of(Table.AGENT_POLICIES), agents).isComplete()).isTrue();
            cable.setQueueing(Duration.ofMillis(20));
            eventually(() -> reports.network().links().stream().allMatch(link -> link.delayMicros() > 15_000));

            one.restart();
            eventually(() -> one.pipelineLoads() == 1 && one.entries(Table.POLICIES).equals(steering));
            assertThat(other.entries(Table.AGENT_POLICIES)).isEqualTo(agents);

            adapter.register(both.subList(1, 2));
            eventually(() -> one.entries(Table.POLICIES).isEmpty() && reports.network().nodes().size() == 1);
            assertThat(installer.carries(reports.network(), policy)).isFalse();
        }
    }

    @Test
    void standsByWhileAnotherControllerIsThePrimary() throws Exception {
        try (var device = SimulatedSwitch.start(); var adapter = new P4Adapter()) {
            reports.connect(adapter);
            var foreign = ForeignController.occupy(device.target());
            try (foreign) {
                adapter.register(List.of(Recorder.registration("a", device.target())));
                eventually(() -> adapter.views().get().getFirst().condition().state() == Condition.State.STANDBY);
                assertThat(device.pipelineLoads()).isZero();
            }
            eventually(() -> adapter.views().get().getFirst().condition().state() == Condition.State.UP);
        }
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(60)).until(condition);
    }
}
