/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.LinkPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

class BalancedLspTest {
    private static final LspAlgorithm DEFAULT = LspAlgorithm.CATALOG.select(Optional.empty());

    @Test
    void leavesTheCheapestPathOnlyUnderLoadAndOnlyForTheIgpObjective() {
        var graph = triangle(1);
        assertThat(path(graph, "ab", 30, Objective.IGP)).isEqualTo(new LinkPath(List.of("ab"), 1, 1, 0, true));
        assertThat(path(graph, "ab", 70, Objective.IGP)).isEqualTo(new LinkPath(List.of("ac", "cb"), 2, 2, 0, false));
        assertThat(path(graph, "ab", 70, Objective.TE).links()).containsExactly("ab");
        assertThat(path(graph, "ab", 70, Objective.DELAY).links()).containsExactly("ab");
    }

    @Test
    void takesALinkThatIsCostedOutOnlyIfNothingElseFits() {
        var graph = triangle(Link.MAX_METRIC);
        assertThat(path(graph, "ab", 90, Objective.IGP).links()).containsExactly("ab");
        assertThat(path(graph, "ab", 91, Objective.IGP).links()).containsExactly("ac", "cb");
    }

    @Test
    void fillsOneParallelLinkBeforeTheNext() {
        var graph = Fixtures.graph(link("one", "a", "b"), link("two", "a", "b"), link("three", "a", "b"));
        var booked = Reservations.none(graph.network()).plus(Map.of("one", 40L, "two", 80L, "three", 35L));
        assertThat(DEFAULT.find(graph, booked, request(Objective.IGP)).orElseThrow().links()).containsExactly("two");
    }

    private static Graph triangle(long detourMetric) {
        return Fixtures.graph(link("ab", "a", "b"), link("ac", "a", "c"), link("cb", "c", "b").igpMetric(detourMetric));
    }

    private static Link.Builder link(String id, String from, String to) {
        return Fixtures.link(id, from, to, 1).capacityKbps(100);
    }

    private static LinkPath path(Graph graph, String link, long bookedKbps, Objective objective) {
        return Fixtures.found(DEFAULT.compute(graph, Reservations.none(graph.network()).plus(List.of(link), bookedKbps),
            request(objective)));
    }

    private static LspRequest request(Objective objective) {
        return new LspRequest("a", "b", 10, objective, OptionalLong.empty());
    }
}
