/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Explanation;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.PathSearch;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;
import org.wayline.engine.graph.RouteFinder;
import org.wayline.engine.graph.Terms;

/** A request resolved against a snapshot and its bookings, with the searches that answer and explain it. */
record LspQuery(Graph graph, Reservations reservations, LspRequest request, int source, int target)
        implements Explanation.Problem {
    LspQuery(Graph graph, Reservations reservations, LspRequest request) {
        this(graph, reservations, request, graph.requireNode("source", request.source()),
            graph.requireNode("destination", request.destination()));
    }

    Optional<LinkPath> cheapest(Effort effort) {
        return least(Terms.of(request), Measure.of(request.objective()), effort)
            .map(route -> route.toPath(request.objective(), !effort.wasCutShort()));
    }

    /** Returns the cheapest path that meets the request but for its bandwidth, by any costs and over any links. */
    Optional<Route> cheapestBy(long[] costs, IntPredicate usable, Effort effort) {
        return new RouteFinder(graph, source, target, Terms.of(request), usable).least(costs, effort);
    }

    @Override
    public Optional<Explanation.Witness> best(Terms terms, Constraint least, Effort effort) {
        var measure = Measure.boundedBy(least).orElse(Measure.of(request.objective()));
        return least(terms, measure, effort).map(route ->
            new Explanation.Witness(route.sum(measure), other -> LspPaths.check(graph, reservations, other, route)));
    }

    /** Returns the fastest path with the bandwidth and within the bound, whatever else the request asks. */
    Optional<Route> fastest(long kbps, OptionalLong maxDelayMicros) {
        return new PathSearch(graph, source, target, link -> reservations.fits(link, kbps), delay(maxDelayMicros))
            .best();
    }

    /** Returns the path within the bound that has the most bandwidth free, by bisection over the links' values. */
    Optional<Route> widest(OptionalLong maxDelayMicros) {
        var widths = LongStream.concat(LongStream.of(0), IntStream.range(0, graph.linkCount())
            .mapToLong(reservations::freeKbps).filter(kbps -> kbps > 0)).sorted().toArray();
        Optional<Route> widest = Optional.empty();
        int low = 0;
        int high = widths.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            var route = fastest(widths[middle], maxDelayMicros);
            if (route.isPresent()) {
                widest = route;
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return widest;
    }

    private Optional<Route> least(Terms terms, Measure measure, Effort effort) {
        long kbps = terms.kbps();
        return new RouteFinder(graph, source, target, terms, link -> reservations.fits(link, kbps))
            .least(measure, effort);
    }

    private Metric delay(OptionalLong maxDelayMicros) {
        return Metric.of(graph, Objective.DELAY, target).atMost(maxDelayMicros);
    }
}
