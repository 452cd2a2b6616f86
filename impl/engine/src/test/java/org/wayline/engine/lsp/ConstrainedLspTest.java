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
import static org.wayline.engine.Fixtures.sum;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.wayline.api.InvalidInputException;
import org.wayline.api.network.Link;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.Fixtures;
import org.wayline.engine.Scenario;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

@StatisticsReport(onFailureOnly = true)
class ConstrainedLspTest {
    private static final LspAlgorithm EXACT = LspAlgorithm.CATALOG.select(Optional.of("exact"));
    /** The short way to w and the short way on both cross h. */
    private static final Graph HUB = graph(link("ah", "a", "h", 1000), link("hw", "h", "w", 1000),
        link("wh", "w", "h", 1000), link("hb", "h", "b", 1000).srlgs(Set.of(7L)),
        link("aw", "a", "w", 9000).igpMetric(9).lossPpm(2500));

    @Property(seed = "1", tries = 8000)
    void equalsBruteForce(@ForAll Random random) {
        var scenario = Scenario.random(random);
        var graph = Graph.of(scenario.network());
        var booked = scenario.reservations();
        var request = new LspRequest(FROM, TO, scenario.kbps(), Fixtures.objective(random), scenario.maxDelayMicros(),
            scenario.constraints());
        var faults = new HashMap<List<Link>, Map<Constraint, Long>>();
        for (var path : Fixtures.paths(scenario.network(), FROM, TO)) {
            faults.put(path, scenario.faults(List.of(path),
                kbps -> path.stream().collect(Collectors.toMap(link -> link, link -> kbps))));
            Scenario.checkVerdict(LspPaths.verify(graph, booked, request, path.stream().map(Link::id).toList()),
                faults.get(path));
        }
        var allowed = faults.keySet().stream().filter(path -> faults.get(path).isEmpty()).toList();
        var outcome = EXACT.compute(graph, booked, request);
        if (allowed.isEmpty()) {
            covers(scenario.checkExplanation(noPath(outcome), List.copyOf(faults.values())), "DELAY", "LOSS", "HOPS",
                "IGP_COST", "TE_COST", "BANDWIDTH", "EXCLUSIONS", "WAYPOINTS", "several", "disconnected");
            return;
        }
        var order = Comparator.<List<Link>>comparingLong(path -> sum(path, request.objective()))
            .thenComparingLong(path -> sum(path, Objective.DELAY)).thenComparingInt(List::size);
        var chosen = Fixtures.links(scenario.network(), found(outcome));
        assertThat(allowed).contains(chosen).allMatch(other -> order.compare(chosen, other) <= 0);
        assertThat(LspPaths.verify(graph, booked, request, found(outcome).links())).isEqualTo(outcome);

        var hurried = new ExactLsp(random.nextInt(6)).compute(graph, booked, request);
        if (hurried instanceof Outcome.Found<LinkPath> some) {
            assertThat(allowed).contains(Fixtures.links(scenario.network(), some.path()));
            assertThat(!some.path().proven() || hurried.equals(outcome)).isTrue();
            covers(some.path().proven(), true, false);
        } else {
            assertThat(noPath(hurried).binding()).isEqualTo(Constraint.EFFORT);
        }
    }

    @Test
    void staysLoopFreeThroughAWaypoint() {
        assertThat(found(compute(via("w"))).links()).containsExactly("aw", "wh", "hb");
        assertThat(noPath(compute(via("w", "h", "w"))).reason())
            .isEqualTo("no path through 'w', 'h', 'w': there is one without the waypoints");
    }

    @Test
    void explainsEveryWayOut() {
        assertThat(noPath(compute(via("w").maxLossPpm(OptionalLong.of(1000)))).reason())
            .isEqualTo("no path within 0.1% loss: there is one within 0.25% loss, or without the waypoints");
        assertThat(noPath(compute(via().excludedSrlgs(Set.of(7L)))).reason()).endsWith(
            "there is one without the affinities and exclusions (link 'hb' is in the excluded SRLG 7)");
        assertThat(noPath(compute(via("w").maxHops(OptionalLong.of(2)).maxIgpCost(OptionalLong.of(1)))).reason())
            .startsWith("no path within an IGP cost of 1")
            .endsWith("no change of one constraint alone gives one");
    }

    @Test
    void unknownWaypointIsInvalidInputButOnlyBreaksAPlacedPath() {
        assertThatThrownBy(() -> compute(via("z"))).isInstanceOf(InvalidInputException.class)
            .hasMessageStartingWith("waypoint: there is no node 'z'");
        assertThat(noPath(LspPaths.verify(HUB, Reservations.none(HUB.network()), request(via("z")),
            List.of("ah", "hb"))).reason()).isEqualTo("waypoint 'z' is gone");
    }

    private static Constraints.Builder via(String... waypoints) {
        return Constraints.builder().waypoints(List.of(waypoints));
    }

    private static Outcome<LinkPath> compute(Constraints.Builder constraints) {
        return EXACT.compute(HUB, Reservations.none(HUB.network()), request(constraints));
    }

    private static LspRequest request(Constraints.Builder constraints) {
        return new LspRequest("a", "b", 0, Objective.IGP, OptionalLong.empty(), constraints.build());
    }
}
