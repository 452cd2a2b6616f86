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

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.network.Router;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.Scenario;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.sr.catalog.SrAlgorithms;

@StatisticsReport(onFailureOnly = true)
class ConstrainedSrTest {
    private static final SrAlgorithm EXACT = SrAlgorithms.CATALOG.select(Optional.empty());
    /** The oracle tries all lists of this length, and no headend in the property can push more. */
    private static final int DEPTH = 3;
    /** Both the way to w and the way on from it cross from h to i. */
    private static final Graph TWICE = graph(link("ah", "a", "h", 1), link("hi", "h", "i", 1).capacityKbps(10),
        link("iw", "i", "w", 1), link("wh", "w", "h", 1), link("ib", "i", "b", 1),
        link("wb", "w", "b", 1).igpMetric(9).capacityKbps(7));

    @Property(seed = "1", tries = 4000)
    void equalsBruteForce(@ForAll Random random) {
        var scenario = Scenario.random(random);
        int depth = pick(random, 2, DEPTH, DEPTH);
        int limit = pick(random, 1, 2, DEPTH, DEPTH, DEPTH);
        var graph = Graph.of(new Network(scenario.network().nodes().stream().map(node -> node.withMaxSids(depth))
            .toList(), scenario.network().links()));
        var booked = scenario.reservations();
        var request = request(random, scenario, OptionalInt.of(limit));
        var oracle = new BranchOracle(scenario);
        var allFaults = new ArrayList<Map<Constraint, Long>>();
        var allowed = new ArrayList<SrPath>();
        for (var list : oracle.lists(depth)) {
            var faults = oracle.faults(list, limit);
            allFaults.add(faults);
            if (faults.isEmpty()) {
                allowed.add(oracle.path(list, request.objective()));
            }
            Scenario.checkVerdict(SrPaths.verify(graph, booked, request, list), faults);
        }
        var outcome = EXACT.compute(graph, booked, request);
        if (allowed.isEmpty()) {
            covers(scenario.checkExplanation(noPath(outcome), allFaults),
                Scenario.KINDS.stream().map(Constraint::name).toArray());
            return;
        }
        assertThat(found(outcome)).isIn(allowed).usingComparator(SrOracle.BEST_FIRST)
            .isEqualTo(Collections.min(allowed, SrOracle.BEST_FIRST));
        assertThat(SrPaths.verify(graph, booked, request, found(outcome).segments())).isEqualTo(outcome);

        var hurried = new ExactSr(0).compute(graph, booked, request);
        if (hurried instanceof Outcome.Found<SrPath> some) {
            assertThat(oracle.faults(some.path().segments(), limit)).isEmpty();
            assertThat(!some.path().proven() || hurried.equals(outcome)).isTrue();
            covers(some.path().proven(), true, false);
        } else {
            assertThat(noPath(hurried).binding()).isEqualTo(Constraint.EFFORT);
        }
    }

    @Property(seed = "2", tries = 1000)
    void withoutASidLimitMeetsAllAndBeatsEveryShortList(@ForAll Random random) {
        var scenario = Scenario.random(random);
        var request = request(random, scenario, OptionalInt.empty());
        var oracle = new BranchOracle(scenario);
        var allowed = oracle.lists(DEPTH).stream().filter(list -> oracle.faults(list, DEPTH).isEmpty())
            .map(list -> oracle.path(list, request.objective())).toList();
        if (EXACT.compute(Graph.of(scenario.network()), scenario.reservations(), request)
                instanceof Outcome.Found<SrPath> found) {
            assertThat(oracle.faults(found.path().segments(), Node.MAX_SIDS)).isEmpty();
            assertThat(allowed).allMatch(other -> SrOracle.BEST_FIRST.compare(found.path(), other) <= 0);
        } else {
            assertThat(allowed).isEmpty();
        }
    }

    @Property(seed = "3", tries = 300)
    void spreadEqualsExactFractions(@ForAll Random random) {
        var scenario = Scenario.random(random);
        var graph = Graph.of(scenario.network());
        var oracle = new BranchOracle(scenario);
        long kbps = random.nextBoolean() ? 1 + random.nextInt(36) : Link.MAX_KBPS - random.nextInt(36);
        for (var list : oracle.lists(2)) {
            assertThat(Spread.of(graph, FROM, list, kbps)).isEqualTo(oracle.load(list, kbps).entrySet().stream()
                .collect(Collectors.toMap(entry -> entry.getKey().id(), Map.Entry::getValue)));
        }
    }

    @Test
    void spreadSkipsWhatLeadsNowhere() {
        assertThat(Spread.of(TWICE, "a", List.of(new Segment.ToNode("z"), new Segment.ToNode("i"),
            new Segment.OverLink("z"), new Segment.OverLink("ib"), new Segment.ToNode("a")), 5))
            .isEqualTo(Map.of("ib", 5L));
    }

    @Test
    void linkThatTwoSegmentsCrossNeedsBothShares() {
        assertThat(found(compute(TWICE, 5, "w")).segments())
            .containsExactly(new Segment.ToNode("w"), new Segment.ToNode("b"));
        assertThat(found(compute(TWICE, 6, "w")).segments())
            .containsExactly(new Segment.ToNode("w"), new Segment.OverLink("wb"));
        assertThat(noPath(compute(TWICE, 8, "w")).reason()).isEqualTo("no path for 8 kbit/s: there is one for 7 kbit/s"
            + " (link 'wb' has 7 kbit/s free, not the 8 kbit/s needed), or without the waypoints");
    }

    @Test
    void namesWhatHasNoSid() {
        var network = TWICE.network();
        var router = new Router(Optional.empty(), Optional.empty(), OptionalInt.of(9000), List.of());
        Function<String, String> reasonWithSidAt = id -> noPath(compute(Graph.of(new Network(network.nodes().stream()
            .map(node -> node.id().equals(id) ? node.withRouter(router) : node).toList(), network.links())), 0))
            .reason();
        assertThat(reasonWithSidAt.apply("a"))
            .isEqualTo("no path over the known SIDs: there is one if SIDs are added (node 'b' has no SID)");
        assertThat(reasonWithSidAt.apply("b"))
            .endsWith("(the SID index 9000 of node 'b' does not fit the SRGB of 'a')");
    }

    @Test
    void unknownWaypointIsInvalidInput() {
        assertThatThrownBy(() -> compute(TWICE, 0, "z")).isInstanceOf(InvalidInputException.class)
            .hasMessageStartingWith("waypoint: there is no node 'z'");
    }

    private static Outcome<SrPath> compute(Graph graph, long kbps, String... waypoints) {
        return EXACT.compute(graph, Reservations.none(graph.network()), new SrRequest("a", "b", Objective.IGP,
            OptionalLong.empty(), OptionalInt.empty(), kbps,
            Constraints.builder().waypoints(List.of(waypoints)).build()));
    }

    private static SrRequest request(Random random, Scenario scenario, OptionalInt maxSids) {
        return new SrRequest(FROM, TO, Fixtures.objective(random), scenario.maxDelayMicros(), maxSids, scenario.kbps(),
            scenario.constraints());
    }
}
