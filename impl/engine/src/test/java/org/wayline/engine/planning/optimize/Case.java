/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.network.Adjacency;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;
import org.wayline.api.network.Router;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.Fixtures;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.planning.RoutedDemand;
import org.wayline.engine.sr.SrPaths;

/** A random problem, and the plain recomputation that the optimizer is held against. It shares no code with it. */
final class Case {
    private static final long FAR = Integer.MAX_VALUE;

    final Network network;
    final Graph graph;
    final Reservations fixed;
    final List<RoutedDemand> demands = new ArrayList<>();

    private final long[][] distances;

    /** Draws a multigraph with LANs, links that are down or have no capacity, SID limits and missing SIDs. */
    Case(Random random, int size, int demandCount) {
        boolean labelled = random.nextInt(4) == 0;
        var nodes = IntStream.range(0, size).mapToObj(i -> new Node("n" + i, Optional.empty(),
            random.nextInt(5) == 0 ? OptionalInt.of(1 + random.nextInt(2)) : OptionalInt.empty(),
            new Router(Optional.empty(), Optional.empty(),
                labelled && random.nextInt(4) > 0 ? OptionalInt.of(i) : OptionalInt.empty(), List.of()))).toList();
        var links = IntStream.range(0, 3 * size + random.nextInt(2 * size)).mapToObj(i ->
            Link.builder("l" + i, "n" + random.nextInt(size), "n" + random.nextInt(size)).up(random.nextInt(15) > 0)
                .igpMetric(1 + random.nextInt(3)).delayMicros(1000L * random.nextInt(4))
                .capacityKbps(random.nextInt(12) == 0 ? 0 : Fixtures.pick(random, 100, 100, 200, 400))
                .adjacency(new Adjacency(random.nextInt(4) > 0 ? OptionalInt.of(24_000 + i) : OptionalInt.empty(),
                    Optional.empty(), Optional.empty(), Optional.of("lan").filter(lan -> random.nextInt(5) == 0)))
                .build()).toList();
        network = new Network(nodes, links);
        graph = Graph.of(network);
        fixed = Reservations.of(network, link -> random.nextInt(4) == 0 ? random.nextInt(30) : 0);
        for (int i = 0; i < demandCount; i++) {
            var source = random.nextInt(20) == 0 ? "gone" : "n" + random.nextInt(size);
            demands.add(new RoutedDemand(new Demand("d" + i, source, "n" + random.nextInt(size),
                random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(120)), List.of()));
        }
        distances = new long[size][size];
        for (int from = 0; from < size; from++) {
            Arrays.fill(distances[from], FAR);
            distances[from][from] = 0;
            for (int round = 0; round < size; round++) {
                for (var link : links.stream().filter(Link::up).toList()) {
                    distances[from][index(link.destination())] = Math.min(distances[from][index(link.destination())],
                        distances[from][index(link.source())] + link.igpMetric());
                }
            }
        }
    }

    static Goal goal(int maxSids, OptionalInt maxPolicies, long iterations) {
        return new Goal(maxSids, maxPolicies, OptionalLong.empty(), OptionalInt.empty(), 1,
            OptionalLong.of(iterations));
    }

    Optimized optimize(Goal goal) {
        return Optimizer.optimize(graph, fixed, demands, goal, new Clock(Runnable::run, () -> 0));
    }

    /** Returns all demands, with the segments that a plan gives them. */
    List<RoutedDemand> under(List<Optimized.Policy> policies) {
        return demands.stream().map(each -> policies.stream().map(Optimized.Policy::routed)
            .filter(routed -> routed.demand().equals(each.demand())).findFirst()
            .orElse(new RoutedDemand(each.demand(), List.of()))).toList();
    }

    boolean counts(Demand demand) {
        return index(demand.source()) >= 0 && demand.bandwidthKbps() > 0
            && !demand.source().equals(demand.destination())
            && distances[index(demand.source())][index(demand.destination())] < FAR;
    }

    /** Returns what one demand puts on each link. */
    double[] kbps(RoutedDemand routed) {
        var kbps = new double[graph.linkCount()];
        if (counts(routed.demand())) {
            var at = routed.demand().source();
            for (var segment : routed.segments()) {
                if (segment instanceof Segment.OverLink over) {
                    kbps[network.linkIndex(over.link())] += routed.demand().bandwidthKbps();
                    at = network.link(over.link()).orElseThrow().destination();
                } else if (segment instanceof Segment.ToNode to) {
                    split(at, to.node(), routed.demand().bandwidthKbps(), kbps);
                    at = to.node();
                }
            }
            split(at, routed.demand().destination(), routed.demand().bandwidthKbps(), kbps);
        }
        return kbps;
    }

    /** Returns the load of each link's pool. */
    double[] loads(List<double[]> kbpsByDemand) {
        var pools = new double[graph.linkCount()];
        for (var kbps : kbpsByDemand) {
            for (int link = 0; link < kbps.length; link++) {
                pools[fixed.pool(link)] += kbps[link];
            }
        }
        var loads = new double[pools.length];
        Arrays.setAll(loads, link -> fixed.reservedKbps(link) + pools[fixed.pool(link)]);
        return loads;
    }

    double worst(double[] loads) {
        return IntStream.range(0, loads.length)
            .filter(link -> graph.link(link).up() && graph.link(link).capacityKbps() > 0)
            .mapToDouble(link -> loads[link] / graph.link(link).capacityKbps()).max().orElse(0);
    }

    double worst(List<RoutedDemand> routed) {
        return worst(loads(routed.stream().map(this::kbps).toList()));
    }

    /** Returns the delay of a list that the headend can push and that works, the IGP's for an empty one. */
    OptionalLong delay(RoutedDemand routed) {
        var demand = routed.demand();
        if (routed.segments().isEmpty()) {
            return OptionalLong.of(slowest(demand.source(), demand.destination()));
        }
        var request = new SrRequest(demand.source(), demand.destination(), Objective.IGP, OptionalLong.empty(),
            OptionalInt.empty());
        return SrPaths.verify(graph, fixed, request, routed.segments()) instanceof Outcome.Found<SrPath> found
            ? OptionalLong.of(found.path().delayMicros()) : OptionalLong.empty();
    }

    boolean addsToLinkWithoutCapacity(RoutedDemand routed) {
        var before = kbps(new RoutedDemand(routed.demand(), List.of()));
        var after = kbps(routed);
        return IntStream.range(0, after.length)
            .anyMatch(link -> graph.link(link).capacityKbps() == 0 && after[link] > before[link] + 1e-9);
    }

    /** Returns every node segment and every adjacency segment. */
    List<Segment> segments() {
        return Stream.<Segment>concat(network.nodes().stream().map(node -> new Segment.ToNode(node.id())),
            network.links().stream().map(link -> new Segment.OverLink(link.id()))).toList();
    }

    private long slowest(String from, String to) {
        return nextHops(from, to).stream().mapToLong(link -> link.delayMicros() + slowest(link.destination(), to))
            .max().orElse(0);
    }

    private void split(String from, String to, double amount, double[] kbps) {
        var nextHops = nextHops(from, to);
        for (var link : nextHops) {
            kbps[network.linkIndex(link.id())] += amount / nextHops.size();
            split(link.destination(), to, amount / nextHops.size(), kbps);
        }
    }

    private List<Link> nextHops(String from, String to) {
        return network.links().stream().filter(link -> link.up() && link.source().equals(from)
            && link.igpMetric() + distances[index(link.destination())][index(to)] == distances[index(from)][index(to)])
            .toList();
    }

    private int index(String node) {
        return network.nodeIndex(node);
    }
}
