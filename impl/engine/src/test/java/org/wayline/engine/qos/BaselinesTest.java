/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.Fixtures.FROM;
import static org.wayline.engine.Fixtures.TO;
import static org.wayline.engine.Fixtures.graph;
import static org.wayline.engine.Fixtures.link;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wayline.api.network.Link;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.Objective;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

class BaselinesTest {
    @Property(seed = "1")
    void ecmpSplitsEvenlyAtEachNodeOfAllShortestPaths(@ForAll Random random) {
        var network = Fixtures.random(random);
        var all = Fixtures.paths(network, FROM, TO);
        long least = all.stream().mapToLong(path -> Fixtures.sum(path, Objective.IGP)).min().orElse(0);
        var shortest = all.stream().filter(path -> Fixtures.sum(path, Objective.IGP) == least).toList();
        if (shortest.isEmpty()) {
            return;
        }
        var ways = shortest.stream().flatMap(List::stream).distinct()
            .collect(Collectors.groupingBy(Link::source, Collectors.counting()));

        assertThat(paths(new Ecmp(), Graph.of(network), TrafficClass.CONVERSATIONAL)).hasSameSizeAs(shortest)
            .allSatisfy(path -> {
                var links = Fixtures.links(network, path.path());
                assertThat(shortest).contains(links);
                double share = 100d / links.stream().mapToLong(one -> ways.get(one.source()))
                    .reduce(1, Math::multiplyExact);
                assertThat(Math.abs(path.weight() - share)).isLessThanOrEqualTo(1.5);
            });
    }

    @Example
    void ecmpKeepsAnEvenSampleOfABillionPaths() {
        var ladder = graph(IntStream.range(0, 60).mapToObj(
            i -> link("l" + i, i < 2 ? FROM : "m" + i / 2, i >= 58 ? TO : "m" + (i / 2 + 1), 1))
            .toArray(Link.Builder[]::new));

        var paths = paths(new Ecmp(), ladder, TrafficClass.BACKGROUND);

        assertThat(paths).hasSize(QosRequest.MAX_PATHS).doesNotHaveDuplicates()
            .filteredOn(path -> path.path().links().contains("l0")).hasSize(QosRequest.MAX_PATHS / 2);
    }

    @Example
    void antsTakeRealTimeClassesTheFastWayAndTheRestTheCleanWay() {
        var graph = graph(link("fast1", FROM, "a", 1000).lossPpm(20_000), link("fast2", "a", TO, 1000).lossPpm(20_000),
            link("clean1", FROM, "b", 20_000), link("clean2", "b", TO, 20_000), link("astray", FROM, "c", 1));

        assertThat(Stream.of(TrafficClass.values())
            .map(one -> paths(new AntColony(), graph, one).getFirst().path().links().getFirst()))
            .containsExactly("fast1", "fast1", "clean1", "clean1");
    }

    private static List<WeightedPath> paths(QosAlgorithm algorithm, Graph graph, TrafficClass trafficClass) {
        return Fixtures.found(algorithm.compute(graph, Reservations.none(graph.network()),
            new QosRequest(FROM, TO, List.of(ClassProfile.defaultFor(trafficClass)), 1)).get(trafficClass));
    }
}
