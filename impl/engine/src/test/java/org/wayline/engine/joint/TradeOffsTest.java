/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.Fixtures.covers;
import static org.wayline.engine.Fixtures.found;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

@StatisticsReport(onFailureOnly = true)
class TradeOffsTest {
    @Property(seed = "1", tries = 1500)
    void equalsBruteForce(@ForAll Random random) {
        int size = 3 + random.nextInt(3);
        var plant = Plant.random(random, size, size + 2 + random.nextInt(6));
        var request = plant.request(random, "n0", "n1", Fixtures.pick(random, 0, 0, 5));
        var candidates = Candidate.fitting(plant.network(), request, Map.of());
        var graph = Graph.of(plant.network());
        var none = Reservations.none(plant.network());
        var outcome = TradeOffs.compute(graph, none, request);
        if (candidates.isEmpty()) {
            assertThat(outcome).isEqualTo(new Searches(graph, none, request).alone());
            return;
        }
        Function<SrPath, List<Long>> point = path ->
            List.of(path.cost(), path.delayMicros(), request instanceof SrRequest ? path.segments().size() : 0L);
        var points = candidates.stream().map(Candidate::path).map(point).distinct().toList();
        var front = points.stream().filter(each -> points.stream().noneMatch(other -> !other.equals(each)
            && IntStream.range(0, 3).allMatch(i -> other.get(i) <= each.get(i)))).toList();
        assertThat(found(outcome)).allMatch(SrPath::proven).isSortedAccordingTo(Comparator.comparingLong(SrPath::cost))
            .map(path -> Candidate.among(candidates, path).path()).map(point)
            .containsExactlyInAnyOrderElementsOf(front);

        var hurried = found(TradeOffs.compute(graph, none, request, new Effort(random.nextInt(200)), 2));
        assertThat(hurried).hasSizeBetween(1, 2).map(path -> Candidate.among(candidates, path).path())
            .anyMatch(path -> points.stream().allMatch(other -> path.cost() <= other.get(0)))
            .anyMatch(path -> points.stream().allMatch(other -> path.delayMicros() <= other.get(1)));
        assertThat(hurried.equals(found(outcome)) || hurried.stream().noneMatch(SrPath::proven)).isTrue();
        covers(Math.min(4, front.size()), 1, 2, 3, 4);
    }

    @Test
    void cutsAnExponentialFrontToSize() {
        var links = IntStream.range(0, 12).boxed().flatMap(i -> Stream.of(
            Fixtures.link("slow" + i, "n" + i, "n" + (i + 1), 1L << i),
            Fixtures.link("dear" + i, "n" + i, "n" + (i + 1), 0).igpMetric(1 + (1L << i))));
        var graph = Fixtures.graph(links.toArray(Link.Builder[]::new));
        var front = found(TradeOffs.compute(graph, Reservations.none(graph.network()),
            new LspRequest("n0", "n12", 0, Objective.IGP, OptionalLong.empty())));
        assertThat(front).hasSize(TradeOffs.MOST_PATHS).noneMatch(SrPath::proven);
        assertThat(front.getFirst().cost()).isEqualTo(12);
        assertThat(front.getLast().delayMicros()).isZero();
    }
}
