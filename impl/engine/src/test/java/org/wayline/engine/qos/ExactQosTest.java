/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.Fixtures.FROM;
import static org.wayline.engine.Fixtures.TO;
import static org.wayline.engine.Fixtures.covers;
import static org.wayline.engine.Fixtures.found;
import static org.wayline.engine.Fixtures.graph;
import static org.wayline.engine.Fixtures.link;
import static org.wayline.engine.Fixtures.noPath;
import static org.wayline.engine.Fixtures.pick;
import static org.wayline.engine.Fixtures.sum;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.Objective;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Loss;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.PathSearch;
import org.wayline.engine.graph.Reservations;

@StatisticsReport(onFailureOnly = true)
class ExactQosTest {
    private static final QosAlgorithm EXACT = QosAlgorithm.CATALOG.select(Optional.empty());
    private static final Comparator<LinkPath> FASTEST =
        Comparator.comparingLong(LinkPath::delayMicros).thenComparingLong(LinkPath::lossPpm);
    private static final Comparator<LinkPath> CLEANEST =
        Comparator.comparingLong(LinkPath::lossPpm).thenComparingLong(LinkPath::delayMicros);

    @Test
    void anEndlessFrontKeepsItsEndsAndClaimsNoProof() {
        // Each stage trades delay for loss at the same rate, so each of the 2^30 paths is nearly a point of the front.
        var links = new ArrayList<Link.Builder>();
        for (int i = 0; i < 30; i++) {
            var from = i == 0 ? FROM : "s" + i;
            var to = i == 29 ? TO : "s" + (i + 1);
            int step = 1000 + i * i * 37;
            links.add(Fixtures.link("slow" + i, from, to, Math.round(-1e9 * Math.log1p(-step / 1e6))).lossPpm(0));
            links.add(Fixtures.link("lossy" + i, from, to, 0).lossPpm(step));
        }
        var graph = Fixtures.graph(links.toArray(Link.Builder[]::new));
        var outcomes = EXACT.compute(graph, Reservations.none(graph.network()), new QosRequest(FROM, TO, List.of(
            new ClassProfile(TrafficClass.CONVERSATIONAL, Set.of(), OptionalLong.of(0), OptionalLong.empty()),
            new ClassProfile(TrafficClass.STREAMING, Set.of(), OptionalLong.of(0), OptionalLong.of(0)),
            new ClassProfile(TrafficClass.BACKGROUND, Set.of(), OptionalLong.empty(), OptionalLong.of(0))), 1));
        assertThat(found(outcomes.get(TrafficClass.CONVERSATIONAL)).getFirst().path().delayMicros()).isZero();
        assertThat(found(outcomes.get(TrafficClass.BACKGROUND)).getFirst().path().lossPpm()).isZero();
        assertThat(noPath(outcomes.get(TrafficClass.STREAMING)).reason()).contains("limit of effort");
    }

    @Property(seed = "1")
    void equalsBruteForce(@ForAll Random random) {
        var graph = Graph.of(Fixtures.random(random));
        var all = Fixtures.paths(graph.network(), FROM, TO).stream().map(ExactQosTest::measure).toList();
        var maxDelay = Fixtures.delayBound(random);
        var maxLoss = random.nextBoolean() ? OptionalLong.empty()
            : OptionalLong.of(pick(random, 0, 137, 1013, 10_000, 200_003, 1_000_000));
        var profiles = Stream.of(TrafficClass.values())
            .map(each -> new ClassProfile(each, Set.of(), maxDelay, maxLoss)).toList();
        int maxPaths = 1 + random.nextInt(5);
        var outcomes = EXACT.compute(graph, Reservations.none(graph.network()),
            new QosRequest(FROM, TO, profiles.reversed(), maxPaths));
        assertThat(outcomes.keySet()).containsExactly(TrafficClass.values());
        long delay = maxDelay.orElse(Long.MAX_VALUE);
        long loss = maxLoss.orElse(Long.MAX_VALUE);
        var allowed = meeting(all, delay, loss);
        if (allowed.isEmpty()) {
            outcomes.values().forEach(outcome -> checkNearest(noPath(outcome), all, delay, loss));
            return;
        }
        var firsts = new ArrayList<LinkPath>();
        for (var profile : profiles) {
            var weighted = found(outcomes.get(profile.trafficClass()));
            var paths = weighted.stream().map(WeightedPath::path).toList();
            assertThat(paths).isSubsetOf(allowed).doesNotHaveDuplicates().hasSizeBetween(1, maxPaths);
            assertThat(weighted.stream().mapToInt(WeightedPath::weight).sum()).isEqualTo(100);
            assertThat(found(QosPaths.verify(graph, FROM, TO, profile, weighted))).isEqualTo(weighted);
            var first = paths.getFirst();
            assertThat(meeting(all, first.delayMicros(), first.lossPpm()))
                .allMatch(rival -> FASTEST.compare(rival, first) == 0);
            firsts.add(first);
            covers(paths.size(), 1, 2, 3);
        }
        assertThat(firsts).isSortedAccordingTo(FASTEST);
        assertThat(allowed).allMatch(path -> FASTEST.compare(firsts.getFirst(), path) <= 0
            && CLEANEST.compare(firsts.getLast(), path) <= 0);
        assertThat(found(outcomes.get(TrafficClass.CONVERSATIONAL)))
            .allMatch(each -> each.path().delayMicros() <= 1.5 * firsts.getFirst().delayMicros() + 200);
        assertThat(found(outcomes.get(TrafficClass.BACKGROUND)))
            .allMatch(each -> each.path().lossPpm() <= 1.5 * firsts.getLast().lossPpm() + 100);
    }

    @Property(seed = "2")
    void searchUnderTwoLimitsEqualsBruteForce(@ForAll Random random) {
        var graph = Graph.of(Fixtures.random(random));
        long delay = 1000L * random.nextInt(15);
        long loss = pick(random, 137, 10_000, 60_000, 300_000);
        var all = Fixtures.paths(graph.network(), FROM, TO).stream().map(ExactQosTest::measure).toList();
        var route = new PathSearch(graph, 0, 1, link -> true, Metric.of(graph, Objective.IGP, 1),
            Metric.of(graph, Objective.DELAY, 1).atMost(delay),
            Metric.loss(graph, 1).atMost(Loss.greatestWeight(loss))).best();
        assertThat(route.map(best -> best.toPath(Objective.IGP).cost()))
            .isEqualTo(meeting(all, delay, loss).stream().map(LinkPath::cost).min(Long::compare));
        covers(route.isPresent(), true, false);
    }

    private static void checkNearest(Outcome.NoPath<?> none, List<LinkPath> all, long delay, long loss) {
        long nearest = none.nearest().orElse(-1);
        if (none.nearest().isEmpty()) {
            assertThat(all).noneMatch(path -> path.delayMicros() <= delay || path.lossPpm() <= loss);
            assertThat(none.binding() == Constraint.CONNECTIVITY).isEqualTo(all.isEmpty());
        } else if (none.binding() == Constraint.DELAY) {
            assertThat(meeting(all, nearest, loss)).isNotEmpty();
            assertThat(meeting(all, nearest - 1, loss)).isEmpty();
        } else {
            assertThat(meeting(all, delay, nearest)).isNotEmpty();
            assertThat(meeting(all, delay, nearest - 1)).isEmpty();
        }
        covers(none.binding() + (nearest < 0 ? "" : " nearest"), "CONNECTIVITY", "LOSS", "LOSS nearest",
            "DELAY nearest");
    }

    private static List<LinkPath> meeting(List<LinkPath> paths, long delay, long loss) {
        return paths.stream().filter(path -> path.delayMicros() <= delay && path.lossPpm() <= loss).toList();
    }

    private static LinkPath measure(List<Link> path) {
        var delivered = path.stream().map(link -> BigDecimal.valueOf(1_000_000 - link.lossPpm(), 6))
            .reduce(BigDecimal.ONE, BigDecimal::multiply);
        return new LinkPath(path.stream().map(Link::id).toList(), sum(path, Objective.IGP), sum(path, Objective.DELAY),
            BigDecimal.ONE.subtract(delivered).movePointRight(6).setScale(0, RoundingMode.HALF_UP).longValue());
    }
}
