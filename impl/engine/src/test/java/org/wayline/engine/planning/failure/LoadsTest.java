/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.result.Segment;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.planning.Loads;
import org.wayline.engine.planning.RoutedDemand;

@StatisticsReport(onFailureOnly = true)
class LoadsTest {
    @Property(seed = "1", tries = 400)
    void segmentListsEqualTheOracle(@ForAll Random random) {
        var plant = Plant.random(random, 3 + random.nextInt(6));
        var graph = Graph.of(plant.network());
        var routed = plant.demands().stream().map(demand -> steer(random, graph, demand)).toList();
        var expected = new PlainLoads(plant.network(), List.of(), routed);
        expected.check(Loads.of(graph, routed), Set.of());
        int cut = random.nextInt(routed.size());
        expected.check(Loads.of(graph, routed.subList(0, cut), Set.of("n0"))
            .plus(Loads.of(graph, routed.subList(cut, routed.size()), Set.of("n0"))), Set.of("n0"));
        Fixtures.covers(expected.followed > 0 && expected.abandoned > 0, true);
    }

    @Property(seed = "1", tries = 300)
    void utilizationCountsBookingsAndTheWholeLan(@ForAll Random random) {
        var plant = Plant.random(random, 3 + random.nextInt(4));
        var links = plant.network().links();
        var booked = random.longs(links.size(), 0, 3).map(tens -> 10 * tens).toArray();
        var kbps = new PlainLoads(plant.network(), List.of(), plant.onTheIgp()).kbps;
        var usable = IntStream.range(0, links.size())
            .filter(link -> links.get(link).up() && links.get(link).capacityKbps() > 0).toArray();
        var expected = new double[links.size()];
        for (int link : usable) {
            expected[link] = IntStream.range(0, links.size())
                .filter(other -> other == link || shareLan(links.get(link), links.get(other)))
                .mapToDouble(other -> booked[other] + kbps[other]).sum() / links.get(link).capacityKbps();
        }

        var graph = Graph.of(plant.network());
        var reservations = Reservations.of(plant.network(), link -> booked[link]);
        var loads = Loads.of(graph, plant.onTheIgp());
        assertThat(IntStream.range(0, links.size()).mapToDouble(link -> loads.utilization(graph, reservations, link))
            .toArray()).containsExactly(expected, within(1e-9));
        assertThat(loads.worstLink(graph, reservations)).isEqualTo(Arrays.stream(usable)
            .filter(link -> Arrays.stream(expected).allMatch(other -> other < expected[link] + 1e-9)).findFirst());
        assertThat(loads.linksOver(graph, reservations, 0.2))
            .isEqualTo(Arrays.stream(expected).filter(each -> each > 0.200_001).count());
    }

    @Test
    void splitsAtEachNodeRatherThanOverPaths() {
        var graph = Fixtures.graph(Fixtures.link("ab", "a", "b", 0), Fixtures.link("ad", "a", "d", 0).igpMetric(2),
            Fixtures.link("bd1", "b", "d", 0), Fixtures.link("bd2", "b", "d", 0));
        var loads = Loads.of(graph, List.of(new RoutedDemand(new Demand("x", "a", "d", 120), List.of())));
        assertThat(IntStream.range(0, 4).mapToDouble(loads::kbps).toArray()).containsExactly(60, 60, 30, 30);
    }

    @Test
    void noUsableLinkIsNoWorstLink() {
        var graph = Fixtures.graph(Fixtures.link("down", "a", "b", 0).up(false), Link.builder("empty", "a", "b"));
        assertThat(Loads.of(graph, List.of()).worstLink(graph, Reservations.none(graph.network()))).isEmpty();
    }

    private static boolean shareLan(Link one, Link other) {
        return one.adjacency().lan().isPresent() && one.adjacency().lan().equals(other.adjacency().lan())
            && one.source().equals(other.source());
    }

    /** Some names are unknown, some links start elsewhere, and some lists stop short. */
    private static RoutedDemand steer(Random random, Graph graph, Demand demand) {
        var segments = new ArrayList<Segment>();
        for (int i = random.nextInt(3); i > 0; i--) {
            int link = random.nextInt(graph.linkCount() + 1);
            if (random.nextInt(4) > 0) {
                segments.add(new Segment.ToNode(link < graph.linkCount() ? graph.link(link).source() : "gone"));
            }
            if (random.nextBoolean()) {
                segments.add(new Segment.OverLink("l" + link));
            }
        }
        if (random.nextInt(4) > 0) {
            segments.add(new Segment.ToNode(demand.destination()));
        }
        return new RoutedDemand(demand, segments);
    }
}
