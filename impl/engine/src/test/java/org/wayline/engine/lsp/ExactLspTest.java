/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayline.engine.Fixtures.FROM;
import static org.wayline.engine.Fixtures.TO;
import static org.wayline.engine.Fixtures.covers;
import static org.wayline.engine.Fixtures.found;
import static org.wayline.engine.Fixtures.graph;
import static org.wayline.engine.Fixtures.link;
import static org.wayline.engine.Fixtures.noPath;
import static org.wayline.engine.Fixtures.pick;
import static org.wayline.engine.Fixtures.sum;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

@StatisticsReport(onFailureOnly = true)
class ExactLspTest {
    private static final LspAlgorithm EXACT = LspAlgorithm.CATALOG.select(Optional.of("exact"));
    private static final Graph TWO = graph(link("fast", "a", "b", 2000).capacityKbps(1_000_000),
        link("wide", "a", "b", 9000).capacityKbps(2_500_000), link("down", "a", "b", 1).up(false),
        link("back", "b", "a", 1));

    @Property(seed = "1", tries = 6000)
    void equalsBruteForce(@ForAll Random random) {
        var network = Fixtures.random(random);
        var booked = new HashMap<Link, Integer>();
        var reservations = Reservations.none(network);
        for (var link : network.links()) {
            booked.put(link, pick(random, 0, 0, 1, 3));
            reservations = reservations.plus(List.of(link.id()), booked.get(link));
        }
        BiFunction<Long, Long, List<List<Link>>> oracle = (kbps, bound) -> Fixtures.paths(network, FROM, TO).stream()
            .filter(path -> sum(path, Objective.DELAY) <= bound
                && path.stream().allMatch(link -> Math.max(0, link.capacityKbps() - booked.get(link)) >= kbps))
            .toList();
        var request = new LspRequest(FROM, TO, random.nextInt(7), Fixtures.objective(random),
            Fixtures.delayBound(random));
        long kbps = request.bandwidthKbps();
        long bound = request.maxDelayMicros().orElse(Long.MAX_VALUE);
        var allowed = oracle.apply(kbps, bound);
        var graph = Graph.of(network);
        for (var path : Fixtures.paths(network, FROM, TO)) {
            assertThat(LspPaths.verify(graph, reservations, request, path.stream().map(Link::id).toList()))
                .isInstanceOf(allowed.contains(path) ? Outcome.Found.class : Outcome.NoPath.class);
        }
        var outcome = EXACT.compute(graph, reservations, request);
        if (allowed.isEmpty()) {
            checkNearest(noPath(outcome), oracle, kbps, bound);
            return;
        }
        var order = Comparator.<List<Link>>comparingLong(path -> sum(path, request.objective()))
            .thenComparingLong(path -> sum(path, Objective.DELAY)).thenComparingInt(List::size);
        var chosen = Fixtures.links(network, found(outcome));
        assertThat(allowed).contains(chosen).allMatch(other -> order.compare(chosen, other) <= 0);
        assertThat(found(outcome).cost()).isEqualTo(sum(chosen, request.objective()));
        assertThat(found(outcome).delayMicros()).isEqualTo(sum(chosen, Objective.DELAY));
        assertThat(LspPaths.verify(graph, reservations, request, found(outcome).links())).isEqualTo(outcome);
        covers(chosen.size(), 1, 2, 3);
    }

    private static void checkNearest(Outcome.NoPath<LinkPath> none, BiFunction<Long, Long, List<List<Link>>> oracle,
            long kbps, long bound) {
        long nearest = none.nearest().orElse(-1);
        if (none.nearest().isEmpty()) {
            assertThat(oracle.apply(0L, bound)).isEmpty();
            assertThat(oracle.apply(kbps, Long.MAX_VALUE)).isEmpty();
            assertThat(none.binding() == Constraint.CONNECTIVITY).isEqualTo(oracle.apply(0L, Long.MAX_VALUE).isEmpty());
        } else if (none.binding() == Constraint.DELAY) {
            assertThat(oracle.apply(kbps, nearest)).isNotEmpty();
            assertThat(oracle.apply(kbps, nearest - 1)).isEmpty();
        } else {
            assertThat(oracle.apply(nearest, bound)).isNotEmpty();
            assertThat(oracle.apply(nearest + 1, bound)).isEmpty();
        }
        covers(none.binding() + (nearest < 0 ? "" : " nearest"), "CONNECTIVITY", "BANDWIDTH", "BANDWIDTH nearest",
            "DELAY nearest");
    }

    @Test
    void explainsEachWayToFail() {
        var widest = "no path has 5 Gbit/s free: the widest has 2.5 Gbit/s, limited by link 'wide'";
        assertThat(reason(5_000_000, 10_000)).isEqualTo(widest);
        assertThat(reason(5_000_000, 3000))
            .isEqualTo(widest + "; the widest within 3 ms has 1 Gbit/s, limited by link 'fast'");
        assertThat(reason(5_000_000, 1000)).isEqualTo(widest + "; nor is any within 1 ms: the fastest takes 2 ms");
        assertThat(reason(2_000_000, 3000)).isEqualTo("no path within 3 ms: needs 9 ms with 2 Gbit/s free; "
            + "the widest within the bound has 1 Gbit/s, limited by link 'fast'");
        assertThat(reason(2_000_000, 1000))
            .isEqualTo("no path within 1 ms: needs 9 ms with 2 Gbit/s free; no bandwidth gets below 2 ms");
        assertThat(reason(1, 1000)).isEqualTo("no path within 1 ms: the fastest takes 2 ms");
    }

    @Test
    void verifySaysWhatBroke() {
        assertThat(fault("down")).isEqualTo("link 'down' is down");
        assertThat(fault("other")).isEqualTo("link 'other' is gone");
        assertThat(fault()).isEqualTo("the path ends at 'a', not at 'b'");
        assertThat(fault("fast", "back", "fast")).isEqualTo("the path returns to 'a'");
        assertThat(fault("fast")).isEqualTo("link 'fast' has 1 Gbit/s free, not the 2 Gbit/s needed");
        assertThat(fault("wide")).isEqualTo("the path takes 9 ms, over the bound of 3 ms");
    }

    @Test
    void unknownNodeIsInvalidInput() {
        var other = graph(link("x", "b", "c", 1));
        assertThatThrownBy(() -> EXACT.compute(other, Reservations.none(other.network()), request(1, 1)))
            .isInstanceOf(InvalidInputException.class).hasMessageStartingWith("source: there is no node 'a'");
    }

    private static String reason(long kbps, long maxDelayMicros) {
        return noPath(EXACT.compute(TWO, Reservations.none(TWO.network()), request(kbps, maxDelayMicros))).reason();
    }

    private static String fault(String... links) {
        return noPath(LspPaths.verify(TWO, Reservations.none(TWO.network()), request(2_000_000, 3000), List.of(links)))
            .reason();
    }

    private static LspRequest request(long kbps, long maxDelayMicros) {
        return new LspRequest("a", "b", kbps, Objective.IGP, OptionalLong.of(maxDelayMicros));
    }
}
