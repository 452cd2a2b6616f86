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
 * last by their hops; each metric may have a limit. The paths found are loop-free.
 *
 * <p>Partial paths leave a queue in that order, each counted with the lower bounds on its rest. One is dropped if an
 * earlier one reached its node with no more of any limited metric. With no limit this is A*, in O(m log m). With one
 * it is BOA* (Hernandez et al., "A Simple and Fast Bi-Objective Search Algorithm", 2020), and the test takes constant
 * time. With limits the problem is NP-hard: the work grows with the number of Pareto-optimal partial paths.
 *
 * <p>A search is used once, by one thread.
 */
public final class PathSearch {
    private final Graph graph;
    private final int target;
    private final IntPredicate usable;
    private final Metric[] metrics;
    private final long[] limits;
    private final PriorityQueue<Label> queue = new PriorityQueue<>(PathSearch::compare);
    /** The label last settled at each node, which leads to the earlier ones. */
    private final Label[] settled;
    private int[] limited;
    private int labels;

    /** Prepares a search over the usable links. The metrics must have been made for this target. */
    public PathSearch(Graph graph, int source, int target, IntPredicate usable, Metric... metrics) {
        this.graph = graph;
        this.target = target;
        this.usable = usable;
        this.metrics = metrics.clone();
        limits = new long[metrics.length];
        var estimates = new long[metrics.length];
        for (int i = 0; i < metrics.length; i++) {
            limits[i] = metrics[i].limit();
            estimates[i] = metrics[i].remaining(source);
        }
        limited = IntStream.range(0, metrics.length).filter(i -> metrics[i].isBounded()).toArray();
        settled = new Label[graph.nodeCount()];
        queue.add(new Label(source, -1, null, estimates));
    }

    /** Returns the best path, if any is within the limits. */
    public Optional<Route> best() {
        return bestWithin(Integer.MAX_VALUE);
    }

    /** Returns the best path, or nothing if it is not found among so many partial paths. */
    public Optional<Route> bestWithin(int maxLabels) {
        return Optional.ofNullable(nextAtTarget(maxLabels)).map(this::route);
    }

    /** Returns a path for each Pareto-optimal pair of the first two metrics, with the first one rising. */
    public List<Route> front() {
        limited = IntStream.concat(IntStream.of(1), Arrays.stream(limited)).distinct().toArray();
        var front = new ArrayList<Route>();
        for (var end = nextAtTarget(Integer.MAX_VALUE); end != null; end = nextAtTarget(Integer.MAX_VALUE)) {
            front.add(route(end));
            limits[1] = end.estimates[1] - 1;
        }
        return front;
    }

    private Label nextAtTarget(int maxLabels) {
        while (!queue.isEmpty() && labels < maxLabels) {
            var label = queue.poll();
            if (isPromising(label.node, label.estimates)) {
                label.settledBefore = settled[label.node];
                settled[label.node] = label;
                if (label.node == target) {
                    return label;
                }
                extend(label);
            }
        }
        return null;
    }

    private void extend(Label label) {
        var estimates = new long[metrics.length];
        for (int link : graph.outgoing(label.node)) {
            int next = graph.destination(link);
            for (int i = 0; i < metrics.length; i++) {
                estimates[i] = label.estimates[i] - metrics[i].remaining(label.node) + metrics[i].weight(link)
                    + metrics[i].remaining(next);
            }
            if (isPromising(next, estimates) && usable.test(link)) {
                queue.add(new Label(next, link, label, estimates.clone()));
                labels++;
            }
        }
    }

    private boolean isPromising(int node, long[] estimates) {
        for (int i = 0; i < limits.length; i++) {
            if (estimates[i] > limits[i]) {
                return false;
            }
        }
        for (var rival = settled[node]; rival != null; rival = rival.settledBefore) {
            if (usesNoMore(rival.estimates, estimates)) {
                return false;
            }
            if (limited.length == 1) {
                // Each label settled here used less than the one before, so the last speaks for all.
                break;
            }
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
        final int node;
        final int link;
        final int hops;
        final Label parent;
        final long[] estimates;
        Label settledBefore;

        Label(int node, int link, Label parent, long[] estimates) {
            this.node = node;
            this.link = link;
            this.parent = parent;
            this.estimates = estimates;
            hops = parent == null ? 0 : parent.hops + 1;
        }
    }
}
