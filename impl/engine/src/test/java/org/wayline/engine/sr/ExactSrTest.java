/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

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

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.sr.catalog.SrAlgorithms;

@StatisticsReport(onFailureOnly = true)
class ExactSrTest {
    private static final SrAlgorithm EXACT = SrAlgorithms.CATALOG.select(Optional.empty());
    /** The IGP takes the slow direct link. A detour through c is faster, if it also avoids a slow twin. */
    private static final Graph DETOURS = graph(link("ad", "a", "d", 20_000), link("ab", "a", "b", 1000),
        link("bc", "b", "c", 1000), link("cd", "c", "d", 9800), link("slow", "c", "d", 12_200));

    @Property(seed = "1", tries = 6000)
    void equalsBruteForce(@ForAll Random random) {
        var network = withDepth(Fixtures.random(random), pick(random, 1, 2, 3, Node.MAX_SIDS, Node.MAX_SIDS));
        var request = request(random);
        var oracle = new SrOracle(network, request.objective());
        long bound = request.maxDelayMicros().orElse(Long.MAX_VALUE);
        int depth = network.nodes().getFirst().maxSids().orElse(Integer.MAX_VALUE);
        int limit = Math.min(depth, request.maxSids().orElse(depth));
        var allowed = oracle.lists(bound, limit);
        var outcome = compute(Graph.of(network), request);
        if (!allowed.isEmpty()) {
            assertThat(found(outcome)).isIn(allowed).usingComparator(SrOracle.BEST_FIRST)
                .isEqualTo(Collections.min(allowed, SrOracle.BEST_FIRST));
            assertThat(verify(Graph.of(network), request, found(outcome).segments())).isEqualTo(outcome);
            covers(found(outcome).segments().size(), 1, 2, 3);
            return;
        }
        var none = noPath(outcome);
        long nearest = none.nearest().orElse(-1);
        switch (none.binding()) {
            case DELAY -> {
                assertThat(oracle.lists(nearest, limit)).isNotEmpty();
                assertThat(oracle.lists(nearest - 1, limit)).isEmpty();
                assertThat(oracle.lists(bound, depth)).isEmpty();
            }
            case SIDS -> {
                assertThat(oracle.lists(bound, Math.min(depth, nearest))).isNotEmpty();
                assertThat(oracle.lists(bound, nearest - 1)).isEmpty();
            }
            default -> assertThat(Fixtures.paths(network, FROM, TO)).isEmpty();
        }
        covers(none.binding(), Constraint.DELAY, Constraint.SIDS, Constraint.CONNECTIVITY);
    }

    @Property(seed = "2", tries = 1000)
    void laterSnapshotsAnswerAsFreshOnesDo(@ForAll Random random) {
        var before = Graph.of(Fixtures.random(random));
        var request = request(random);
        var placed = compute(before, request);
        var later = new Network(before.network().nodes(), before.network().links().stream()
            .map(link -> link.toBuilder().delayMicros(1000L * random.nextInt(5)).teMetric(random.nextInt(4))
                .up(link.up() && random.nextInt(20) > 0).build()).toList());
        var after = before.next(later);
        assertThat(compute(after, request)).isEqualTo(compute(Graph.of(later), request));
        if (placed instanceof Outcome.Found<SrPath> old) {
            var same = new SrOracle(later, request.objective())
                .lists(request.maxDelayMicros().orElse(Long.MAX_VALUE), Node.MAX_SIDS).stream()
                .filter(path -> path.segments().equals(old.path().segments())).findAny();
            var verdict = verify(after, request, old.path().segments());
            assertThat(verdict instanceof Outcome.Found<SrPath> kept ? kept.path() : null).isEqualTo(same.orElse(null));
            covers(same.isPresent(), true, false);
        }
    }

    @Test
    void explainsBothWaysOut() {
        assertThat(compute(DETOURS, bounded(12_000, 1))).isEqualTo(new Outcome.NoPath<>(Constraint.SIDS,
            OptionalLong.of(2), "no path within 12 ms: needs 20 ms with 1 SID; 2 SIDs reach 11.8 ms"));
        assertThat(noPath(compute(Graph.of(withDepth(DETOURS.network(), 1)), bounded(12_000, 5))).reason())
            .endsWith("2 SIDs reach 11.8 ms, but 'a' can push only 1");
        assertThat(noPath(compute(DETOURS, bounded(5000, 1))).reason())
            .isEqualTo("no path within 5 ms: needs 20 ms with 1 SID; no number of SIDs gets below 11.8 ms");
        assertThat(noPath(compute(DETOURS, bounded(5000, 2))).reason())
            .isEqualTo("no path within 5 ms: the fastest takes 11.8 ms");
    }

    @Test
    void verifySaysWhatBroke() {
        assertThat(fault(new Segment.ToNode("z"))).isEqualTo("node 'z' is gone");
        assertThat(fault(new Segment.OverLink("z"))).isEqualTo("link 'z' is gone");
        assertThat(fault(new Segment.OverLink("cd"))).isEqualTo("link 'cd' starts at 'c', not at 'a'");
        assertThat(fault()).isEqualTo("the path ends at 'a', not at 'd'");
        assertThat(fault(new Segment.ToNode("d"), new Segment.ToNode("b")))
            .isEqualTo("no working links lead from 'd' to 'b'");
        assertThat(fault(new Segment.ToNode("b"), new Segment.ToNode("d")))
            .isEqualTo("the path takes 14.2 ms, over the bound of 12 ms");
        assertThat(fault(new Segment.ToNode("b"), new Segment.ToNode("c"), new Segment.OverLink("cd")))
            .isEqualTo("the path has 3 SIDs, over the limit of 2");
    }

    @Test
    void unknownNamesAreInvalidInput() {
        assertThatThrownBy(() -> compute(graph(link("ab", "a", "b", 1)), bounded(1, 1)))
            .isInstanceOf(InvalidInputException.class).hasMessageStartingWith("endpoint: there is no node 'd'");
        assertThatThrownBy(() -> SrAlgorithms.CATALOG.select(Optional.of("exakt")))
            .isInstanceOf(InvalidInputException.class).hasMessageEndingWith("did you mean 'exact'?");
    }

    private static Outcome<SrPath> compute(Graph graph, SrRequest request) {
        return EXACT.compute(graph, Reservations.none(graph.network()), request);
    }

    private static Outcome<SrPath> verify(Graph graph, SrRequest request, List<Segment> segments) {
        return SrPaths.verify(graph, Reservations.none(graph.network()), request, segments);
    }

    private static String fault(Segment... segments) {
        return noPath(verify(DETOURS, bounded(12_000, 2), List.of(segments))).reason();
    }

    private static SrRequest bounded(long maxDelayMicros, int maxSids) {
        return new SrRequest("a", "d", Objective.IGP, OptionalLong.of(maxDelayMicros), OptionalInt.of(maxSids));
    }

    private static SrRequest request(Random random) {
        return new SrRequest(FROM, TO, Fixtures.objective(random), Fixtures.delayBound(random),
            random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(1 + random.nextInt(3)));
    }

    /** Gives every node a SID depth; the greatest stands for an unknown one. */
    private static Network withDepth(Network network, int depth) {
        return depth == Node.MAX_SIDS ? network
            : new Network(network.nodes().stream().map(node -> node.withMaxSids(depth)).toList(), network.links());
    }
}
