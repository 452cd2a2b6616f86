/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** Holds each published rule against brute force, with JGraphT's maximum flow to tell the critical links. */
@StatisticsReport(onFailureOnly = true)
class BaselinesTest {
    private static final LspRequest REQUEST = request(Fixtures.FROM, Fixtures.TO);

    @Property(seed = "1", tries = 500)
    void aLinkIsCriticalIfABookingOnItLowersTheMaximumFlow(@ForAll Random random) {
        var network = Fixtures.random(random);
        var graph = Graph.of(network);
        var found = CriticalLinks.of(graph, Reservations.none(network), new Pair(0, 1));
        assertThat(found.stream().mapToObj(graph::link))
            .containsExactlyInAnyOrderElementsOf(critical(network, REQUEST));
        Fixtures.covers(Math.min(3, found.cardinality()), 0, 1, 3);
    }

    @Property(seed = "1", tries = 1000)
    void wspTakesTheWidestOfTheShortest(@ForAll Random random) {
        var network = Fixtures.random(random);
        check(new WidestShortest(), Graph.of(network), path -> 100 * path.size() - width(path));
    }

    @Property(seed = "1", tries = 500)
    void miraCrossesTheFewestCriticalLinksOfOtherPairs(@ForAll Random random) {
        var network = Fixtures.random(random);
        var graph = Graph.of(network);
        var mira = new Mira();
        var others = List.of(request("n2", Fixtures.TO), request(Fixtures.FROM, "n2"));
        Stream.concat(others.stream(), Stream.of(REQUEST))
            .forEach(request -> mira.admitted(graph, Reservations.none(network), request, List.of()));
        var critical = others.stream().flatMap(request -> critical(network, request).stream()).toList();
        check(mira, graph, path -> 100 * critical.stream().filter(path::contains).count() + path.size());
    }

    @Property(seed = "1", tries = 500)
    void aLearningPooaTakesTheBestFeedback(@ForAll Random random) {
        var network = Fixtures.random(random);
        if (Fixtures.paths(network, Fixtures.FROM, Fixtures.TO).size() <= Pooa.PATHS) {
            var critical = critical(network, REQUEST);
            check(new Pooa(), Graph.of(network),
                path -> -width(path) / (1.0 + path.stream().filter(critical::contains).count()));
        }
    }

    @Test
    void pooaLearnsFromAdmissionsAloneAndForgetsWithTheTopology() {
        var narrow = Fixtures.link("narrow", Fixtures.FROM, Fixtures.TO, 1).capacityKbps(50);
        var wide = Fixtures.link("wide", Fixtures.FROM, Fixtures.TO, 1).capacityKbps(100).igpMetric(2);
        var graph = Fixtures.graph(narrow, wide);
        var pooa = new Pooa();
        var none = Reservations.none(graph.network());
        var loaded = none.plus(List.of("wide"), 80);
        // The first admission changes the order, and it must then hold for as many as there may be paths.
        for (int i = 0; i <= Pooa.PATHS; i++) {
            assertThat(links(pooa, graph, loaded)).containsExactly("narrow");
            pooa.admitted(graph, none, REQUEST, links(pooa, graph, none));
        }
        assertThat(links(pooa, graph, loaded)).containsExactly("wide");
        var overloaded = none.plus(List.of("wide"), Pooa.THRESHOLD_PERCENT);
        assertThat(links(pooa, graph, overloaded)).containsExactly("narrow");
        var refusal = Fixtures.noPath(pooa.compute(graph, overloaded.plus(List.of("narrow"), 48), REQUEST));
        assertThat(refusal.binding()).isEqualTo(Constraint.BANDWIDTH);
        assertThat(refusal.reason()).contains("95% booked");

        var measured = graph.next(Fixtures.graph(narrow, wide.delayMicros(7)).network());
        assertThat(links(pooa, measured, loaded)).containsExactly("wide");
        var changed = graph.next(Fixtures.graph(narrow, wide.igpMetric(3)).network());
        assertThat(links(pooa, changed, loaded)).containsExactly("narrow");
    }

    private static List<String> links(LspAlgorithm algorithm, Graph graph, Reservations booked) {
        return algorithm.find(graph, booked, REQUEST).orElseThrow().links();
    }

    private static void check(LspAlgorithm algorithm, Graph graph, ToDoubleFunction<List<Link>> badness) {
        var network = graph.network();
        var least = Fixtures.paths(network, Fixtures.FROM, Fixtures.TO).stream().filter(path -> width(path) > 0)
            .map(badness::applyAsDouble).min(Double::compare);
        assertThat(algorithm.find(graph, Reservations.none(network), REQUEST)
            .map(path -> badness.applyAsDouble(Fixtures.links(network, path)))).isEqualTo(least);
    }

    private static long width(List<Link> path) {
        return path.stream().mapToLong(Link::capacityKbps).min().orElseThrow();
    }

    private static List<Link> critical(Network network, LspRequest pair) {
        double whole = maxFlow(network, pair, "");
        return network.links().stream().filter(link -> maxFlow(network, pair, link.id()) < whole).toList();
    }

    private static double maxFlow(Network network, LspRequest pair, String bookedLink) {
        var graph = new SimpleDirectedWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        network.nodes().forEach(node -> graph.addVertex(node.id()));
        for (var link : network.links()) {
            if (link.up() && !link.source().equals(link.destination())) {
                // JGraphT's flows go wrong on parallel edges, so each link has a vertex of its own.
                long kbps = Math.max(0, link.capacityKbps() - (link.id().equals(bookedLink) ? 1 : 0));
                Graphs.addEdgeWithVertices(graph, link.source(), link.id(), kbps);
                Graphs.addEdgeWithVertices(graph, link.id(), link.destination(), kbps);
            }
        }
        return new PushRelabelMFImpl<>(graph).getMaximumFlowValue(pair.source(), pair.destination());
    }

    private static LspRequest request(String source, String destination) {
        return new LspRequest(source, destination, 1, Objective.IGP, OptionalLong.empty());
    }
}
