/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wayline.engine.Fixtures.covers;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Network;
import org.wayline.api.result.Segment;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.planning.RoutedDemand;

@StatisticsReport(onFailureOnly = true)
class OptimizerTest {
    private static final double ROUNDING = 1e-9;
    private static final OptionalInt ANY = OptionalInt.empty();

    private final Graph graph =
        Fixtures.graph(Fixtures.link("short", "a", "b", 1), Fixtures.link("long", "a", "b", 1).igpMetric(2));

    @Property(seed = "1", tries = 300)
    void honoursEveryLimit(@ForAll Random random) {
        var given = new Case(random, 4 + random.nextInt(5), 15);
        var segments = given.segments();
        given.demands.replaceAll(each -> random.nextBoolean() ? each : new RoutedDemand(each.demand(),
            List.of(segments.get(random.nextInt(segments.size())), new Segment.ToNode(each.demand().destination()))));
        var goal = new Goal(1 + random.nextInt(4), random.nextBoolean() ? ANY : OptionalInt.of(random.nextInt(4)),
            random.nextBoolean() ? OptionalLong.empty() : Fixtures.delayBound(random),
            random.nextBoolean() ? ANY : OptionalInt.of(random.nextInt(200)), random.nextLong(),
            OptionalLong.of(1 + random.nextInt(1000)));
        var plan = given.optimize(goal);

        assertThat(plan.iterations()).isLessThanOrEqualTo(goal.iterations().orElseThrow());
        assertThat(plan.policies()).hasSizeLessThanOrEqualTo(goal.maxPolicies().orElse(Integer.MAX_VALUE));
        assertThat(given.under(plan.policies())).filteredOn(each -> !each.segments().isEmpty())
            .isEqualTo(plan.policies().stream().map(Optimized.Policy::routed).toList());
        assertThat(plan.utilization()).isCloseTo(given.worst(given.under(plan.policies())), within(ROUNDING))
            .isBetween(plan.lowerBound(), given.worst(given.under(List.of())) + ROUNDING);
        for (var policy : plan.policies()) {
            var routed = policy.routed();
            assertThat(routed.segments()).hasSizeBetween(1, goal.maxSids());
            assertThat(given.delay(routed)).hasValue(policy.delayMicros());
            assertThat(given.delay(new RoutedDemand(routed.demand(), List.of()))).hasValue(policy.igpDelayMicros());
            long added = policy.delayMicros() - policy.igpDelayMicros();
            goal.maxAddedDelayMicros().ifPresent(most -> assertThat(added).isLessThanOrEqualTo(most));
            goal.maxAddedDelayPercent()
                .ifPresent(most -> assertThat(100 * added).isLessThanOrEqualTo(most * policy.igpDelayMicros()));
            assertThat(given.addsToLinkWithoutCapacity(routed)).isFalse();
            var others = plan.policies().stream().filter(other -> !other.equals(policy)).toList();
            assertThat(given.worst(given.under(others))).as("without " + policy).isGreaterThan(plan.utilization());
        }
        covers(Math.min(2, plan.policies().size()), 0, 1, 2);
    }

    @Property(seed = "1", tries = 200)
    void comesNearBruteForceAndBoundsIt(@ForAll Random random) {
        var given = new Case(random, 4, 4);
        int most = 1 + random.nextInt(4);
        var choices = given.demands.stream().map(each -> choices(given, each.demand())).toList();
        double best = best(given, choices, List.of(), most);
        var plan = given.optimize(Case.goal(2, OptionalInt.of(most), 6000));
        assertThat(plan.utilization()).isBetween(best - ROUNDING, best * 1.011 + ROUNDING);
        assertThat(plan.lowerBound()).isLessThanOrEqualTo(best(given, choices, List.of(), choices.size()));
        covers(Math.min(2, plan.policies().size()), 0, 1, 2);
    }

    @Property(seed = "1", tries = 100)
    void startsFromThePlanInForce(@ForAll Random random) {
        var given = new Case(random, 7, 20);
        var first = given.optimize(Case.goal(3, ANY, 1500));
        var inForce = given.under(first.policies());
        var goal = Case.goal(3, ANY, 500);
        assertThat(Optimizer.optimize(given.graph, given.fixed, inForce, goal, new Clock(Runnable::run, () -> 1))
            .policies()).isEqualTo(first.policies());
        var second = Optimizer.optimize(given.graph, given.fixed, inForce, goal, new Clock(Runnable::run, () -> 0));
        assertThat(second.utilization()).isLessThanOrEqualTo(first.utilization() + ROUNDING);
        if (second.utilization() > first.utilization() - ROUNDING
                && second.policies().size() >= first.policies().size()) {
            assertThat(second.policies()).isEqualTo(first.policies());
        }
        covers(first.policies().size() > 1, true);
    }

    @Property(seed = "1", tries = 15)
    void repeatsWhateverTheThreadsAndTheClock(@ForAll Random random) {
        var given = new Case(random, 12, 80);
        var goal = Case.goal(4, ANY, 3001);
        var alone = given.optimize(goal);
        try (var other = Executors.newSingleThreadExecutor()) {
            for (var executor : List.<Executor>of(other, neverRun -> { })) {
                assertThat(Optimizer.optimize(given.graph, given.fixed, given.demands, goal,
                    new Clock(executor, () -> 0.99))).isEqualTo(alone);
            }
        }
    }

    @Test
    void spreadsOverParallelLinksAndStopsAtTheBound() {
        var demands = LongStream.of(1, 1, 6, 1, 2, 1).map(gbps -> gbps * 1_000_000).mapToObj(kbps ->
            new RoutedDemand(new Demand("d" + kbps, "a", "b", kbps), List.of())).toList();
        var goal = new Goal(1, ANY, OptionalLong.empty(), ANY, 1, OptionalLong.empty());
        var plan = Optimizer.optimize(graph, Reservations.none(graph.network()), demands, goal,
            new Clock(Runnable::run, () -> 0));
        assertThat(plan.policies()).map(Optimized.Policy::routed)
            .containsExactly(new RoutedDemand(demands.get(2).demand(), List.of(new Segment.OverLink("long"))));
        assertThat(plan.utilization()).isCloseTo(0.6, within(ROUNDING));
        assertThat(plan.lowerBound()).isCloseTo(0.6, within(ROUNDING));
    }

    @Test
    void reportsProgressAndEndsWithTheTime() {
        // Three equal demands on two links never reach the bound.
        var demands = Stream.of("x", "y", "z")
            .map(id -> new RoutedDemand(new Demand(id, "a", "b", 4_000_000), List.of())).toList();
        var looks = new AtomicInteger();
        var clock = new Clock(Runnable::run, () -> looks.incrementAndGet() / 20_000.0);
        var plan = Optimizer.optimize(graph, Reservations.none(graph.network()), demands,
            new Goal(1, ANY, OptionalLong.empty(), ANY, 1, OptionalLong.empty()), clock);
        assertThat(looks.get()).isBetween(18_000, 20_000);
        assertThat(plan.utilization()).isCloseTo(0.8, within(ROUNDING));
        assertThat(clock.shares).hasSizeGreaterThan(5).isSorted().endsWith(1.0);
        assertThat(clock.utilizations).startsWith(1.2).endsWith(plan.utilization());
    }

    @Test
    void takesAnEmptyNetworkAndRefusesANegativeDelay() {
        var empty = new Network(List.of(), List.of());
        assertThat(Optimizer.optimize(Graph.of(empty), Reservations.none(empty), List.of(), Case.goal(5, ANY, 10),
            new Clock(Runnable::run, () -> 0))).isEqualTo(new Optimized(List.of(), 0, 0, 0));
        assertThatThrownBy(() -> new Goal(5, ANY, OptionalLong.of(-1), ANY, 1, OptionalLong.empty()))
            .isInstanceOf(InvalidInputException.class).hasMessageContaining("max-added-delay-us");
    }

    /** Returns the distinct loads that a demand can cause with up to two segments, the IGP's first. */
    private static List<double[]> choices(Case given, Demand demand) {
        var lists = given.segments().stream().flatMap(first -> Stream.concat(Stream.of(List.of(first)),
            given.segments().stream().map(second -> List.of(first, second))));
        var allowed = lists.map(list -> new RoutedDemand(demand, list)).filter(routed -> given.counts(demand)
            && given.delay(routed).isPresent() && !given.addsToLinkWithoutCapacity(routed));
        var seen = new HashSet<String>();
        return Stream.concat(Stream.of(new RoutedDemand(demand, List.of())), allowed).map(given::kbps)
            .filter(kbps -> seen.add(Arrays.toString(kbps))).toList();
    }

    private static double best(Case given, List<List<double[]>> choices, List<double[]> chosen, int policies) {
        if (chosen.size() == choices.size()) {
            return given.worst(given.loads(chosen));
        }
        var next = choices.get(chosen.size());
        return IntStream.range(0, policies > 0 ? next.size() : 1).mapToDouble(i -> best(given, choices,
            Stream.concat(chosen.stream(), Stream.of(next.get(i))).toList(), policies - Math.min(1, i)))
            .min().orElseThrow();
    }
}
