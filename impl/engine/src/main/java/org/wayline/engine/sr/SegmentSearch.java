/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.ArrayList;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Itinerary;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Terms;

/**
 * The best segment list that meets some {@link Terms}: by cost, then segments, then delay, then adjacency segments.
 * Of the load that several segments put on one link, it knows only that on the watched pools.
 *
 * <p>It searches the graph whose edges are segments, as BEST2COP does (Luttringer et al., 2020), but for one target
 * and in the order of A*, as BOA* does (Hernandez et al., 2020). The least sums over links bound those of any list
 * from below. Extending a list takes O(n); the number of lists extended is that of the Pareto-optimal ones that the
 * bounds cannot rule out, which is exponential at worst, as the problem is NP-hard.
 *
 * <p>A search is used once, by one thread.
 */
final class SegmentSearch {
    private static final int NODE_SEGMENT = Label.NODE_SEGMENT;
    private static final long[] NOTHING = {};

    private final Graph graph;
    private final NodeSegments segments;
    private final Itinerary itinerary;
    private final int end;
    private final Measure objective;
    private final Metric cost;
    private final Metric delay;
    private final int maxSids;
    /** False if lists are ranked by their segments first. */
    private final boolean byCost;
    /** Null if every segment may be used. */
    private final SegmentRules rules;
    /** Null if only delay and SIDs are limited. */
    private final Usage usage;
    private final Effort effort;
    private final PriorityQueue<Label> queue = new PriorityQueue<>(Label::compare);
    /** For each state, a chain of the lists to it that no other beats. Many searches end without needing it. */
    private Label[] kept;
    private int[] corridor;
    private Label best;

    SegmentSearch(SrQuery query, Terms terms, Measure objective, boolean byCost, int[] watchedPools, Effort effort) {
        this.objective = objective;
        this.byCost = byCost;
        this.effort = effort;
        graph = query.graph();
        maxSids = terms.maxSids();
        segments = NodeSegments.of(graph);
        itinerary = Itinerary.of(graph, query.source(), query.target(), terms.constraints().waypoints());
        end = itinerary.end();
        rules = SegmentRules.areIdle(terms) ? null
            : new SegmentRules(graph, query.reservations(), itinerary, terms, watchedPools);
        // Exclusions can make the cached lower bounds so weak that the search would try every node.
        Function<Measure, Metric> metrics = terms.has(Constraint.EXCLUSIONS)
            ? measure -> itinerary.metric(measure.weights(graph), rules::isOpen) : itinerary::metric;
        cost = metrics.apply(objective);
        delay = (objective == Measure.DELAY ? cost : metrics.apply(Measure.DELAY)).atMost(terms.maxDelayMicros());
        usage = terms.kbps() == 0 && !terms.hasFurtherBounds() ? null
            : new Usage(graph, query.reservations(), terms, metrics, watchedPools, effort);
    }

    Optional<SrPath> run() {
        if (delay.remaining(itinerary.source()) <= delay.limit()) {
            var empty = new Label(itinerary.source(), NODE_SEGMENT, null, 0, 0, 0);
            empty.used = usage == null ? NOTHING : usage.nothing();
            extend(empty);
        }
        while (!queue.isEmpty() && mayImprove(queue.peek().rank, queue.peek().sids + 1) && effort.allowsMore()) {
            var label = queue.poll();
            if (!label.beaten) {
                extend(label);
            }
        }
        return Optional.ofNullable(best).map(this::toPath);
    }

    private void extend(Label label) {
        int stage = itinerary.stage(label.state);
        int from = node(label);
        if (usage != null) {
            usage.leave(from, segments);
        }
        var costs = segments.from(from, objective);
        var delays = segments.from(from, Measure.DELAY);
        var verdicts = rules == null ? null : rules.toNodes(stage, from, effort);
        int target = itinerary.target();
        // The target comes first: a complete list rules out most others before they are made.
        offer(label, target, NODE_SEGMENT, verdicts == null ? 0 : verdicts[target], costs[target], delays[target]);
        boolean mayGoOn = label.sids + 2 <= maxSids && mayImprove(label.rank, label.sids + 2);
        for (int link : graph.outgoing(from)) {
            if (mayGoOn || graph.destination(link) == target) {
                offer(label, graph.destination(link), link, rules == null ? 0 : rules.overLink(stage, link),
                    cost.weight(link), delay.weight(link));
            }
        }
        if (mayGoOn && mayImprove(label.rank, label.sids + 2)) {
            offerDetours(label, from, costs, delays, verdicts);
        }
    }

    /** Offers the segments to all other nodes. This loop takes most of the time, so it rules out what it can. */
    private void offerDetours(Label label, int from, long[] costs, long[] delays, short[] verdicts) {
        if (corridor == null) {
            corridor = new int[costs.length];
        }
        long delaySlack = delay.limit() - label.delay;
        long costSlack = byCost && best != null ? best.rank - label.cost : Long.MAX_VALUE;
        int target = itinerary.target();
        // No state of a node has less before it than that of the last stage.
        int lastStates = end - target;
        int count = delay.nodesWithin(delaySlack, delays, lastStates, corridor);
        for (int i = 0; i < count; i++) {
            int node = corridor[i];
            if (costs[node] + cost.remaining(lastStates + node) <= costSlack && node != target && node != from) {
                offer(label, node, NODE_SEGMENT, verdicts == null ? 0 : verdicts[node], costs[node], delays[node]);
            }
        }
        effort.spend(costs.length);
    }

    private void offer(Label parent, int node, int link, int verdict, long segmentCost, long segmentDelay) {
        if ((verdict & SegmentRules.REFUSED) != 0) {
            return;
        }
        int state = itinerary.state(verdict & SegmentRules.STAGE, node);
        long costSoFar = parent.cost + segmentCost;
        long delaySoFar = parent.delay + segmentDelay;
        long rank = byCost ? costSoFar + cost.remaining(state) : 0;
        int leastSids = parent.sids + (state == end ? 1 : 2);
        if (delaySoFar + delay.remaining(state) <= delay.limit() && leastSids <= maxSids
                && mayImprove(rank, leastSids)) {
            admit(new Label(state, link, parent, rank, costSoFar, delaySoFar), node, verdict);
        }
    }

    private void admit(Label label, int node, int verdict) {
        if (usage != null && !account(label, node, (verdict & SegmentRules.WEIGH) != 0)) {
            return;
        }
        if (label.state != end) {
            keep(label);
        } else if (best == null || Label.compare(label, best) < 0) {
            best = label;
        }
    }

    /** Gives a list its usage, and tells whether it is still of interest. */
    private boolean account(Label label, int node, boolean weigh) {
        label.used = usage.current();
        // Shares are dear to work out, so a list that is beaten even without them goes first.
        return usage.addSums(label.parent.used, label.link, node, label.state)
            && (!weigh || !isBeaten(label) && usage.addLoad(node(label.parent), label.link, node));
    }

    private boolean mayImprove(long rank, int leastSids) {
        return best == null || rank < best.rank || rank == best.rank && leastSids <= best.sids;
    }

    private boolean isBeaten(Label label) {
        if (kept == null) {
            kept = new Label[itinerary.stateCount()];
        }
        int compared = 0;
        var rival = kept[label.state];
        for (; rival != null && !beats(rival, label); rival = rival.nextKept) {
            compared++;
        }
        effort.spend(compared);
        return rival != null;
    }

    private void keep(Label label) {
        if (isBeaten(label)) {
            return;
        }
        if (usage != null) {
            label.used = label.used.clone();
        }
        var last = label;
        for (var rival = kept[label.state]; rival != null; rival = rival.nextKept) {
            rival.beaten = beats(label, rival);
            if (!rival.beaten) {
                last.nextKept = rival;
                last = rival;
            }
        }
        last.nextKept = null;
        kept[label.state] = label;
        queue.add(label);
        effort.spend(Effort.LABEL);
    }

    /** Tells whether every way to complete the second list completes the first, and no worse. */
    private boolean beats(Label first, Label second) {
        return (first.delay <= second.delay || !delay.isBounded())
            && (first.sids <= second.sids || maxSids == Terms.ANY_SIDS) && Label.compare(first, second) <= 0
            && (usage == null || Usage.isNoMore(first.used, second.used));
    }

    private int node(Label label) {
        return itinerary.node(label.state);
    }

    private SrPath toPath(Label last) {
        var list = new ArrayList<Segment>();
        for (var label = last; label.parent != null; label = label.parent) {
            list.add(label.link == NODE_SEGMENT ? new Segment.ToNode(graph.node(node(label)).id())
                : new Segment.OverLink(graph.link(label.link).id()));
        }
        return new SrPath(list.reversed(), last.cost, last.delay, !effort.wasCutShort());
    }
}
