/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.tests.services.TestNetwork.assertRefused;
import static org.wayline.tests.services.TestNetwork.gbps;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wayline.tests.SystemTest;

@SystemTest
class SimulationIT extends WithDemands {
    private static final String SIMULATE = "simulate-failures";

    @Test
    void linkFailuresComeWorstFirstWithTheirIntentsAndTouchNothing() {
        net.create(Kind.SR, "free");
        net.create(Kind.SR, "fast", "max-delay-us", 4000);
        net.create(Kind.SR, "ferry", "headend", "X", "endpoint", "Y");
        final var before = net.read("all");
        var answer = call(SIMULATE);
        assertThat(decimal(part(answer, "present"), "max-utilization")).isEqualTo(1.3);
        var failures = answer.list("failure");
        assertThat(failures).hasSize(7);
        assertThat(failures.getFirst().number("lost-demand-kbps")).isEqualTo(100_000);
        assertThat(failures).map(SimulationIT::summary).containsExactly("X-Y 1.3 [ferry broken]",
            "A-D 1.3 [fast misses-bound]", "D-Z 1.3 [fast misses-bound]", "A-B 2.6 [free moved]",
            "B-Z 2.6 [free moved]", "A-C 1.3 []", "C-Z 1.3 []");
        assertThat(net.read("all")).isEqualTo(before);
    }

    @Test
    void aNodeTakesItsOwnTrafficWithIt() {
        var failures = call(SIMULATE, "each", List.of("node")).list("failure");
        assertThat(summary(failures.getFirst())).isEqualTo("B 2.6 []");
        assertThat(failures).hasSize(7).filteredOn(failure -> "Z".equals(failure.text("name"))).flatMap(failure ->
            Stream.of("lost-demand-kbps", "lost-at-failed-nodes-kbps", "lost-demand-count").map(failure::number)
                .toList()).containsExactly(13_000_000L, 13_000_000L, 3L);
        var worst = call(SIMULATE, "each", List.of("node", "link"), "max-failures", 2);
        assertThat(worst.number("failure-count")).isEqualTo(14);
        assertThat(worst.list("failure")).hasSize(2);
    }

    @Test
    void aGroupOrASetFailsTogether() {
        net.override("A-B", "srlg", List.of(7));
        net.override("C-Z", "srlg", List.of(7));
        assertThat(call(SIMULATE, "each", List.of("srlg")).list("failure")).map(SimulationIT::summary)
            .containsExactly("7 6.5 []");
        var set = call(SIMULATE, "fail-link", List.of("B-A"), "fail-node", List.of("C"), "with-loads", true)
            .list("failure");
        assertThat(set).map(failure -> failure.text("kind")).containsExactly("set");
        assertThat(set.getFirst().number("overloaded-link-count")).isEqualTo(2);
        assertThat(set.getFirst().list("link-load")).filteredOn(link -> link.number("load-kbps") == 13_000_000)
            .map(link -> link.text("id")).containsExactlyInAnyOrderElementsOf(TestNetwork.BY_D);
    }

    @Test
    void aChangeComesBeforeTheFailures() {
        assertThat(changed("drain-link", List.of("Z-B"))).isEqualTo(2.6);
        assertThat(changed("drain-node", List.of("B", "C"))).isEqualTo(6.5);
        assertThat(changed("demand-factor", "1.5")).isEqualTo(1.95);
        assertThat(changed("capacity", List.of(Map.of("link", "A-B", "capacity-kbps", gbps(26)),
            Map.of("link", "Z-B", "capacity-kbps", gbps(20))))).isEqualTo(0.65);
        assertThat(changed("plan", optimize().text("job"))).isEqualTo(0.8);
        assertThat(net.intents(Kind.SR)).isEmpty();
        assertThat(call(SIMULATE, "change", Map.of("drain-node", List.of("C")), "fail-link", List.of("A-B"))
            .list("failure")).map(failure -> decimal(failure, "max-utilization")).containsExactly(6.5);
    }

    @Test
    void badInputNamesTheField() {
        assertRefused(tryCall(SIMULATE, "fail-link", List.of("a-b")), "fail-link", "did you mean 'A-B'?");
        assertRefused(tryCall(SIMULATE, "fail-node", List.of("Q")), "fail-node", "'Q'");
        assertRefused(tryCall(SIMULATE, "fail-srlg", List.of(99)), "fail-srlg", "99");
        assertRefused(tryCall(SIMULATE, "change", Map.of("drain-link", List.of("A-Z"))), "drain-link", "A-Z");
        assertRefused(tryCall(SIMULATE, "change", Map.of("plan", "lost")), "plan", "lost");
    }

    private double changed(String leaf, Object value) {
        var answer = call(SIMULATE, "change", Map.of(leaf, value));
        assertThat(answer.list("failure")).isEmpty();
        return decimal(part(answer, "changed"), "max-utilization");
    }

    private static Json part(Json answer, String container) {
        return new Json(answer.object().getAsJsonObject(container));
    }

    private static String summary(Json failure) {
        return failure.text("name") + " " + decimal(failure, "max-utilization") + " " + failure.list("affected-intent")
            .stream().map(intent -> intent.text("name") + " " + intent.text("effect")).toList();
    }
}
