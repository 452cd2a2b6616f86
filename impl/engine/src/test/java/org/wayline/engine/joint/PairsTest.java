/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayline.engine.Fixtures.covers;
import static org.wayline.engine.Fixtures.found;
import static org.wayline.engine.Fixtures.link;
import static org.wayline.engine.Fixtures.noPath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Link;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.Segment;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

@StatisticsReport(onFailureOnly = true)
class PairsTest {
    private static final LspRequest S_TO_T = new LspRequest("s", "t", 0, Objective.IGP, OptionalLong.empty());
    /** The shortest path, s a b t, leaves no other. */
    private static final Graph TRAP = Fixtures.graph(link("sa", "s", "a", 1), link("ab", "a", "b", 1),
        link("bt", "b", "t", 1), link("sb", "s", "b", 1).igpMetric(4), link("at", "a", "t", 1).igpMetric(3),
        link("ta", "t", "a", 1));

    @Property(seed = "1", tries = 2500)
    void equalsBruteForce(@ForAll Random random) {
        int size = 3 + random.nextInt(4);
        var plant = Plant.random(random, size, size + random.nextInt(size + 1));
        var network = plant.network();
        var booked = network.links().stream().collect(Collectors.toMap(Link::id, link -> random.nextLong(2)));
        var first = plant.request(random, "n0", "n1", Fixtures.pick(random, 0, 2, 5));
        var ends = random.nextBoolean() ? new int[] {0, 1} : random.ints(0, size).distinct().limit(2).toArray();
        var second = random.nextInt(3) == 0 ? first
            : plant.request(random, "n" + ends[0], "n" + ends[1], Fixtures.pick(random, 0, 2, 5));
        var disjointness = Disjointness.values()[random.nextInt(3)];
        var commonEnds = new HashSet<>(Set.of(first.source(), first.destination()));
        commonEnds.retainAll(Set.of(second.source(), second.destination()));
        var firsts = Candidate.fitting(network, first, booked);
        var seconds = Candidate.fitting(network, second, booked);
        var risks = new IdentityHashMap<Candidate, Set<String>>();
        Stream.concat(firsts.stream(), seconds.stream()).forEach(each -> {
            risks.put(each, plant.risks(each.load().keySet(), disjointness));
            risks.get(each).removeAll(commonEnds);
        });
        BiPredicate<Candidate, Candidate> apart =
            (one, other) -> Collections.disjoint(risks.get(one), risks.get(other));
        var least = firsts.stream().flatMapToLong(one -> seconds.stream().filter(other -> apart.test(one, other))
            .mapToLong(other -> one.path().cost() + other.path().cost())).min();

        var graph = Graph.of(network);
        var reservations = Reservations.none(network).plus(booked);
        if (!firsts.isEmpty()) {
            var placed = firsts.get(random.nextInt(firsts.size()));
            var request = Pairs.apartFrom(graph, second, "n0", "n1", placed.path().segments(), disjointness);
            assertThat(Candidate.fitting(network, request, booked))
                .isEqualTo(seconds.stream().filter(other -> apart.test(placed, other)).toList());
        }
        var outcome = Pairs.compute(graph, reservations, first, second, disjointness);
        if (firsts.isEmpty() || seconds.isEmpty()) {
            assertThat(outcome).isEqualTo(new Searches(graph, reservations, firsts.isEmpty() ? first : second).alone());
            return;
        }
        if (least.isEmpty()) {
            var needed = new HashSet<>(risks.get(firsts.getFirst()));
            risks.values().forEach(needed::retainAll);
            assertThat(noPath(outcome).binding()).isEqualTo(Constraint.DISJOINTNESS);
            assertThat(noPath(outcome).reason().contains("both paths need")).isEqualTo(!needed.isEmpty());
            return;
        }
        assertThat(found(outcome).first().proven()).isTrue();
        var hurried = Pairs.compute(graph, reservations, first, second, disjointness, new Effort(random.nextInt(200)));
        if (hurried instanceof Outcome.NoPath<PathPair> none) {
            assertThat(none.binding()).isEqualTo(Constraint.EFFORT);
        }
        for (var pair : List.of(found(outcome), found(hurried instanceof Outcome.Found ? hurried : outcome))) {
            var one = Candidate.among(firsts, pair.first());
            var other = Candidate.among(seconds, pair.second());
            assertThat(apart.test(one, other)).isTrue();
            assertThat(!pair.first().proven() || pair.first().cost() + pair.second().cost() == least.orElseThrow())
                .isTrue();
            assertThat(!first.equals(second) || pair.first().cost() <= pair.second().cost()).isTrue();
            covers(pair.second().proven(), true, false);
        }
    }

    @Test
    void escapesTheTrap() {
        for (var disjointness : Disjointness.values()) {
            var pair = found(compute(TRAP, disjointness));
            assertThat(pair.first().segments()).isEqualTo(over("sa", "at"));
            assertThat(pair.second().segments()).isEqualTo(over("sb", "bt"));
        }
    }

    @Test
    void namesWhatBothNeed() {
        var bridge = Fixtures.graph(link("s1", "s", "m", 1), link("s2", "s", "m", 1), link("mt", "m", "t", 1));
        assertThat(noPath(compute(bridge, Disjointness.LINK)).reason())
            .isEqualTo("no link-disjoint pair: both paths need link 'mt'");
        assertThat(noPath(compute(bridge, Disjointness.NODE)).reason())
            .isEqualTo("no node-disjoint pair: both paths need node 'm'");
        var duct = Fixtures.graph(link("s1", "s", "t", 1).srlgs(Set.of(3L, 7L)),
            link("s2", "s", "t", 1).srlgs(Set.of(7L)));
        assertThat(noPath(compute(duct, Disjointness.SRLG)).reason())
            .isEqualTo("no SRLG-disjoint pair: both paths need SRLG 7");
    }

    @Test
    void staysApartFromWhatIsLeftOfABrokenPath() {
        var broken = new ArrayList<>(over("gone", "at"));
        broken.addAll(List.of(new Segment.ToNode("s"), new Segment.ToNode("lost"), new Segment.ToNode("t")));
        var constraints = Pairs.apartFrom(TRAP, S_TO_T, "lost", "t", broken, Disjointness.NODE).constraints();
        assertThat(constraints.excludedLinks()).containsExactlyInAnyOrder("at", "ta");
        assertThat(constraints.excludedNodes()).containsExactlyInAnyOrder("a", "lost");
    }

    private static Outcome<PathPair> compute(Graph graph, Disjointness disjointness) {
        return Pairs.compute(graph, Reservations.none(graph.network()), S_TO_T, S_TO_T, disjointness);
    }

    private static List<Segment> over(String... links) {
        return Stream.of(links).<Segment>map(Segment.OverLink::new).toList();
    }
}
