/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.planning.RoutedDemand;
import org.wayline.engine.sr.Sids;

/** What is to be optimized, in arrays, and the rules that a policy must keep. Thread-safe. */
final class Problem {
    /** The share of a load that may be an error of floating point. */
    static final double ROUNDING = 1e-12;

    /** The IGP's loads are summed in this many parts, in a fixed order, whichever thread takes which. */
    private static final int PARTS = 8;

    final Graph graph;
    final Goal goal;
    final Pools pools;
    final Demands demands;
    /** The load of each pool without any policy, the fixed load included. */
    final double[] igpKbps;

    private final Sids sids;
    private final AtomicReferenceArray<long[]> distances;
    private final AtomicReferenceArray<int[]> crossing;

    Problem(Graph graph, Reservations fixed, List<RoutedDemand> input, Goal goal, Executor executor) {
        this.graph = graph;
        this.goal = goal;
        pools = new Pools(graph, fixed);
        sids = Sids.of(graph);
        distances = new AtomicReferenceArray<>(graph.nodeCount());
        crossing = new AtomicReferenceArray<>(graph.linkCount());
        var network = graph.network();
        var sources = input.stream().mapToInt(each -> network.nodeIndex(each.demand().source())).toArray();
        var targets = input.stream().mapToInt(each -> network.nodeIndex(each.demand().destination())).toArray();
        var kbps = input.stream().mapToLong(each -> each.demand().bandwidthKbps()).toArray();
        var ends = Arrays.stream(targets).filter(target -> target >= 0).distinct().toArray();
        Cores.share(executor, ends.length, index -> distancesTo(ends[index]));
        demands = new Demands(graph.nodeCount(), sources, targets, kbps, place -> kbps[place] > 0
            && sources[place] >= 0 && targets[place] >= 0 && reaches(sources[place], targets[place]));
        var parts = new double[PARTS][pools.count()];
        Cores.share(executor, PARTS, part -> route(ends, part, parts[part]));
        igpKbps = Arrays.stream(pools.fixedKbps).asDoubleStream().toArray();
        for (var part : parts) {
            Arrays.setAll(igpKbps, pool -> igpKbps[pool] + part[pool]);
        }
    }

    long[] distancesTo(int node) {
        var row = distances.get(node);
        if (row == null) {
            row = Dijkstra.to(graph, node, graph.weights(Objective.IGP), link -> true);
            distances.set(node, row);
        }
        return row;
    }

    /** Returns the demands whose IGP paths cross a link, largest first. */
    int[] crossing(int link) {
        var known = crossing.get(link);
        if (known == null) {
            known = IntStream.range(0, graph.nodeCount()).filter(target -> demands.to[target].length > 0)
                .flatMap(target -> crossing(link, target)).sorted().toArray();
            crossing.set(link, known);
        }
        return known;
    }

    private IntStream crossing(int link, int target) {
        var toStart = distancesTo(graph.source(link));
        var toTarget = distancesTo(target);
        long rest = graph.weights(Objective.IGP)[link] + toTarget[graph.destination(link)];
        return rest != toTarget[graph.source(link)] ? IntStream.empty() : Arrays.stream(demands.to[target])
            .filter(demand -> toStart[demands.sources[demand]] + rest == toTarget[demands.sources[demand]]);
    }

    /**
     * Returns the load that a bound may take as given on a pool: its fixed load or, if it is unrated, minus the traffic
     * that it carries for free. That is the IGP's at most, as no detour adds to it.
     */
    double givenKbps(int pool) {
        return pools.fixedKbps[pool] - (pools.capacityKbps[pool] > 0 ? 0 : igpKbps[pool]);
    }

    int end(int segment) {
        return segment < 0 ? graph.destination(~segment) : segment;
    }

    /** Tells whether a segment leads away from a node, and has a label there. A link must be one that leaves it. */
    boolean canFollow(int from, int segment) {
        return segment < 0 ? !sids.areLacking() || sids.hasLabel(~segment)
            : reaches(from, segment) && (!sids.areLacking() || sids.hasLabel(from, segment));
    }

    int mostPolicies() {
        return goal.maxPolicies().orElse(Integer.MAX_VALUE);
    }

    int mostSids(int demand) {
        return Math.min(goal.maxSids(), graph.node(demands.sources[demand]).maxSids().orElse(Node.MAX_SIDS));
    }

    /** Returns the most delay that a detour from this IGP way may have, or {@link Long#MAX_VALUE}. */
    long mostDelay(Way igp) {
        return goal.delayBound(igp.footprint.delayMicros).orElse(Long.MAX_VALUE);
    }

    /** Tells whether a way is short and fast enough to replace the IGP's, and adds to no closed link. */
    boolean allows(Way way, Way igp) {
        return way.segments.length <= mostSids(way.demand) && way.footprint.delayMicros <= mostDelay(igp)
            && !addsToClosed(way.footprint, igp.footprint);
    }

    boolean addsToClosed(Footprint footprint, Footprint igp) {
        if (pools.anyClosed) {
            for (int link : footprint.links) {
                if (pools.closed[link] && footprint.shareOn(link) > igp.shareOn(link) * (1 + ROUNDING)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean reaches(int from, int to) {
        return from != to && distancesTo(to)[from] < Dijkstra.UNREACHABLE;
    }

    private void route(int[] ends, int part, double[] kbps) {
        var spill = new Spill(graph);
        for (int index = part; index < ends.length; index += PARTS) {
            spill.aim(graph.weights(Objective.IGP), distancesTo(ends[index]));
            demands.pour(ends[index], spill);
            spill.drain((link, amount) -> kbps[pools.ofLink[link]] += amount);
        }
    }
}
