/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.qos;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wayline.api.request.ClassProfile;
import org.wayline.api.request.Objective;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Loss;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.PathSearch;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/**
 * The paths between two nodes that the classes choose from. Further paths come from the penalty method: the links of
 * each chosen path get dearer, and the next is the cheapest path that the class still tolerates. Each takes one
 * {@link PathSearch} of bounded effort.
 */
final class Alternatives {
    /** The penalty for all of one chosen path, spread over its links. */
    private static final long WHOLE_PATH = 1 << 20;
    private static final long FULL_LINK = WHOLE_PATH / 2;
    /** Load short of full only breaks ties, and in coarse steps, so that noise in it changes little. */
    private static final int LOAD_STEPS = 4;
    /** A further path is worth having if one in so many of the links that it could choose is new. */
    private static final int LINKS_PER_NEW_LINK = 4;
    private static final int MAX_LABELS = 20_000;

    private final Graph graph;
    private final int source;
    private final int target;
    private final Metric delay;
    private final Metric loss;
    private final long[] loadPenalties;

    Alternatives(Graph graph, Reservations reservations, int source, int target) {
        this.graph = graph;
        this.source = source;
        this.target = target;
        delay = Metric.of(graph, Objective.DELAY, target);
        loss = Metric.loss(graph, target);
        loadPenalties = IntStream.range(0, graph.linkCount())
            .mapToLong(link -> loadPenalty(graph.link(link).capacityKbps(), reservations.spareKbps(link))).toArray();
    }

    /** Returns the Pareto-optimal paths, from the fastest to the least lossy. Ties go to the less loaded. */
    Front front() {
        var load = Metric.of(graph, loadPenalties, target, link -> true);
        var search = new PathSearch(graph, source, target, link -> true, delay, loss, load);
        var routes = new ArrayList<>(search.front(Effort.USUAL_LABELS));
        if (!search.isComplete()) {
            // A front can be exponentially long. Its two ends take a plain search each.
            new PathSearch(graph, source, target, link -> true, delay, loss, load).best().ifPresent(routes::addFirst);
            new PathSearch(graph, source, target, link -> true, loss, delay, load).best().ifPresent(routes::add);
        }
        var front = new ArrayList<Route>();
        for (var route : routes) {
            // The search tells losses apart that round to the same figure.
            if (front.isEmpty() || route.lossPpm() < front.getLast().lossPpm()) {
                front.add(route);
            }
        }
        return new Front(front, search.isComplete());
    }

    /** Returns the first path, and further ones that share little with it and with each other. */
    List<Route> around(Route first, ClassProfile profile, int maxPaths) {
        var preference = Preference.of(profile.trafficClass());
        var delayLimit = delay.atMost(preference.delay().limit(first.delayMicros(), profile.maxDelayMicros()));
        var lossLimit = loss.atMost(
            Loss.greatestWeight(preference.loss().limit(first.lossPpm(), profile.maxLossPpm())));
        // Without this, links that the class could never use would make the lower bounds on overlap useless.
        var corridor = lossLimit.corridor(graph, source, delayLimit.corridor(graph, source, link -> true));
        var limits = preference.delayShare() > 0.5 ? List.of(delayLimit, lossLimit) : List.of(lossLimit, delayLimit);
        var chosen = new ArrayList<>(List.of(first));
        var penalties = loadPenalties.clone();
        var uses = new int[graph.linkCount()];
        while (chosen.size() < maxPaths) {
            var last = chosen.getLast();
            last.links().forEach(link -> {
                penalties[link] += WHOLE_PATH / last.hops();
                uses[link]++;
            });
            var overlap = Metric.of(graph, penalties, target, corridor);
            var next = new PathSearch(graph, source, target, corridor, overlap, limits.getFirst(), limits.getLast())
                .bestWithin(MAX_LABELS).filter(route -> isWorthHaving(route, chosen, uses));
            if (next.isEmpty()) {
                break;
            }
            chosen.add(next.orElseThrow());
        }
        return chosen;
    }

    /** Links that all chosen paths cross do not count against a path, and one as good as the last needs only one. */
    private static boolean isWorthHaving(Route route, List<Route> chosen, int[] uses) {
        long fresh = route.links().filter(link -> uses[link] == 0).count();
        long avoidable = route.links().filter(link -> uses[link] < chosen.size()).count();
        var last = chosen.getLast();
        return fresh > 0 && (fresh * LINKS_PER_NEW_LINK >= avoidable
            || route.delayMicros() <= last.delayMicros() && route.lossPpm() <= last.lossPpm());
    }

    private static long loadPenalty(long capacityKbps, long freeKbps) {
        return freeKbps <= 0 ? FULL_LINK : LOAD_STEPS * (capacityKbps - freeKbps) / Math.max(capacityKbps, freeKbps);
    }

    /** Points of the front. If it is not complete, some between its two ends are missing. */
    record Front(List<Route> routes, boolean isComplete) {
    }
}
