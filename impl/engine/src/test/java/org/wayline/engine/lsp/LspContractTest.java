/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.Scenario;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** What holds for every algorithm in the catalogue, judged by brute force. */
@StatisticsReport(onFailureOnly = true)
class LspContractTest {
    @Property(seed = "1", tries = 3000)
    void meetsTheRequestOrSaysWhyNot(@ForAll Random random) {
        var scenario = Scenario.random(random);
        var network = scenario.network();
        var request = new LspRequest(Fixtures.FROM, Fixtures.TO, scenario.kbps(), Fixtures.objective(random),
            scenario.maxDelayMicros(), scenario.constraints());
        var paths = Fixtures.paths(network, Fixtures.FROM, Fixtures.TO);
        var valid = paths.stream().filter(path -> faults(scenario, path).isEmpty()).toList();
        for (var name : LspAlgorithm.CATALOG.names()) {
            var algorithm = LspAlgorithm.CATALOG.select(Optional.of(name));
            var graph = Graph.of(network);
            teach(algorithm, graph, random);
            var outcome = algorithm.compute(graph, scenario.reservations(), request);
            assertThat(algorithm.compute(graph, scenario.reservations(), request)).as(name).isEqualTo(outcome);
            var found = algorithm.find(graph, scenario.reservations(), request);
            if (found.isPresent()) {
                assertThat(Fixtures.found(outcome)).as(name).isEqualTo(found.orElseThrow());
                checkPath(name, network, request, found.orElseThrow(), valid);
            } else if (valid.isEmpty()) {
                assertThat(Fixtures.noPath(outcome)).as(name).isEqualTo(LspAlgorithm.CATALOG
                    .select(Optional.of("exact")).compute(graph, scenario.reservations(), request));
            } else {
                assertThat(name).isEqualTo("pooa");
                assertThat(Fixtures.noPath(outcome).reason()).contains("pooa tries only");
            }
        }
        Fixtures.covers(Math.min(2, valid.size()), 0, 1, 2);
    }

    @Test
    void anUnknownNodeIsInvalidInput() {
        var graph = Fixtures.graph(Fixtures.link("ab", "a", "b", 1));
        var none = Reservations.none(graph.network());
        var astray = new LspRequest("a", "b", 1, Objective.IGP, OptionalLong.empty(),
            Constraints.builder().waypoints(List.of("nowhere")).build());
        for (var name : LspAlgorithm.CATALOG.names()) {
            for (var request : List.of(astray, new LspRequest("a", "nowhere", 1, Objective.IGP, OptionalLong.of(5)))) {
                assertThatThrownBy(() -> LspAlgorithm.CATALOG.select(Optional.of(name)).compute(graph, none, request))
                    .as(name).isInstanceOf(InvalidInputException.class).hasMessageContaining("nowhere");
            }
        }
    }

    private static void checkPath(String name, Network network, LspRequest request, LinkPath path,
            List<List<Link>> valid) {
        var links = Fixtures.links(network, path);
        assertThat(valid).as(name).contains(links);
        assertThat(path.cost()).as(name).isEqualTo(Fixtures.sum(links, request.objective()));
        assertThat(path.delayMicros()).as(name).isEqualTo(Fixtures.sum(links, Objective.DELAY));
        if (path.proven()) {
            assertThat(valid).as(name).allMatch(other -> Fixtures.sum(other, request.objective()) >= path.cost());
        }
        if ("balanced".equals(name) && request.objective() != Objective.IGP) {
            assertThat(path.proven()).isTrue();
        }
        if ("cspf".equals(name) || "wsp".equals(name)) {
            assertThat(valid).as(name).allMatch(other -> other.size() >= links.size());
        }
    }

    private static void teach(LspAlgorithm algorithm, Graph graph, Random random) {
        var none = Reservations.none(graph.network());
        for (int i = random.nextInt(20); i > 0; i--) {
            var request = new LspRequest(random.nextInt(4) == 0 ? "n2" : Fixtures.FROM, Fixtures.TO, 1, Objective.IGP,
                OptionalLong.empty());
            algorithm.find(graph, none, request)
                .ifPresent(path -> algorithm.admitted(graph, none, request, path.links()));
        }
    }

    private static Map<Constraint, Long> faults(Scenario scenario, List<Link> path) {
        return scenario.faults(List.of(path),
            kbps -> path.stream().collect(Collectors.toMap(link -> link, link -> kbps)));
    }
}
