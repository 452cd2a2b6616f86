/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wayline.api.network.Link;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;
import org.wayline.engine.graph.ShortestPaths;
import org.wayline.engine.graph.Terms;

/**
 * The paths optimal ordering algorithm (Lin and Lv, "Paths Optimal Ordering Algorithm Based on MPLS Traffic
 * Engineering", 2009). Each pair has its k shortest paths. While it learns, a request takes the one with the most
 * bandwidth free for each {@linkplain CriticalLinks critical link}, at the price of a maximum flow for each pair. Once
 * the {@link Ranking} is stable, a request takes the first in it that will do, in O(k n).
 *
 * <p>The paper gives neither k nor the threshold. It divides by the number of critical links, which can be 0, so we
 * add 1. The threshold is held against a link's share before the request. The pairs are the {@link RecentPairs}.
 */
final class Pooa extends Baseline {
    static final int PATHS = 8;
    /** A path is passed over if so much of one of its links is booked. */
    static final int THRESHOLD_PERCENT = 95;

    @Override
    Optional<Route> choose(LspQuery query, Effort effort) {
        var graph = query.graph();
        var terms = Terms.of(query.request());
        // An unknown waypoint is invalid input, where checking a path would only call it gone.
        terms.constraints().waypoints().forEach(waypoint -> graph.requireNode("waypoint", waypoint));
        var ranking = ranking(query);
        var usable = ranking.paths().stream().map(path -> Route.over(graph, path))
            .filter(route -> route.links().noneMatch(link -> isOverloaded(query, link))
                && LspPaths.check(graph, query.reservations(), terms, route) instanceof Outcome.Found);
        return ranking.isStable() ? usable.findFirst() : bestFeedback(query, usable.toList());
    }

    @Override
    Outcome<LinkPath> overlooked(LspQuery query) {
        var shortest = Route.over(query.graph(), ranking(query).paths().getFirst());
        var verdict = LspPaths.check(query.graph(), query.reservations(), Terms.of(query.request()), shortest);
        return Reasons.noPath(verdict instanceof Outcome.NoPath<Route> none ? none.binding() : Constraint.BANDWIDTH,
            "pooa tries only the " + PATHS + " shortest paths, and each breaks the request or has a link that is "
                + THRESHOLD_PERCENT + "% booked; the default algorithm finds a path");
    }

    @Override
    public void admitted(Graph graph, Reservations before, LspRequest request, List<String> links) {
        var pair = Pair.of(new LspQuery(graph, before, request));
        RecentPairs.of(graph).add(pair);
        var path = links.stream().map(graph.network()::linkIndex).toList();
        rankings(graph).compute(pair, (any, known) -> (known == null ? fresh(graph, pair) : known).rewarding(path));
    }

    private static Optional<Route> bestFeedback(LspQuery query, List<Route> routes) {
        if (routes.size() < 2) {
            return routes.stream().findFirst();
        }
        var booked = query.reservations();
        var critical = new BitSet();
        Stream.concat(Stream.of(Pair.of(query)), RecentPairs.of(query.graph()).list().stream()).distinct()
            .forEach(pair -> critical.or(CriticalLinks.of(query.graph(), booked, pair)));
        ToDoubleFunction<Route> feedback = route ->
            booked.freeKbps(route.bottleneck(booked)) / (1.0 + route.links().filter(critical::get).count());
        return routes.stream()
            .reduce((best, route) -> feedback.applyAsDouble(route) > feedback.applyAsDouble(best) ? route : best);
    }

    private static boolean isOverloaded(LspQuery query, int link) {
        return query.request().bandwidthKbps() > 0 && query.reservations().reservedKbps(link) * Link.ALL_PERCENT
            >= THRESHOLD_PERCENT * query.graph().link(link).reservableKbps();
    }

    private static Ranking ranking(LspQuery query) {
        var pair = Pair.of(query);
        var known = rankings(query.graph()).get(pair);
        return known == null ? fresh(query.graph(), pair) : known;
    }

    private static Ranking fresh(Graph graph, Pair pair) {
        return Ranking.of(new ShortestPaths(graph, pair.target()).from(pair.source(), PATHS));
    }

    private static Map<Pair, Ranking> rankings(Graph graph) {
        return graph.routingTable(Learnt.class, any -> new Learnt(new ConcurrentHashMap<>())).rankings;
    }

    private record Learnt(Map<Pair, Ranking> rankings) {
    }
}
