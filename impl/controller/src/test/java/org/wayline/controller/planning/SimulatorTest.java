/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.controller.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.controller.intent.ClassProfiles;
import org.wayline.controller.intent.Reconciler;
import org.wayline.controller.intent.Scene;
import org.wayline.controller.network.Survey;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.planning.failure.Failure;

class SimulatorTest {
    private static final Elements NOTHING = new Elements(List.of(), List.of(), List.of());

    @Test
    void aRunThatEndsEarlySaysHowManyFailuresItLacks() {
        assertThat(simulate(Duration.ofHours(1))).satisfies(whole -> {
            assertThat(whole.failureCount()).isEqualTo(2);
            assertThat(whole.warnings()).noneMatch(warning -> warning.contains("failures"));
        });
        assertThat(simulate(Duration.ofNanos(1)).warnings()).anyMatch(warning -> warning.contains("0 of 2 failures"));
    }

    private static Simulated simulate(Duration limit) {
        var network = new Network(List.of(Node.of("a"), Node.of("b")), List.of(Link.builder("ab", "a", "b").build()));
        var scene = Scene.unbooked(Graph.of(network), ClassProfiles.DEFAULTS);
        var survey = new Survey(new Reconciler(scene, Map.of(), Map.of()).rehearse(), Optional.empty(), List.of(),
            Map.of(), List.of());
        var scenario = new Scenario(Set.of(Failure.Kind.NODE), NOTHING,
            new PlannedChange(NOTHING, Map.of(), 1, Optional.empty()), 10, 10, false);
        return Simulator.run(survey, DemandSource.CONFIGURED, scenario, Optional.empty(),
            new Job<>("net", "job", Simulated.class, limit, Runnable::run));
    }
}
