/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.cdsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.api.device.DefaultRoutes;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.ChainSettings;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;

@Tag("chain")
class DefaultTablesTest {
    private static final ChainSettings SETTINGS = ChainSettings.DEFAULTS;
    private static final List<Optional<String>> KEYS = List.of(Optional.empty(), Optional.of("f0"), Optional.of("f1"));

    @Test
    void everyEntryLeadsWithoutALoopToWhatFormula4MakesLeast() {
        int reached = 0;
        for (int seed = 0; seed < 300; seed++) {
            var network = random(new Random(seed));
            var tables = DefaultTables.of(Graph.of(network), SETTINGS);
            var oracle = oracle(network);
            double beta = tables.shape().beta(SETTINGS.meanLength());
            for (var from : network.nodes()) {
                for (var to : network.nodes()) {
                    for (var function : KEYS) {
                        ToDoubleFunction<Instance> onward = instance ->
                            instance.delayMicros() + beta * oracle.getPathWeight(instance.node(), to.id());
                        double best = function.isEmpty() ? oracle.getPathWeight(from.id(), to.id())
                            : network.instances().stream().filter(each -> each.function().equals(function.orElseThrow())
                                && each.outage().isEmpty() && network.node(each.node()).isPresent())
                                .mapToDouble(each -> oracle.getPathWeight(from.id(), each.node())
                                    + onward.applyAsDouble(each)).min().orElse(Double.POSITIVE_INFINITY);
                        assertThat(walk(network, tables, from.id(), function, to.id(), onward)).as("seed %d", seed)
                            .isCloseTo(best, Offset.offset(1.0));
                        reached += function.isPresent() && Double.isFinite(best) ? 1 : 0;
                    }
                }
            }
        }
        assertThat(reached).isGreaterThan(3000);
    }

    @Test
    void theOrderOfDeliveryDoesNotMatter() {
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            var network = random(random);
            var exchange = new Exchange(Graph.of(network), SETTINGS, network.instances());
            var expected = exchange.run(0, 0.6, new ArrayDeque<>()).tables();
            assertThat(exchange.run(0, 0.6, Collections.asLifoQueue(new ArrayDeque<>())).tables()).isEqualTo(expected);
            var ranks = new HashMap<Exchange.Message, Integer>();
            assertThat(exchange.run(0, 0.6, new PriorityQueue<>(Comparator.comparingInt(
                message -> ranks.computeIfAbsent(message, key -> random.nextInt())))).tables()).isEqualTo(expected);
        }
    }

    @Test
    void formulas12And13AreThePapersSums() {
        var shape = Shape.of(60, 5, 10, 900);
        double miss = Math.pow(55.0 / 60, 10) / Math.sqrt(11);
        for (int length = 1; length <= 10; length++) {
            double sum = IntStream.range(1, length).mapToDouble(index -> Math.pow(1 - miss, index - 1)).sum();
            assertThat(shape.beta(length)).isCloseTo(1 - miss * sum, Offset.offset(1e-9));
            assertThat(shape.estimate(length, 300)).isCloseTo(miss * (1800 - 300) * sum + 300, Offset.offset(1e-9));
        }
    }

    @Test
    void noiseKeepsTheTablesAndDriftDoesNot() {
        var tables = DefaultTables.of(pair(link -> link), SETTINGS);
        for (long delay = 18_000; delay < 23_000; delay += 100) {
            long noisy = delay;
            assertThat(tables.next(pair(link -> link.delayMicros(noisy).lossPpm(noisy)), SETTINGS)).isSameAs(tables);
        }
        assertThat(tables.next("a", Optional.empty(), "b")).contains(new DefaultRoutes.OverLink("one"));
        Stream.<UnaryOperator<Link.Builder>>of(link -> link.delayMicros(24_000), link -> link.up(false),
            link -> link.grade(new Grade(5000, 1, 1))).forEach(change -> {
                var later = tables.next(pair(change), SETTINGS);
                assertThat(later.next("a", Optional.empty(), "b")).contains(new DefaultRoutes.OverLink("other"));
                assertThat(later.statistics()).isSameAs(tables.statistics());
            });
        assertThat(tables.next(pair(link -> link), new ChainSettings(1, 1, 0.5, 0.5, 9, 1.3))).isNotSameAs(tables);
    }

    @Test
    void anInstanceThatFailsIsWithdrawn() {
        var nodes = List.of(Node.of("a"));
        var instance = Instance.of("fw1", "fw", "a");
        var tables = DefaultTables.of(Graph.of(new Network(nodes, List.of(), List.of(instance))), SETTINGS);
        assertThat(tables.next("a", Optional.of("fw"), "a")).contains(new DefaultRoutes.ToInstance("fw1"));
        assertThat(tables.next("a", Optional.of("fw"), "nowhere")).isEmpty();
        var failed = Graph.of(new Network(nodes, List.of(), List.of(instance.out("is down"))));
        assertThat(tables.next(failed, SETTINGS).next("a", Optional.of("fw"), "a")).isEmpty();
    }

    /** Follows the entries to an instance or the destination, and returns the cost by formula 2 or 4. */
    private static double walk(Network network, DefaultRoutes tables, String from, Optional<String> function, String to,
            ToDoubleFunction<Instance> onward) {
        var visited = new HashSet<String>();
        var node = from;
        double cost = 0;
        while (visited.add(node)) {
            switch (tables.next(node, function, to).orElse(null)) {
                case DefaultRoutes.OverLink over -> {
                    var link = network.link(over.link()).orElseThrow();
                    assertThat(link.source()).isEqualTo(node);
                    cost += cost(link);
                    node = link.destination();
                }
                case DefaultRoutes.ToInstance local -> {
                    var instance = network.instance(local.instance()).orElseThrow();
                    assertThat(instance.node()).isEqualTo(node);
                    assertThat(function).contains(instance.function());
                    return cost + onward.applyAsDouble(instance);
                }
                case null -> {
                    return function.isEmpty() && node.equals(to) ? cost : Double.POSITIVE_INFINITY;
                }
            }
        }
        throw new AssertionError("a loop through " + visited);
    }

    private static FloydWarshallShortestPaths<String, DefaultWeightedEdge> oracle(Network network) {
        var copy = new DirectedWeightedPseudograph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        network.nodes().forEach(node -> copy.addVertex(node.id()));
        network.links().stream().filter(link -> link.up() && !link.source().equals(link.destination()))
            .forEach(link -> copy.setEdgeWeight(copy.addEdge(link.source(), link.destination()), cost(link)));
        return new FloydWarshallShortestPaths<>(copy);
    }

    private static double cost(Link link) {
        return (link.delayMicros() + link.grade().price()) * 2e6
            / (link.grade().availabilityPpm() + link.grade().reliabilityPpm());
    }

    private static Network random(Random random) {
        var plain = Fixtures.random(random);
        var links = plain.links().stream().map(link -> random.nextInt(4) > 0 ? link
            : link.toBuilder().grade(new Grade(500L * random.nextInt(3), 400_000, 600_000)).build()).toList();
        var instances = IntStream.range(0, 6).mapToObj(index -> new Instance("i" + index, "f" + random.nextInt(2),
            "n" + random.nextInt(plain.nodes().size() + 1), OptionalLong.empty(), Fixtures.pick(random, 0, 0, 700),
            InstanceAccess.UNKNOWN, random.nextInt(5) == 0 ? Optional.of("is down") : Optional.empty())).toList();
        return new Network(plain.nodes(), links, instances);
    }

    private static Graph pair(UnaryOperator<Link.Builder> change) {
        return Fixtures.graph(change.apply(Fixtures.link("one", "a", "b", 20_000)),
            Fixtures.link("other", "a", "b", 20_100));
    }
}
