/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.ArrayList;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;

/**
 * The best segment list within a delay bound and a SID limit: by cost, then segments, then delay, then adjacency
 * segments.
 *
 * <p>It searches the graph whose edges are segments, as BEST2COP does (Luttringer et al., 2020), but for one target
 * and in the order of A*, as BOA* does (Hernandez et al., 2020). The least cost and delay over links bound those of
 * any list from below. Extending a list takes O(n); the number of lists extended is that of the Pareto-optimal ones
 * that the bounds cannot rule out, which is exponential at worst, as the problem is NP-hard.
 *
 * <p>A search is used once, by one thread.
 */
final class SegmentSearch {
    static final int NO_LIMIT = Integer.MAX_VALUE;
    private static final int NODE_SEGMENT = -1;

    private final Graph graph;
    private final NodeSegments segments;
    private final int target;
    private final Objective objective;
    private final Metric cost;
    private final Metric delay;
    private final int maxSids;
    /** False if lists are ranked by their segments first. */
    private final boolean byCost;
    private final PriorityQueue<Label> queue = new PriorityQueue<>(SegmentSearch::compare);
    /** For each node, a chain of the lists to it that no other beats. */
    private final Label[] kept;
    private Label best;

    private SegmentSearch(Graph graph, int target, Objective objective, OptionalLong maxDelayMicros, int maxSids,
            boolean byCost) {
        this.graph = graph;
        this.target = target;
        this.objective = objective;
        this.maxSids = maxSids;
        this.byCost = byCost;
        segments = NodeSegments.of(graph);
        cost = Metric.of(graph, objective, target);
        delay = Metric.of(graph, Objective.DELAY, target).atMost(maxDelayMicros);
        kept = new Label[graph.nodeCount()];
    }

    static Optional<SrPath> cheapest(Graph graph, int source, int target, Objective objective,
            OptionalLong maxDelayMicros, int maxSids) {
        return new SegmentSearch(graph, target, objective, maxDelayMicros, maxSids, true).run(source);
    }

    /** Returns the fastest of the lists that meet the bound with the fewest segments. Its cost is its delay. */
    static Optional<SrPath> shortest(Graph graph, int source, int target, OptionalLong maxDelayMicros) {
        return new SegmentSearch(graph, target, Objective.DELAY, maxDelayMicros, NO_LIMIT, false).run(source);
    }

    private Optional<SrPath> run(int source) {
        if (delay.remaining(source) <= delay.limit()) {
            extend(new Label(source, NODE_SEGMENT, null, 0, 0, 0));
        }
        while (!queue.isEmpty() && mayImprove(queue.peek().rank, queue.peek().sids + 1)) {
            var label = queue.poll();
            if (!label.beaten) {
                extend(label);
            }
        }
        return Optional.ofNullable(best).map(this::toPath);
    }

    private void extend(Label label) {
        var costs = segments.from(label.node, objective);
        var delays = segments.from(label.node, Objective.DELAY);
        // The target comes first: a complete list rules out most others before they are made.
        offer(label, target, NODE_SEGMENT, costs[target], delays[target]);
        for (int link : graph.outgoing(label.node)) {
            offer(label, graph.destination(link), link, cost.weight(link), delay.weight(link));
        }
        if (label.sids + 2 <= maxSids && mayImprove(label.rank, label.sids + 2)) {
            long slack = delay.limit() - label.delay;
            for (int node = 0; node < costs.length; node++) {
                if (delays[node] + delay.remaining(node) <= slack && node != target && node != label.node) {
                    offer(label, node, NODE_SEGMENT, costs[node], delays[node]);
                }
            }
        }
    }

    private void offer(Label parent, int node, int link, long segmentCost, long segmentDelay) {
        long costSoFar = parent.cost + segmentCost;
        long delaySoFar = parent.delay + segmentDelay;
        long rank = byCost ? costSoFar + cost.remaining(node) : 0;
        int leastSids = parent.sids + (node == target ? 1 : 2);
        if (leastSids > maxSids || delaySoFar + delay.remaining(node) > delay.limit() || !mayImprove(rank, leastSids)) {
            return;
        }
        var label = new Label(node, link, parent, rank, costSoFar, delaySoFar);
        if (node != target) {
            keep(label);
        } else if (best == null || compare(label, best) < 0) {
            best = label;
        }
    }

    private boolean mayImprove(long rank, int leastSids) {
        return best == null || rank < best.rank || rank == best.rank && leastSids <= best.sids;
    }

    private void keep(Label label) {
        for (var rival = kept[label.node]; rival != null; rival = rival.nextKept) {
            if (beats(rival, label)) {
                return;
            }
        }
        var last = label;
        for (var rival = kept[label.node]; rival != null; rival = rival.nextKept) {
            rival.beaten = beats(label, rival);
            if (!rival.beaten) {
                last.nextKept = rival;
                last = rival;
            }
        }
        last.nextKept = null;
        kept[label.node] = label;
        queue.add(label);
    }

    /** Tells whether every way to complete the second list completes the first, and no worse. */
    private boolean beats(Label first, Label second) {
        return (first.delay <= second.delay || !delay.isBounded()) && (first.sids <= second.sids || maxSids == NO_LIMIT)
            && compare(first, second) <= 0;
    }

    private SrPath toPath(Label end) {
        var list = new ArrayList<Segment>();
        for (var label = end; label.parent != null; label = label.parent) {
            list.add(label.link == NODE_SEGMENT ? new Segment.ToNode(graph.node(label.node).id())
                : new Segment.OverLink(graph.link(label.link).id()));
        }
        return new SrPath(list.reversed(), end.cost, end.delay);
    }

    private static int compare(Label first, Label second) {
        if (first.rank != second.rank) {
            return Long.compare(first.rank, second.rank);
        }
        if (first.sids != second.sids) {
            return first.sids - second.sids;
        }
        return first.delay != second.delay ? Long.compare(first.delay, second.delay)
            : first.adjacencies - second.adjacencies;
    }

    /** A partial list. Its rank is its cost so far plus the lower bound on the rest. */
    private static final class Label {
        final int node;
        final int link;
        final Label parent;
        final long rank;
        final long cost;
        final long delay;
        final int sids;
        final int adjacencies;
        Label nextKept;
        boolean beaten;

        Label(int node, int link, Label parent, long rank, long cost, long delay) {
            this.node = node;
            this.link = link;
            this.parent = parent;
            this.rank = rank;
            this.cost = cost;
            this.delay = delay;
            sids = parent == null ? 0 : parent.sids + 1;
            adjacencies = parent == null ? 0 : parent.adjacencies + (link == NODE_SEGMENT ? 0 : 1);
        }
    }
}
