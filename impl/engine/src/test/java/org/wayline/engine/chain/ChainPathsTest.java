/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Grade;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.network.Router;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.api.request.ChainSettings;
import org.wayline.api.request.Objective;
import org.wayline.api.result.ChainPath;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

@Tag("chain")
class ChainPathsTest {
    private static final ChainAlgorithm EXACT = new ExactChain(Effort.USUAL_LABELS);
    private static final Instance WALL = new Instance("fw1", "firewall", "b", OptionalLong.of(1), 500,
        InstanceAccess.UNKNOWN, Optional.empty());
    private static final Instance NAT = Instance.of("nat1", "nat", "a");
    private static final ChainRequest REQUEST = request(0, "firewall", "nat");
    private static final List<ChainPath.Leg> LEGS = List.of(leg("fw1", "ab"), leg("nat1", "ba"), leg(null, "ab"));

    @Test
    void noPathNamesItsCause() {
        var scene = scene(Map.of(), WALL, NAT);
        refused(EXACT.compute(scene, request(0, "firewal")), Constraint.FUNCTION,
            "there is no instance of 'firewal'; did you mean 'firewall'?");
        refused(EXACT.compute(scene(Map.of(), WALL.out("is disabled"), Instance.of("fw2", "firewall", "x"), NAT),
            REQUEST), Constraint.FUNCTION, "no instance of 'firewall' can be used: instance 'fw1' is disabled; "
            + "instance 'fw2' is at the node 'x', which the network lacks");
        refused(EXACT.compute(scene(Map.of("fw1", 1), WALL, NAT), REQUEST), Constraint.INSTANCE_CAPACITY,
            "no instance of 'firewall' can be used: instance 'fw1' is full (it serves 1 of 1 chains)");
        refused(EXACT.compute(scene(Map.of("fw1", 1), WALL, NAT, Instance.of("fw2", "firewall", "c")), REQUEST),
            Constraint.INSTANCE_CAPACITY, "no working links lead from 'a' through 'firewall' to a usable instance of "
            + "'nat'; instance 'fw1' is full (it serves 1 of 1 chains)");
        refused(EXACT.compute(scene, REQUEST.within(OptionalLong.of(3000))), Constraint.DELAY,
            "no path within 3 ms: there is one within 3.5 ms");
        refused(EXACT.compute(scene, request(6_000_000, "firewall", "nat")), Constraint.BANDWIDTH, "no path for 6 "
            + "Gbit/s: there is one for 5 Gbit/s (link 'ab' has 10 Gbit/s free, not the 12 Gbit/s needed for 2 "
            + "crossings)");
    }

    @Test
    void greedyTakesTheNearestInstanceEvenIntoDeadEnd() {
        var scene = scene(Map.of(), NAT, Instance.of("near", "firewall", "a"), WALL, Instance.of("ids1", "ids", "b"));
        var request = request(0, "ids", "firewall");
        assertThat(Fixtures.found(new GreedyChain().compute(scene, request)).forward().instances())
            .containsExactly("ids1", "fw1");
        var trap = scene(Map.of(), WALL, Instance.of("near", "firewall", "c"));
        assertThat(Fixtures.found(EXACT.compute(trap, request(0, "firewall"))).forward().delayMicros()).isEqualTo(1500);
        refused(new GreedyChain().compute(trap, request(0, "firewall")), Constraint.CONNECTIVITY, "by the nearest "
            + "instances, no working links lead from 'c' to 'b'; the algorithm 'exact' may find a path");
    }

    @Test
    void verifySaysWhatChanged() {
        var scene = scene(Map.of(), WALL, NAT);
        assertThat(Fixtures.found(verify(scene, LEGS)).forward()).isEqualTo(new ChainPath.Walk(LEGS, 3500, 3500));
        refused(verify(scene(Map.of(), NAT), LEGS), Constraint.FUNCTION, "instance 'fw1' is gone");
        refused(verify(scene(Map.of(), Instance.of("fw1", "firewall", "c"), NAT), LEGS), Constraint.FUNCTION,
            "instance 'fw1' is at 'c', not at 'b'");
        refused(verify(scene(Map.of(), Instance.of("fw1", "ids", "b"), NAT), LEGS), Constraint.FUNCTION,
            "instance 'fw1' runs 'ids', not 'firewall'");
        refused(verify(scene(Map.of(), WALL.out("is disabled"), NAT), LEGS), Constraint.FUNCTION,
            "instance 'fw1' is disabled");
        refused(verify(scene(Map.of("fw1", 1), WALL, NAT), LEGS), Constraint.INSTANCE_CAPACITY,
            "instance 'fw1' is full (it serves 1 of 1 chains)");
        Map.of(leg(null, "old"), "link 'old' is gone", leg(null, "spare"), "link 'spare' is down",
            leg(null, "ac"), "the path ends at 'c', not at 'b'").forEach((last, why) ->
                refused(verify(scene, List.of(LEGS.get(0), LEGS.get(1), last)), Constraint.CONNECTIVITY, why));
        refused(verify(scene, List.of()), Constraint.FUNCTION,
            "the path does not pass one instance for each of 'firewall', 'nat'");
        refused(ChainPaths.verify(scene, REQUEST.within(OptionalLong.of(3000)), LEGS, List.of()), Constraint.DELAY,
            "the path takes 3.5 ms, over the bound of 3 ms");
        refused(ChainPaths.verify(scene, request(6_000_000, "firewall", "nat"), LEGS, List.of()), Constraint.BANDWIDTH,
            "link 'ab' has 10 Gbit/s free, not the 12 Gbit/s needed for 2 crossings");
        var symmetric = new ChainRequest("a", "b", REQUEST.functions(), ChainObjective.DELAY, OptionalLong.empty(), 0,
            true);
        refused(ChainPaths.verify(scene, symmetric, LEGS, List.of()), Constraint.CONNECTIVITY,
            "the chain is symmetric, but has no return path");
        refused(ChainPaths.verify(scene, symmetric, LEGS, LEGS), Constraint.CONNECTIVITY,
            "the return path does not pass the same instances in reverse");
    }

    @Test
    void costsSaturateAndFollowTheSettings() {
        var graph = Fixtures.graph(Fixtures.link("ab", "a", "b", Link.MAX_METRIC).grade(new Grade(0, 1, 1)));
        assertThat(ChainCosts.of(graph, ChainObjective.COST, ChainSettings.DEFAULTS).links())
            .containsExactly(ChainCosts.MAX_COST);
        assertThat(ChainCosts.of(graph, ChainObjective.COST, new ChainSettings(0, 1, 1, 1, 4, 1)).links())
            .containsExactly(0);
    }

    @Test
    void segmentsAreTheFewestThatTakeExactlyTheLinks() {
        var random = new Random(7);
        int merged = 0;
        for (int round = 0; round < 500; round++) {
            var network = Fixtures.random(random);
            var walk = new ArrayList<Link>();
            for (int step = 0; step < 6; step++) {
                var node = walk.isEmpty() ? Fixtures.FROM : walk.getLast().destination();
                var next = network.links().stream().filter(link -> link.up() && link.source().equals(node)).toList();
                if (!next.isEmpty()) {
                    walk.add(next.get(random.nextInt(next.size())));
                }
            }
            var segments = ChainPaths.segments(Graph.of(network), Fixtures.FROM, walk.stream().map(Link::id).toList());
            var taken = new ArrayList<Link>();
            for (var segment : segments) {
                var node = taken.isEmpty() ? Fixtures.FROM : taken.getLast().destination();
                taken.addAll(switch (segment) {
                    case Segment.OverLink(var link) -> List.of(network.link(link).orElseThrow());
                    case Segment.ToNode(var to) -> onlyShortest(network, node, to).orElseThrow();
                });
            }
            assertThat(taken).isEqualTo(walk);
            assertThat(segments).hasSize(fewest(network, walk));
            merged += segments.size() < walk.size() ? 1 : 0;
        }
        assertThat(merged).isGreaterThan(50);
    }

    @Test
    void segmentsAvoidNodesWithoutSid() {
        var labelled = new Router(Optional.empty(), Optional.empty(), OptionalInt.of(1), List.of());
        var sid = new Adjacency(OptionalInt.of(24_000), Optional.empty(), Optional.empty(), Optional.empty());
        var graph = Graph.of(new Network(List.of(Node.of("a"), Node.of("b").withRouter(labelled), Node.of("c")),
            List.of(Link.builder("ab", "a", "b").build(), Link.builder("bc", "b", "c").adjacency(sid).build())));
        assertThat(ChainPaths.segments(graph, "a", List.of("ab", "bc")))
            .containsExactly(new Segment.ToNode("b"), new Segment.OverLink("bc"));
        assertThatThrownBy(() -> ChainPaths.segments(graph, "a", List.of("bc")))
            .hasMessage("link 'bc' starts at 'b', not at 'a'");
    }

    private static int fewest(Network network, List<Link> walk) {
        return IntStream.rangeClosed(1, walk.size()).filter(end -> end == 1 || Optional.of(walk.subList(0, end))
                .equals(onlyShortest(network, walk.getFirst().source(), walk.get(end - 1).destination())))
            .map(end -> 1 + fewest(network, walk.subList(end, walk.size()))).min().orElse(0);
    }

    private static Optional<List<Link>> onlyShortest(Network network, String from, String to) {
        var paths = Fixtures.paths(network, from, to);
        return paths.stream().filter(path -> paths.stream().allMatch(other -> other.equals(path)
            || Fixtures.sum(other, Objective.IGP) > Fixtures.sum(path, Objective.IGP))).findFirst();
    }

    private static void refused(Outcome<ChainPath> outcome, Constraint binding, String reason) {
        assertThat(Fixtures.noPath(outcome).reason()).isEqualTo(reason);
        assertThat(Fixtures.noPath(outcome).binding()).isEqualTo(binding);
    }

    private static Outcome<ChainPath> verify(ChainScene scene, List<ChainPath.Leg> legs) {
        return ChainPaths.verify(scene, REQUEST, legs, List.of());
    }

    private static ChainPath.Leg leg(String instance, String link) {
        return new ChainPath.Leg(List.of(link), Optional.ofNullable(instance));
    }

    private static ChainRequest request(long kbps, String... functions) {
        return new ChainRequest("a", "b", List.of(functions), ChainObjective.DELAY, OptionalLong.empty(), kbps, false);
    }

    /** Returns two joined nodes, and a dead end. */
    private static ChainScene scene(Map<String, Integer> served, Instance... instances) {
        var bare = Fixtures.graph(Fixtures.link("ab", "a", "b", 1000), Fixtures.link("ba", "b", "a", 1000),
            Fixtures.link("ac", "a", "c", 10), Fixtures.link("spare", "a", "b", 1).up(false)).network();
        var network = new Network(bare.nodes(), bare.links(), List.of(instances));
        return new ChainScene(Graph.of(network), Reservations.none(network), served, ChainSettings.DEFAULTS);
    }
}
