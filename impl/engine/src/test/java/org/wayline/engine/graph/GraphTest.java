/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.Fixtures.FROM;
import static org.wayline.engine.Fixtures.graph;
import static org.wayline.engine.Fixtures.link;
import static org.wayline.engine.Fixtures.pick;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.wayline.api.request.Objective;
import org.wayline.engine.Fixtures;

class GraphTest {
    @Property(seed = "1", tries = 500)
    void dijkstraAgreesWithJgrapht(@ForAll Random random) {
        var network = Fixtures.random(random);
        var oracle = new DirectedWeightedPseudograph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        network.nodes().forEach(node -> oracle.addVertex(node.id()));
        network.links().stream().filter(link -> link.up() && link.capacityKbps() > 1)
            .forEach(link -> oracle.setEdgeWeight(oracle.addEdge(link.source(), link.destination()), link.teMetric()));
        var graph = Graph.of(network);
        IntPredicate usable = link -> graph.link(link).capacityKbps() > 1;
        var from = Dijkstra.from(graph, 0, graph.weights(Objective.TE), usable);
        var to = Dijkstra.to(graph, 0, graph.weights(Objective.TE), usable);
        var paths = new DijkstraShortestPath<>(oracle);
        for (int node = 0; node < graph.nodeCount(); node++) {
            var id = graph.node(node).id();
            assertThat(from[node]).isEqualTo(Math.min(Dijkstra.UNREACHABLE, (long) paths.getPathWeight(FROM, id)));
            assertThat(to[node]).isEqualTo(Math.min(Dijkstra.UNREACHABLE, (long) paths.getPathWeight(id, FROM)));
        }
    }

    @Property(seed = "2", tries = 50)
    void heapSorts(@ForAll Random random) {
        var keys = random.longs(300, 0, 100).toArray();
        var heap = new NodeHeap();
        IntStream.range(0, keys.length).forEach(i -> heap.add(keys[i], i));
        assertThat(IntStream.range(0, keys.length).mapToLong(i -> keys[heap.poll()]).toArray())
            .containsExactly(LongStream.of(keys).sorted().toArray());
        assertThat(heap.isEmpty()).isTrue();
    }

    @Property(seed = "3", tries = 300)
    void lossSurvivesItsLogarithm(@ForAll Random random) {
        long ppm = pick(random, 0, 1, 999_999, random.nextInt(1_000_000), random.nextInt(1_000_000));
        assertThat(Loss.ppm(Loss.weight(ppm))).isEqualTo(ppm);
        assertThat(Loss.ppm(Loss.greatestWeight(ppm))).isEqualTo(ppm);
        assertThat(Loss.ppm(Loss.greatestWeight(ppm) + 1)).isEqualTo(ppm + 1);
    }

    @Test
    void measurementsKeepRoutingTablesOnly() {
        var before = graph(link("x", "a", "b", 1));
        var routing = before.routingTable(Object.class, graph -> new Object());
        var snapshot = before.snapshotTable(Object.class, graph -> new Object());
        var after = before.next(graph(link("x", "a", "b", 2).lossPpm(5).teMetric(7).capacityKbps(1)).network());
        assertThat(after.routingTable(Object.class, graph -> new Object())).isSameAs(routing);
        assertThat(after.snapshotTable(Object.class, graph -> new Object())).isNotSameAs(snapshot);
        assertThat(before.next(graph(link("x", "a", "b", 1)).network())).isSameAs(before);
    }

    @Test
    void routingChangesDropRoutingTables() {
        var first = link("x", "a", "b", 1);
        var before = graph(first, link("y", "b", "c", 1));
        var routing = before.routingTable(Object.class, graph -> new Object());
        assertThat(List.of(graph(first), graph(first, link("y", "b", "c", 1).up(false)),
            graph(first, link("y", "b", "c", 1).igpMetric(2)), graph(first, link("y", "a", "c", 1))))
            .noneMatch(later -> before.next(later.network()).routingTable(Object.class, graph -> "new") == routing);
    }

    @Test
    void reservationsAreValuesAndSkipLinksThatAreGone() {
        var none = Reservations.none(graph(link("x", "a", "b", 1).capacityKbps(10)).network());
        var over = none.plus(List.of("x", "gone"), 12);
        assertThat(none.freeKbps(0)).isEqualTo(10);
        assertThat(over.freeKbps(0)).isEqualTo(-2);
        assertThat(over.fits(0, 0)).isTrue();
        assertThat(over.minus(List.of("x"), 5).reservedKbps(0)).isEqualTo(7);
    }
}
