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
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.result.Segment;
import org.wayline.engine.planning.Loads;
import org.wayline.engine.planning.RoutedDemand;

/** The oracle: Floyd-Warshall, then each demand by itself down every branch. It shares no code with the engine. */
final class PlainLoads {
    private static final int FAR = 1_000_000;

    final double[] kbps;
    final List<Demand> lost = new ArrayList<>();
    int followed;
    int abandoned;
    private final Network network;
    private final List<Integer> working;
    private final long[][] distances;

    PlainLoads(Network network, Collection<Integer> failed, List<RoutedDemand> demands) {
        this.network = network;
        kbps = new double[network.links().size()];
        working = IntStream.range(0, kbps.length).filter(i -> link(i).up() && !failed.contains(i)).boxed().toList();
        int size = network.nodes().size();
        distances = new long[size][size];
        for (int node = 0; node < size; node++) {
            Arrays.fill(distances[node], FAR);
            distances[node][node] = 0;
        }
        for (int index : working) {
            var row = distances[network.nodeIndex(link(index).source())];
            int to = network.nodeIndex(link(index).destination());
            row[to] = Math.min(row[to], link(index).igpMetric());
        }
        for (int via = 0; via < size; via++) {
            for (var row : distances) {
                for (int to = 0; to < size; to++) {
                    row[to] = Math.min(row[to], row[via] + distances[via][to]);
                }
            }
        }
        demands.forEach(this::route);
    }

    void check(Loads loads, Set<String> failedNodes) {
        var actual = IntStream.range(0, kbps.length).mapToDouble(loads::kbps).toArray();
        assertThat(actual).containsExactly(kbps, within(1e-7));
        assertThat(IntStream.range(0, kbps.length).filter(link -> kbps[link] <= 0 && Math.abs(actual[link]) > 0))
            .as("idle links with a residue").isEmpty();
        assertThat(loads.lostDemands()).isEqualTo(lost.size());
        assertThat(loads.lostKbps()).isEqualTo(lost.stream().mapToLong(Demand::bandwidthKbps).sum());
        assertThat(loads.lostAtFailedNodesKbps()).isEqualTo(lost.stream()
            .filter(each -> failedNodes.contains(each.source()) || failedNodes.contains(each.destination()))
            .mapToLong(Demand::bandwidthKbps).sum());
    }

    private void route(RoutedDemand routed) {
        var demand = routed.demand();
        if (distance(demand.source(), demand.destination()) >= FAR) {
            lost.add(demand);
        } else if (!demand.source().equals(demand.destination())) {
            if (walk(demand, routed.segments(), 0)) {
                followed++;
                walk(demand, routed.segments(), demand.bandwidthKbps());
            } else {
                abandoned++;
                walk(demand, List.of(), demand.bandwidthKbps());
            }
        }
    }

    private boolean walk(Demand demand, List<Segment> segments, double amount) {
        var at = demand.source();
        for (var segment : segments) {
            if (segment instanceof Segment.ToNode to && send(at, to.node(), amount)) {
                at = to.node();
            } else if (segment instanceof Segment.OverLink over && working.contains(network.linkIndex(over.link()))
                    && network.link(over.link()).orElseThrow().source().equals(at)) {
                kbps[network.linkIndex(over.link())] += amount;
                at = network.link(over.link()).orElseThrow().destination();
            } else {
                return false;
            }
        }
        return send(at, demand.destination(), amount);
    }

    private boolean send(String from, String to, double amount) {
        var hops = working.stream().filter(index -> link(index).source().equals(from)
            && link(index).igpMetric() + distance(link(index).destination(), to) == distance(from, to)).toList();
        for (int hop : hops) {
            kbps[hop] += amount / hops.size();
            send(link(hop).destination(), to, amount / hops.size());
        }
        return distance(from, to) < FAR;
    }

    private long distance(String from, String to) {
        return network.node(from).isEmpty() || network.node(to).isEmpty() ? FAR
            : distances[network.nodeIndex(from)][network.nodeIndex(to)];
    }

    private Link link(int index) {
        return network.links().get(index);
    }
}
