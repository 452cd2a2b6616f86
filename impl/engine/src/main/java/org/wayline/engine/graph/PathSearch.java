/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The best path under limits on sums of link weights. Paths are compared by the first metric, then by the next, and
 * last by their hops; each metric may have a limit. The paths found are loop-free, but for the unwatched
 * nodes that different stages of an {@link Itinerary} share.
 *
 * <p>Partial paths leave a queue in that order, each counted with the lower bounds on its rest. One is dropped if an
 * earlier one reached its node with no more of any limited metric. With no limit this is A*, in O(m log m). With one
 * it is BOA* (Hernandez et al., "A Simple and Fast Bi-Objective Search Algorithm", 2020), and the test takes constant
 * time. With limits the problem is NP-hard: the work grows with the number of Pareto-optimal partial paths.
 *
 * <p>A search is used once, by one thread.
 */
public final class PathSearch {
    /** The most partial paths that a hasty search extends from one state. */
    private static final int HASTY_LABELS = 8;

    private final Graph graph;
    private final Itinerary itinerary;
    private final LoopWatch watch;
    private final Effort effort;
    private final IntPredicate usable;
    private final Metric[] metrics;
    private final long[] limits;
    private final PriorityQueue<Label> queue = new PriorityQueue<>(PathSearch::compare);
    /** The label last settled in each state, which leads to the earlier ones. */
    private final Label[] settled;
    private int[] limited;
    private int labels;
    private boolean hasty;

    /** Prepares a search over the usable links. The metrics must have been made for this target. */
    public PathSearch(Graph graph, int source, int target, IntPredicate usable, Metric... metrics) {
        this(graph, Itinerary.of(graph, source, target, List.of()), usable, new LoopWatch(graph), Effort.unlimited(),
            metrics);
    }

    /** Prepares a search whose metrics were made by the itinerary. */
    PathSearch(Graph graph, Itinerary itinerary, IntPredicate usable, LoopWatch watch, Effort effort,
            Metric... metrics) {
        this.graph = graph;
        this.itinerary = itinerary;
        this.watch = watch;
        this.effort = effort;
        this.usable = usable;
        this.metrics = metrics.clone();
        limits = new long[metrics.length];
        var estimates = new long[metrics.length];
        int source = itinerary.source();
        var bounded = new int[metrics.length];
        int count = 0;
        for (int i = 0; i < metrics.length; i++) {
            limits[i] = metrics[i].limit();
            estimates[i] = metrics[i].remaining(source);
            if (metrics[i].isBounded()) {
                bounded[count++] = i;
            }
        }
        limited = Arrays.copyOf(bounded, count);
        settled = new Label[itinerary.stateCount()];
        queue.add(new Label(source, -1, null, estimates, watch.bit(source)));
    }

    /** Returns the best path, if any is within the limits. */
    public Optional<Route> best() {
        return bestWithin(Integer.MAX_VALUE);
    }

    /** Returns the best path, or nothing if it is not found among so many partial paths. */
    public Optional<Route> bestWithin(int maxLabels) {
        return Optional.ofNullable(nextAtTarget(maxLabels)).map(this::route);
    }

    /**
     * Returns a path for each Pareto-optimal pair of the first two metrics, with the first one rising, as far as so
     * many partial paths reach.
     */
    public List<Route> front(int maxLabels) {
        limited = IntStream.concat(IntStream.of(1), Arrays.stream(limited)).distinct().toArray();
        var front = new ArrayList<Route>();
        for (var end = nextAtTarget(maxLabels); end != null; end = nextAtTarget(maxLabels)) {
            front.add(route(end));
            limits[1] = end.estimates[1] - 1;
        }
        return front;
    }

    /** Tells whether no partial path is left to extend. */
    public boolean isComplete() {
        return queue.isEmpty();
    }

    /** Returns a loop-free path within the limits, in polynomial time. It may miss the best, or all. */
    Optional<Route> hasty() {
        hasty = true;
        return best();
    }

    private Label nextAtTarget(int maxLabels) {
        int end = itinerary.end();
        while (!queue.isEmpty() && labels < maxLabels && effort.allowsMore()) {
            var label = queue.poll();
            if (isPromising(label.state, label.estimates, label.passed)) {
                label.settledBefore = settled[label.state];
                settled[label.state] = label;
                if (label.state == end) {
                    return label;
                }
                extend(label);
            }
        }
        return null;
    }

    private void extend(Label label) {
        var estimates = new long[metrics.length];
        int stage = itinerary.stage(label.state);
        for (int link : graph.outgoing(itinerary.node(label.state))) {
            int node = graph.destination(link);
            int next = itinerary.state(itinerary.stageAt(node, stage), node);
            for (int i = 0; i < metrics.length; i++) {
                estimates[i] = label.estimates[i] - metrics[i].remaining(label.state) + metrics[i].weight(link)
                    + metrics[i].remaining(next);
            }
            long bit = watch.bit(node);
            if ((label.passed & bit) == 0 && isPromising(next, estimates, label.passed | bit) && usable.test(link)
                    && !(hasty && hasPassed(label, node))) {
                queue.add(new Label(next, link, label, estimates.clone(), label.passed | bit));
                labels++;
                effort.spend(Effort.LABEL);
            }
        }
    }

    private boolean hasPassed(Label last, int node) {
        var label = last;
        while (label != null && itinerary.node(label.state) != node) {
            label = label.parent;
        }
        return label != null;
    }

    private boolean isPromising(int state, long[] estimates, long passed) {
        for (int i = 0; i < limits.length; i++) {
            if (estimates[i] > limits[i]) {
                return false;
            }
        }
        int rivals = 0;
        for (var rival = settled[state]; rival != null; rival = rival.settledBefore) {
            if ((rival.passed & ~passed) == 0 && usesNoMore(rival.estimates, estimates)
                    || hasty && ++rivals == HASTY_LABELS) {
                return false;
            }
            if (limited.length == 1 && watch.isEmpty() && !hasty) {
                // Each label settled here used less than the one before, so the last speaks for all.
                break;
            }
            effort.spend(1);
        }
        return true;
    }

    private boolean usesNoMore(long[] first, long[] second) {
        for (int metric : limited) {
            if (first[metric] > second[metric]) {
                return false;
            }
        }
        return true;
    }

    private Route route(Label end) {
        var links = new int[end.hops];
        for (var label = end; label.parent != null; label = label.parent) {
            links[label.hops - 1] = label.link;
        }
        return new Route(graph, links);
    }

    private static int compare(Label first, Label second) {
        for (int i = 0; i < first.estimates.length; i++) {
            if (first.estimates[i] != second.estimates[i]) {
                return Long.compare(first.estimates[i], second.estimates[i]);
            }
        }
        return first.hops != second.hops ? first.hops - second.hops : first.link - second.link;
    }

    /** A partial path. Its estimates are its sums so far plus the lower bounds on the rest. */
    private static final class Label {
        final int state;
        final int link;
        final int hops;
        final Label parent;
        final long[] estimates;
        /** The bits of the watched nodes on it. */
        final long passed;
        Label settledBefore;

        Label(int state, int link, Label parent, long[] estimates, long passed) {
            this.state = state;
            this.passed = passed;
            this.link = link;
            this.parent = parent;
            this.estimates = estimates;
            hops = parent == null ? 0 : parent.hops + 1;
        }
    }
}
