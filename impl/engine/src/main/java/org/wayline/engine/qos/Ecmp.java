/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.request.Objective;
import org.wayline.api.request.QosRequest;
import org.wayline.api.request.TrafficClass;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.WeightedPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/**
 * The baseline: what routers do with equal-cost multipath (RFC 2992). Every class takes all IGP-shortest paths, and
 * each node splits what reaches it evenly over its next links. Delay, loss, load and the class's bounds play no part.
 *
 * <p>A request's number of paths does not apply either: routers know no such limit, and a baseline that is cut to
 * three of a fat-tree's four paths would be too easy to beat. Of more than {@link QosRequest#MAX_PATHS} paths, that
 * many are kept, spread evenly over each node's next links. The work is O(m log m).
 */
final class Ecmp implements QosAlgorithm {
    @Override
    public Map<TrafficClass, Outcome<List<WeightedPath>>> compute(Graph graph, Reservations reservations,
            QosRequest request) {
        int source = graph.requireNode("source", request.source());
        var paths = new Fan(graph, graph.requireNode("destination", request.destination())).from(source);
        return QosPaths.forEachClass(request, profile -> paths.isEmpty()
            ? Reasons.disconnected(request.source(), request.destination()) : new Outcome.Found<>(paths));
    }

    @Override
    public Basis basis() {
        return Basis.TOPOLOGY;
    }

    /** The shortest paths to one node. */
    private static final class Fan {
        private final Graph graph;
        private final int target;
        private final Metric igp;
        /** The number of paths from each node, up to the most that are kept. */
        private final int[] counts;

        Fan(Graph graph, int target) {
            this.graph = graph;
            this.target = target;
            igp = Metric.of(graph, Objective.IGP, target);
            counts = new int[graph.nodeCount()];
            IntStream.range(0, counts.length).boxed().sorted(Comparator.comparingLong(igp::remaining))
                .forEachOrdered(node -> counts[node] = node == target ? 1 : Math.min(QosRequest.MAX_PATHS,
                    Arrays.stream(nextLinks(node)).map(link -> counts[graph.destination(link)]).sum()));
        }

        List<WeightedPath> from(int source) {
            var whole = new ArrayList<Branch>();
            var open = new ArrayDeque<>(List.of(new Branch(source, List.of(), counts[source], 1)));
            while (!open.isEmpty()) {
                var branch = open.remove();
                if (branch.node() == target) {
                    whole.add(branch);
                } else {
                    open.addAll(split(branch));
                }
            }
            if (whole.isEmpty()) {
                return List.of();
            }
            whole.sort(Comparator.comparingDouble(Branch::share).reversed());
            var weights = Shares.apportion(whole.stream().mapToDouble(Branch::share).toArray());
            return IntStream.range(0, weights.length).mapToObj(
                i -> new WeightedPath(Route.over(graph, whole.get(i).links()).toPath(Objective.IGP), weights[i]))
                .toList();
        }

        private List<Branch> split(Branch branch) {
            var links = nextLinks(branch.node());
            var quotas = new int[links.length];
            int left = branch.quota();
            for (int i = 0; left > 0; i = (i + 1) % links.length) {
                if (quotas[i] < counts[graph.destination(links[i])]) {
                    quotas[i]++;
                    left--;
                }
            }
            int ways = Math.min(links.length, branch.quota());
            return IntStream.range(0, ways).mapToObj(i -> new Branch(graph.destination(links[i]),
                Stream.concat(branch.links().stream(), Stream.of(links[i])).toList(), quotas[i], branch.share() / ways))
                .toList();
        }

        private int[] nextLinks(int node) {
            return Arrays.stream(graph.outgoing(node))
                .filter(link -> igp.weight(link) + igp.remaining(graph.destination(link)) == igp.remaining(node))
                .toArray();
        }
    }

    /** The start of {@code quota} paths, which carry {@code share} of the traffic. */
    private record Branch(int node, List<Integer> links, int quota, double share) {
    }
}
