/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.Fixtures.covers;
import static org.wayline.engine.Fixtures.found;
import static org.wayline.engine.Fixtures.graph;
import static org.wayline.engine.Fixtures.link;
import static org.wayline.engine.Fixtures.noPath;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.Fixtures;
import org.wayline.engine.Scenario;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

@StatisticsReport(onFailureOnly = true)
class ReroutingTest {
    private static final LspAlgorithm EXACT = LspAlgorithm.CATALOG.select(Optional.empty());

    @Property(seed = "1", tries = 2000)
    void neverOverbooksAtAnyStep(@ForAll Random random) {
        var network = random.nextBoolean() ? Fixtures.random(random) : Scenario.network(random, false);
        var graph = Graph.of(network);
        var placed = new TreeMap<String, PlacedLsp>();
        for (int i = 0; i < 20; i++) {
            int size = graph.nodeCount();
            int source = random.nextInt(size);
            var request = new LspRequest("n" + source, "n" + (source + 1 + random.nextInt(size - 1)) % size,
                1 + random.nextInt(1 + i / 3), Fixtures.objective(random), Fixtures.delayBound(random),
                Scenario.constraints(random, network, random.nextInt(3) > 0 ? Set.of()
                    : Set.of(Scenario.KINDS.get(random.nextInt(Scenario.KINDS.size())))));
            var plain = EXACT.compute(graph, booked(network, placed.values()), request);
            var outcome = admit(graph, request, List.copyOf(placed.values()));
            if (!(outcome instanceof Outcome.Found<Admission> admitted)) {
                assertThat(outcome).isEqualTo(plain);
                continue;
            }
            var moved = admitted.path().moved();
            assertThat(moved.isEmpty()).isEqualTo(plain instanceof Outcome.Found);
            assertThat(moved).hasSizeLessThanOrEqualTo(Rerouting.MAX_MOVES);
            moved.forEach((name, path) -> place(network, placed, name, placed.get(name).request(), path));
            place(network, placed, "lsp" + i, request, admitted.path().path());
            covers(moved.size(), 0, 1, 2);
        }
    }

    /** Books the new path while the old one, if any, still stands. A link of both counts once. */
    private static void place(Network network, Map<String, PlacedLsp> placed, String name, LspRequest request,
            LinkPath path) {
        var links = Fixtures.links(network, path);
        assertThat(Fixtures.paths(network, request.source(), request.destination())).contains(links);
        var booked = network.links().stream().collect(Collectors.toMap(Link::id, link -> placed.values().stream()
            .filter(lsp -> !lsp.name().equals(name) && lsp.links().contains(link.id()))
            .mapToLong(lsp -> lsp.request().bandwidthKbps()).sum()));
        assertThat(new Scenario(network, booked, request.bandwidthKbps(), request.maxDelayMicros(),
            request.constraints()).faults(List.of(links),
                kbps -> links.stream().collect(Collectors.toMap(link -> link, link -> kbps)))).isEmpty();
        placed.put(name, new PlacedLsp(name, request, path.links()));
    }

    @Test
    void movedLspSharesItsFullFirstLink() {
        var graph = graph(link("in", "s", "a", 0).capacityKbps(6), link("fast", "a", "b", 1).capacityKbps(10),
            link("slow", "a", "b", 5).capacityKbps(6));
        var admission = found(admit(graph, request("a", 8, 9),
            List.of(new PlacedLsp("old", request("s", 6, 9), List.of("in", "fast")))));
        assertThat(admission.path().links()).containsExactly("fast");
        assertThat(admission.moved().get("old").links()).containsExactly("in", "slow");
        assertThat(noPath(admit(graph, request("a", 8, 9),
            List.of(new PlacedLsp("urgent", request("s", 6, 2), List.of("in", "fast"))))).binding())
            .isEqualTo(Constraint.BANDWIDTH);
    }

    @Test
    void movesAnLspOffASiblingIntoTheSameLan() {
        var lan = new Adjacency(OptionalInt.empty(), Optional.empty(), Optional.empty(), Optional.of("lan"));
        var graph = graph(link("ab", "a", "b", 1).capacityKbps(10).adjacency(lan), link("cb", "c", "b", 9),
            link("ac", "a", "c", 1).capacityKbps(10).adjacency(lan), link("spare", "a", "c", 5).capacityKbps(6));
        var old = new LspRequest("a", "c", 6, Objective.DELAY, OptionalLong.empty());
        var admission = found(admit(graph, request("a", 8, 9), List.of(new PlacedLsp("old", old, List.of("ac")))));
        assertThat(admission.moved().get("old").links()).containsExactly("spare");
    }

    @Test
    void movesAnLspToMakeRoomForAMove() {
        var graph = graph(link("x", "a", "b", 1).capacityKbps(10), link("y", "a", "b", 2).capacityKbps(10),
            link("z", "a", "b", 3).capacityKbps(10));
        var placed = List.of(new PlacedLsp("near", request("a", 8, 2), List.of("x")),
            new PlacedLsp("any", request("a", 8, 3), List.of("y")));

        var admission = found(admit(graph, request("a", 8, 1), placed));

        assertThat(admission.moved().keySet()).containsExactly("any", "near");
        assertThat(admission.moved().values()).map(LinkPath::links).containsExactly(List.of("z"), List.of("y"));
    }

    @Test
    void doesNotSwapTwoLspsThatWouldHaveToBreakFirst() {
        var graph = graph(link("x", "a", "b", 1).capacityKbps(10), link("y", "a", "b", 5).capacityKbps(8));
        var placed = List.of(new PlacedLsp("big", request("a", 8, 9), List.of("x")),
            new PlacedLsp("small", request("a", 5, 9), List.of("y")));
        assertThat(noPath(admit(graph, request("a", 5, 9), placed)).nearest()).hasValue(3);
    }

    private static Outcome<Admission> admit(Graph graph, LspRequest request, List<PlacedLsp> placed) {
        return Rerouting.admit(graph, booked(graph.network(), placed), EXACT, request, placed);
    }

    private static Reservations booked(Network network, Collection<PlacedLsp> placed) {
        var reservations = Reservations.none(network);
        for (var lsp : placed) {
            reservations = reservations.plus(lsp.links(), lsp.request().bandwidthKbps());
        }
        return reservations;
    }

    private static LspRequest request(String source, long kbps, long maxDelayMicros) {
        return new LspRequest(source, "b", kbps, Objective.DELAY, OptionalLong.of(maxDelayMicros));
    }
}
