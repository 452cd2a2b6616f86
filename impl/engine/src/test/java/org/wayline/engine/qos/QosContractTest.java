/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayline.engine.Fixtures.FROM;
import static org.wayline.engine.Fixtures.TO;
import static org.wayline.engine.Fixtures.covers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.wayline.api.InvalidInputException;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.Objective;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/** What every algorithm in the catalog must do, held against brute force. */
@StatisticsReport(onFailureOnly = true)
class QosContractTest {
    @Provide
    Arbitrary<String> algorithms() {
        return Arbitraries.of(QosAlgorithm.CATALOG.names());
    }

    @Property(seed = "1", tries = 1500)
    void givesSoundPathsWheneverThereAreAny(@ForAll("algorithms") String name, @ForAll Random random) {
        var algorithm = QosAlgorithm.CATALOG.select(Optional.of(name));
        var network = Fixtures.random(random);
        var bound = Fixtures.delayBound(random);
        var request = new QosRequest(FROM, TO, Stream.of(TrafficClass.values())
            .map(one -> new ClassProfile(one, Set.of(), bound, OptionalLong.empty())).toList().reversed(),
            1 + random.nextInt(4));
        boolean blind = algorithm.basis() == QosAlgorithm.Basis.TOPOLOGY;
        var allowed = Fixtures.paths(network, FROM, TO).stream()
            .filter(path -> blind || Fixtures.sum(path, Objective.DELAY) <= bound.orElse(Long.MAX_VALUE)).toList();

        var answer = algorithm.compute(Graph.of(network), Reservations.none(network), request);

        covers(name + allowed.isEmpty(),
            QosAlgorithm.CATALOG.names().stream().flatMap(one -> Stream.of(one + true, one + false)).toArray());
        assertThat(answer).isEqualTo(algorithm.compute(Graph.of(network), Reservations.none(network), request));
        assertThat(answer.keySet()).containsExactly(TrafficClass.values());
        for (var outcome : answer.values()) {
            if (allowed.isEmpty()) {
                assertThat(Fixtures.noPath(outcome).reason()).startsWith("no ");
                continue;
            }
            var paths = Fixtures.found(outcome);
            assertThat(paths).hasSizeBetween(1, blind ? QosRequest.MAX_PATHS : request.maxPaths());
            assertThat(paths.stream().mapToInt(WeightedPath::weight).sum()).isEqualTo(WeightedPath.TOTAL_WEIGHT);
            assertThat(paths).map(WeightedPath::path).doesNotHaveDuplicates().allSatisfy(path -> {
                var links = Fixtures.links(network, path);
                assertThat(allowed).contains(links);
                assertThat(path.delayMicros()).isEqualTo(Fixtures.sum(links, Objective.DELAY));
            });
        }
    }

    @Property(seed = "1")
    void namesAnUnknownNode(@ForAll("algorithms") String name) {
        var graph = Fixtures.graph(Fixtures.link("l", FROM, TO, 1));
        var request = new QosRequest(FROM, "nowhere", List.of(ClassProfile.defaultFor(TrafficClass.STREAMING)), 1);

        assertThatThrownBy(() -> QosAlgorithm.CATALOG.select(Optional.of(name))
            .compute(graph, Reservations.none(graph.network()), request))
            .isInstanceOf(InvalidInputException.class).hasMessageContaining("'nowhere'");
    }
}
