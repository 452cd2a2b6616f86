/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.optimize;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.result.Segment;

/** Recomputes the worst utilization from segment lists, plainly, and with no code of the engine. */
final class Audit {
    private static final long FAR = Long.MAX_VALUE / 4;

    private final Network network;
    private final long[][] distances;

    Audit(Network network) {
        this.network = network;
        int size = network.nodes().size();
        distances = new long[size][size];
        for (int node = 0; node < size; node++) {
            Arrays.fill(distances[node], FAR);
            distances[node][node] = 0;
        }
        network.links().stream().filter(Link::up).forEach(link -> distances[start(link)][end(link)] =
            Math.min(distances[start(link)][end(link)], link.igpMetric()));
        for (int via = 0; via < size; via++) {
            for (var row : distances) {
                for (int to = 0; to < size; to++) {
                    row[to] = Math.min(row[to], row[via] + distances[via][to]);
                }
            }
        }
    }

    /** Returns the worst utilization when the demands take these lists, given by their ids, or else the IGP's paths. */
    double worst(List<Demand> demands, Map<String, List<Segment>> lists) {
        var linkKbps = new double[network.links().size()];
        var towards = new double[distances.length][distances.length];
        for (var demand : demands) {
            int at = network.nodeIndex(demand.source());
            for (var segment : lists.getOrDefault(demand.id(), List.of(new Segment.ToNode(demand.destination())))) {
                switch (segment) {
                    case Segment.ToNode to -> {
                        int next = network.nodeIndex(to.node());
                        require(distances[at][next] < FAR || !lists.containsKey(demand.id()), demand);
                        towards[next][at] += demand.bandwidthKbps();
                        at = next;
                    }
                    case Segment.OverLink over -> {
                        var link = network.link(over.link()).orElseThrow();
                        require(link.up() && start(link) == at, demand);
                        linkKbps[network.linkIndex(link.id())] += demand.bandwidthKbps();
                        at = end(link);
                    }
                }
            }
            require(at == network.nodeIndex(demand.destination()), demand);
        }
        for (int target = 0; target < towards.length; target++) {
            forward(target, towards[target], linkKbps);
        }
        return IntStream.range(0, linkKbps.length).filter(link -> network.links().get(link).capacityKbps() > 0)
            .mapToDouble(link -> linkKbps[link] / network.links().get(link).capacityKbps()).max().orElse(0);
    }

    private void forward(int target, double[] nodeKbps, double[] linkKbps) {
        var nextHops = network.links().stream().filter(link -> link.up()
            && link.igpMetric() + distances[end(link)][target] == distances[start(link)][target])
            .collect(Collectors.groupingBy(this::start));
        var farthestFirst = Comparator.<Integer>comparingLong(node -> -distances[node][target]);
        for (int node : nextHops.keySet().stream().sorted(farthestFirst).toList()) {
            double share = nodeKbps[node] / nextHops.get(node).size();
            for (var link : nextHops.get(node)) {
                linkKbps[network.linkIndex(link.id())] += share;
                nodeKbps[end(link)] += share;
            }
        }
    }

    private int start(Link link) {
        return network.nodeIndex(link.source());
    }

    private int end(Link link) {
        return network.nodeIndex(link.destination());
    }

    private static void require(boolean works, Demand demand) {
        if (!works) {
            throw new IllegalStateException("the list of demand '" + demand.id() + "' does not reach its end");
        }
    }
}
