/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayline.engine.Fixtures.covers;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Network;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.joint.Preemption.Holder;

@StatisticsReport(onFailureOnly = true)
class PreemptionTest {
    @Property(seed = "1", tries = 1200)
    void equalsBruteForce(@ForAll Random random) {
        int size = 3 + random.nextInt(3);
        var plant = Plant.random(random, size, size + random.nextInt(3));
        var network = plant.network();
        var holders = Stream.generate(() -> holder(random, network)).limit(3 + random.nextInt(5)).toList();
        var request = plant.request(random, "n0", "n1", 2 + random.nextInt(6));
        var candidates = Candidate.all(network, request);
        var loads = candidates.stream().collect(Collectors.toMap(Candidate::load, each -> each, (one, other) -> one));
        var enough = IntStream.range(0, 1 << holders.size())
            .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().boxed().toList()).filter(victims -> {
                var booked = booked(holders, victims);
                return loads.values().stream().anyMatch(each -> each.fits(network, booked));
            }).toList();
        Comparator<List<Integer>> byPriority = Comparator.comparingInt(victims ->
            -victims.stream().mapToInt(index -> holders.get(index).holdPriority()).min().orElse(8));
        final var harm = byPriority.thenComparingInt(List::size).thenComparingLong(victims ->
            victims.stream().mapToLong(index -> Collections.max(holders.get(index).booking().values())).sum());

        var graph = Graph.of(network);
        var all = Reservations.none(network).plus(booked(holders, List.of()));
        var exact = Preemption.find(graph, all, request, holders);
        assertThat(exact.isPresent()).isEqualTo(!enough.isEmpty());
        if (exact.isEmpty()) {
            return;
        }
        assertThat(exact.orElseThrow().path().proven()).isTrue();
        var hurried = Preemption.find(graph, all, request, holders, new Effort(random.nextInt(100)));
        for (var answer : List.of(exact.orElseThrow(), hurried.orElseThrow())) {
            var victims = answer.victims();
            var order = answer.path().proven() ? harm : byPriority;
            assertThat(enough).contains(victims).allMatch(other -> order.compare(victims, other) <= 0)
                .noneMatch(other -> other.size() < victims.size() && victims.containsAll(other));
            var booked = booked(holders, victims);
            var fitting = candidates.stream().filter(each -> each.fits(network, booked)).toList();
            long cost = Candidate.among(fitting, answer.path()).path().cost();
            assertThat(fitting).allMatch(other -> other.path().cost() >= cost);
            covers(answer.path().proven() ? Math.min(3, victims.size()) : -1, -1, 0, 1, 2, 3);
        }
    }

    @Test
    void takesTheLeastSeniorOfTenThousand() {
        var graph = Fixtures.graph(Fixtures.link("ab", "a", "b", 1), Fixtures.link("bc", "b", "c", 1));
        var holders = Collections.nCopies(10_000, new Holder(7, Map.of("ab", 1000L, "bc", 1000L, "gone", 1000L)));
        var all = Reservations.none(graph.network()).plus(booked(holders, List.of()));
        for (int count : new int[] {3, 4000}) {
            var request = new LspRequest("a", "c", 1000L * count, Objective.IGP, OptionalLong.empty());
            assertThat(Preemption.find(graph, all, request, holders).orElseThrow().victims())
                .isEqualTo(IntStream.range(10_000 - count, 10_000).boxed().toList());
        }
    }

    @Test
    void refusesAPriorityOutOfRange() {
        assertThatThrownBy(() -> new Holder(8, Map.of())).isInstanceOf(InvalidInputException.class)
            .hasMessageContaining("hold-priority");
    }

    private static Holder holder(Random random, Network network) {
        int kbps = 1 + random.nextInt(5);
        return new Holder(Fixtures.pick(random, 7, 7, 7, 5, 2), random.ints(2L * network.links().size() / 3, 0,
            network.links().size()).distinct().boxed().collect(Collectors.toMap(link -> "l" + link,
                link -> random.nextInt(4) > 0 ? kbps : 1L)));
    }

    private static Map<String, Long> booked(List<Holder> holders, List<Integer> victims) {
        var booked = new HashMap<String, Long>();
        IntStream.range(0, holders.size()).filter(index -> !victims.contains(index))
            .forEach(index -> holders.get(index).booking().forEach((id, kbps) -> booked.merge(id, kbps, Long::sum)));
        return booked;
    }
}
