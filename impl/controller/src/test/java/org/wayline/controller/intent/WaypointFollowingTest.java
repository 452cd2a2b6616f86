/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayline.api.device.Aggregate;
import org.wayline.api.device.LinkTelemetry;
import org.wayline.api.device.Observation;
import org.wayline.api.intent.IntentId;
import org.wayline.api.intent.IntentKind;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Segment;

/** Two ways from a to z: the IGP's over b, and a longer and far slower one over c. Both carry no other policy. */
class WaypointFollowingTest {
    private static final IntentId SR = new IntentId(IntentKind.SR_POLICY, "sr");
    private static final Segment DETOUR = new Segment.ToNode("c");

    private final Simulation network = new Simulation(1, List.of(Simulation.link("a", "b", 0),
        Simulation.link("b", "z", 0), Simulation.link("a", "c", 200_000).toBuilder().igpMetric(2).build(),
        Simulation.link("c", "z", 0)));

    @ParameterizedTest
    @ValueSource(strings = {"waypoints", "bandwidth", "waypoints:alpha=1,beta=50,rounds=2"})
    void leavesCongestionByItsOwnMeasureAndNotByDelay(String algorithm) {
        network.reconciler.admit(SR, intent(algorithm), false);
        assertThat(network.run(60)).isZero();
        assertThat(segments()).doesNotContain(DETOUR);

        network.crossKbps.put("a-b", 8_000L);
        assertThat(network.run(200)).isOne();
        assertThat(segments()).contains(DETOUR);
        assertThat(((Standing.Placed) network.reconciler.get(SR).orElseThrow().standing()).movedBecause().orElseThrow())
            .startsWith("its path weighed ");
    }

    @Test
    void aNewPolicySeesTheMeasuredLoad() {
        network.crossKbps.put("a-b", 8_000L);
        network.run(10);
        network.reconciler.admit(SR, intent("waypoints"), false);
        assertThat(segments()).contains(DETOUR);
    }

    @Test
    void doesNotFleeFromItsOwnTraffic() {
        network.reconciler.admit(SR, intent("waypoints"), false);
        for (int second = 0; second < 100; second += 2) {
            var now = Instant.ofEpochSecond(second);
            var load = new LinkTelemetry(Map.of(LinkTelemetry.Quantity.LOAD,
                new LinkTelemetry.Reading(8_000, "model", now, false)));
            var graph = network.reconciler.scene().graph();
            network.reconciler.observe(graph, new Observation("model", graph.network(),
                Map.of("a-b", load, "b-z", load), List.of(), Map.of(new Aggregate(SR, Optional.empty()), 8_000L),
                Optional.empty(), List.of()), now);
            assertThat(segments()).doesNotContain(DETOUR);
        }
    }

    private List<Segment> segments() {
        return network.routes(SR).getFirst().segments();
    }

    private static SrIntent intent(String algorithm) {
        return new SrIntent(new SrRequest("a", "z", Objective.DELAY, OptionalLong.empty(), OptionalInt.empty()),
            Optional.of(algorithm), OptionalLong.empty(), Optional.empty());
    }
}
