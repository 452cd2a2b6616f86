/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.cdsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.request.ChainSettings;
import org.wayline.api.result.ChainPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.chain.ChainAlgorithm;
import org.wayline.engine.chain.ChainScene;
import org.wayline.engine.chain.ExactChain;
import org.wayline.engine.chain.catalog.ChainAlgorithms;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** On the line a-b-c-d, with a spur from b to x. The tables pick the f at b, and the optimum the f beside the g. */
@Tag("chain")
class CdspTest {
    private static final ChainSettings STRICT = new ChainSettings(1, 1, 0.5, 0.5, 2, 1);
    private static final ChainSettings LAX = new ChainSettings(1, 1, 0.5, 0.5, 2, 100);

    private final Graph graph = graph();
    private final DefaultTables tables = DefaultTables.of(graph, LAX);
    private final ChainAlgorithm cdsp = ChainAlgorithms.select(Optional.of("cdsp"), tables);

    @Test
    void aDefaultPathStandsUntilItCostsTooMuch() {
        var usual = path(scene(LAX), request(0, false, "f", "g"));
        assertThat(usual.forward().instances()).containsExactly("f-b", "g-x");
        assertThat(usual.forward().links()).containsExactly("ab", "bx", "xb", "bc", "cd");
        assertThat(usual.proven()).isFalse();
        var corrected = path(scene(STRICT), request(0, false, "f", "g"));
        assertThat(corrected.forward().instances()).containsExactly("f-x", "g-x");
        assertThat(corrected.forward().cost()).isLessThan(usual.forward().cost());
        assertThat(corrected.proven()).isTrue();
    }

    @Test
    void statisticsComeFromAdmissionsAloneAndOutliveTheTables() {
        var request = request(0, false, "f", "g");
        var usual = path(scene(LAX), request);
        var watched = scene(new ChainSettings(1, 1, 0.5, 0.5, 2, 1.01));
        for (int count = 0; count < Statistics.ENOUGH; count++) {
            assertThat(path(watched, request)).isNotEqualTo(usual);
            cdsp.admitted(watched, request, usual);
        }
        var later = ChainAlgorithms.select(Optional.of("cdsp"), tables.next(graph, watched.settings()));
        assertThat(Fixtures.found(later.compute(watched, request))).isEqualTo(usual);
    }

    @Test
    void aFullInstanceOrLinkOrABrokenBoundIsCorrected() {
        var full = new ChainScene(graph, Reservations.none(graph.network()), Map.of("f-b", 1), LAX);
        assertThat(path(full, request(0, false, "f")).forward().instances()).containsExactly("f-x");
        var booked = new ChainScene(graph, Reservations.none(graph.network()).plus(List.of("cd"), 10_000_000),
            Map.of(), LAX);
        assertThat(path(booked, request(1, false, "f")).forward().links()).containsExactly("ab", "bc", "slow");
        assertThat(path(scene(LAX), request(0, false, "f", "g").within(OptionalLong.of(13_000))).forward().instances())
            .containsExactly("f-x", "g-x");
    }

    @Test
    void returnTrafficStaysOnTheTablesOnlyIfTheyLeadToTheSameInstances() {
        var same = path(scene(LAX), request(0, true, "f"));
        assertThat(same.proven()).isFalse();
        assertThat(same.back().orElseThrow().links()).containsExactly("dc", "cb", "ba");
        var other = path(scene(LAX), request(0, true, "f", "g"));
        assertThat(other.forward().instances()).containsExactly("f-x", "g-x");
        assertThat(other.back().orElseThrow().instances()).containsExactly("g-x", "f-x");
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThat(Fixtures.noPath(cdsp.compute(scene(LAX), request(0, false, "f", "nat"))).reason()).contains("nat");
        assertThatThrownBy(() -> cdsp.compute(scene(LAX), new ChainRequest("a", "nowhere", List.of("f"),
            ChainObjective.COST, OptionalLong.empty(), 0, false))).hasMessageContaining("nowhere");
        assertThatThrownBy(() -> ChainAlgorithms.select(Optional.of("magic"), tables))
            .isInstanceOf(InvalidInputException.class).hasMessageContaining("magic");
        assertThat(ChainAlgorithms.select(Optional.empty(), tables)).isInstanceOf(ExactChain.class);
    }

    private ChainPath path(ChainScene scene, ChainRequest request) {
        return Fixtures.found(cdsp.compute(scene, request));
    }

    private ChainScene scene(ChainSettings settings) {
        return new ChainScene(graph, Reservations.none(graph.network()), Map.of(), settings);
    }

    private static ChainRequest request(long kbps, boolean symmetric, String... functions) {
        return new ChainRequest("a", "d", List.of(functions), ChainObjective.DELAY, OptionalLong.empty(), kbps,
            symmetric);
    }

    private static Graph graph() {
        var links = Stream.of("ab", "ba", "bc", "cb", "cd", "dc", "bx", "xb").map(id ->
            Fixtures.link(id, id.substring(0, 1), id.substring(1), id.contains("x") ? 5000 : 1000));
        var plain = Fixtures.graph(Stream.concat(links, Stream.of(Fixtures.link("slow", "c", "d", 2000)))
            .toArray(Link.Builder[]::new)).network();
        return Graph.of(new Network(plain.nodes(), plain.links(), List.of(
            new Instance("f-b", "f", "b", OptionalLong.of(1), 2000, InstanceAccess.UNKNOWN, Optional.empty()),
            Instance.of("f-x", "f", "x"), Instance.of("g-x", "g", "x"))));
    }
}
