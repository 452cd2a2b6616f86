/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayline.tests.SystemTest;

/** Each constraint reaches the engine from RESTCONF, is stored, and is kept true. */
@SystemTest
class ConstraintsIT extends OnThreeWays {
    private static final Map<List<String>, Long> DELAYS =
        Map.of(TestNetwork.BY_B, 20_000L, TestNetwork.BY_C, 12_000L, TestNetwork.BY_D, 4000L);

    static Stream<Arguments> constraints() {
        return Stream.of(Arguments.of("exclude-any", 1, TestNetwork.BY_C),
            Arguments.of("include-any", 6, TestNetwork.BY_C), Arguments.of("include-all", 6, TestNetwork.BY_D),
            Arguments.of("exclude-node", List.of("B", "C"), TestNetwork.BY_D),
            Arguments.of("exclude-link", List.of("B-Z"), TestNetwork.BY_C),
            Arguments.of("exclude-srlg", List.of(7), TestNetwork.BY_C),
            Arguments.of("waypoint", List.of("D"), TestNetwork.BY_D), Arguments.of("max-te-cost", 5, TestNetwork.BY_C));
    }

    @ParameterizedTest
    @MethodSource("constraints")
    void aConstraintChoosesTheWayAndIsStored(String leaf, Object value, List<String> way) {
        net.override("A-B", "affinity", 1, "srlg", List.of(7, 8));
        TestNetwork.BY_C.forEach(link -> net.override(link, "affinity", 2));
        TestNetwork.BY_D.forEach(link -> net.override(link, "affinity", 6));

        assertThat(net.create(Kind.LSP, "one", leaf, value).hops()).isEqualTo(way);
        assertThat(net.create(Kind.SR, "one", leaf, value).number("delay-us")).isEqualTo(DELAYS.get(way));
        assertThat(List.of(Kind.SR, Kind.LSP)).allMatch(kind -> net.configured(kind).getFirst().has(leaf));
    }

    @ParameterizedTest
    @CsvSource({"max-hops, 1, hops, 2", "max-loss-ppm, 199, loss, 200", "max-igp-cost, 19, igp-cost, 20"})
    void noPathNamesTheBoundAndItsNearestValue(String leaf, int bound, String constraint, long nearest) {
        for (var kind : List.of(Kind.SR, Kind.LSP)) {
            assertNoPath(net.compute(kind, leaf, bound), constraint, nearest, "no path");
        }
    }

    @Test
    void anIntentLeavesALinkThatJoinsAnExcludedGroup() {
        net.create(Kind.LSP, "one", "exclude-srlg", List.of(7));
        net.override("B-Z", "srlg", List.of(7));

        TestNetwork.eventually(() -> assertThat(net.intent(Kind.LSP, "one").hops()).isEqualTo(TestNetwork.BY_C));
    }

    @Test
    void anSrPolicyBooksItsEcmpShares() {
        TestNetwork.BY_C.forEach(link -> net.override(link, "igp-metric", 10));

        assertThat(net.create(Kind.SR, "one", "bandwidth-kbps", TestNetwork.gbps(4)).segments()).containsExactly("Z");
        assertThat(net.reservedGbps()).isEqualTo(Map.of("A-B", 2d, "B-Z", 2d, "A-C", 2d, "C-Z", 2d));
    }
}
