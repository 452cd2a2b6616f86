/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayline.tests.Controller;
import org.wayline.tests.SystemTest;

@SystemTest
class SrPolicyIT extends OnThreeWays {
    @ParameterizedTest
    @CsvSource({
        "igp, , Z, 20, 20000", "igp, 20000, Z, 20, 20000", "igp, 19999, C Z, 30, 12000", "igp, 11999, D Z, 60, 4000",
        "delay, , D Z, 4000, 4000", "te, , C Z, 4, 12000"})
    void findsTheCheapestListWithinTheBound(String objective, Integer bound, String stops, long cost, long delay) {
        var answer = net.compute(Kind.SR, "objective", objective, "max-delay-us", bound);
        // A single link is reached by a node segment or an adjacency segment alike.
        assertThat(answer.segments()).map(segment -> segment.substring(segment.length() - 1))
            .containsExactly(stops.split(" "));
        assertThat(answer.number("cost")).isEqualTo(cost);
        assertThat(answer.number("delay-us")).isEqualTo(delay);
    }

    @Test
    void theDelayIsThatOfTheSlowestEcmpBranch() {
        net.override("A-D", "igp-metric", 10);
        net.override("D-Z", "igp-metric", 10);
        var spread = net.compute(Kind.SR);
        assertThat(spread.segments()).containsExactly("Z");
        assertThat(spread.number("delay-us")).isEqualTo(20_000);
        var pinned = net.compute(Kind.SR, "max-delay-us", 19_999);
        assertThat(pinned.segments()).hasSize(2);
        assertThat(List.of(pinned.number("cost"), pinned.number("delay-us"))).containsExactly(20L, 4000L);
    }

    @Test
    void anAdjacencySegmentPicksOneOfTwoParallelLinks(Controller controller) {
        try (var parallel = TestNetwork.of(controller, """
                id,from,to,igp-metric,delay-us
                slow,A,B,10,9000
                fast,A,B,10,1000
                on,B,C,10,1000
                last,C,Z,10,1000
                """)) {
            assertThat(parallel.compute(Kind.SR).number("delay-us")).isEqualTo(11_000);
            assertThat(parallel.compute(Kind.SR, "max-delay-us", 3000).list("segment"))
                .containsExactly(Json.of("index", 0, "link", "fast"), Json.of("index", 1, "node", "Z"));
        }
    }

    @Test
    void noPathNamesTheNearestDelay() {
        assertNoPath(net.compute(Kind.SR, "max-delay-us", 3999), "delay", 4000, "4 ms");
    }

    @Test
    void noPathNamesBothWaysOutOfATightSidLimit() {
        var answer = net.compute(Kind.SR, "max-delay-us", 12_000, "max-sids", 1);
        assertThat(answer.text("reason")).contains("20 ms", "1 SID", "2 SIDs");
        assertThat(Map.entry(answer.text("binding-constraint"), answer.number("nearest-value")))
            .isIn(Map.entry("sids", 2L), Map.entry("delay", 20_000L));
    }

    @Test
    void theHeadendsOwnLimitApplies() {
        net.create(Kind.SR, "two", "max-delay-us", 12_000, "max-sids", 5, "color", 100);
        assertThat(net.configured(Kind.SR).getFirst().number("color")).isEqualTo(100);
        net.put("node-override", "id", "A", Json.of("max-sids", 1));
        TestNetwork.eventually(() -> assertThat(net.intent(Kind.SR, "two").text("state")).isEqualTo("no-path"));
    }
}
