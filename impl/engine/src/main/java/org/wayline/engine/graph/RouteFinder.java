/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.wayline.api.result.Constraint;

/**
 * The best loop-free path over the usable links, through the waypoints and within all bounds: by cost, then delay,
 * then hops.
 *
 * <p>With waypoints, even finding a loop-free path is NP-hard (Fortune, Hopcroft and Wyllie, 1980). So a
 * {@link PathSearch} first lets different stages cross the same node. Nodes that its path repeats are then watched,
 * and it runs again, until the path has no loop: decremental state-space relaxation (Righini and Salani, 2008).
 *
 * <p>If the effort runs out, hasty searches of polynomial work look for any path. Used once, by one thread.
 */
public final class RouteFinder {
    private final Graph graph;
    private final Itinerary itinerary;
    private final Terms terms;
    private final IntPredicate usable;
    private final List<Measure> further;

    /** Prepares a search over those of the given links that the terms do not exclude, whatever their bandwidth. */
    public RouteFinder(Graph graph, int source, int target, Terms terms, IntPredicate links) {
        this.graph = graph;
        this.terms = terms;
        itinerary = Itinerary.of(graph, source, target, terms.constraints().waypoints());
        usable = terms.has(Constraint.EXCLUSIONS) ? links.and(Exclusions.admitted(graph, terms)) : links;
        further = terms.furtherBounds();
    }

    public Optional<Route> least(Measure cost, Effort effort) {
        return search(metric(cost), effort);
    }

    /** Returns the best path by any weights that are not negative. */
    public Optional<Route> least(long[] costs, Effort effort) {
        return search(itinerary.loopFreeMetric(costs, usable), effort);
    }

    private Optional<Route> search(Metric cost, Effort effort) {
        var metrics = metrics(cost);
        var watch = new LoopWatch(graph);
        while (true) {
            var route = new PathSearch(graph, itinerary, usable, watch, effort, metrics).best();
            if (route.isEmpty()) {
                return effort.wasCutShort() ? hasty(metrics, watch) : route;
            }
            if (itinerary.lastStage() == 0 || !watch.learnFrom(route.orElseThrow(), effort)) {
                return route;
            }
        }
    }

    /** Makes each metric least in turn: the path that is least in a bounded one is the likeliest to meet its bound. */
    private Optional<Route> hasty(Metric[] metrics, LoopWatch watch) {
        var found = new ArrayList<Route>();
        for (int first = 0; first < metrics.length; first++) {
            var reordered = metrics.clone();
            reordered[0] = metrics[first];
            reordered[first] = metrics[0];
            new PathSearch(graph, itinerary, usable, watch, Effort.unlimited(), reordered).hasty()
                .ifPresent(found::add);
        }
        return found.stream().min(Comparator.comparingLong(route -> route.links().mapToLong(metrics[0]::weight).sum()));
    }

    private Metric[] metrics(Metric cost) {
        if (further.isEmpty()) {
            return new Metric[] {cost, bounded(Measure.DELAY)};
        }
        // Hops come third, bounded or not, since the order of the metrics breaks ties.
        var metrics = new ArrayList<>(List.of(cost, bounded(Measure.DELAY), bounded(Measure.HOPS)));
        for (var measure : further) {
            if (measure != Measure.HOPS) {
                metrics.add(bounded(measure));
            }
        }
        return metrics.toArray(Metric[]::new);
    }

    private Metric bounded(Measure measure) {
        return metric(measure).atMost(measure.limit(terms.bound(measure)));
    }

    private Metric metric(Measure measure) {
        return itinerary.lastStage() == 0 ? itinerary.metric(measure)
            : itinerary.loopFreeMetric(measure.weights(graph), usable);
    }
}
