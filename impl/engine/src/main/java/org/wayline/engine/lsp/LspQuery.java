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
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.PathSearch;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/** A request resolved against a snapshot and its bookings, with the searches that answer and explain it. */
record LspQuery(Graph graph, Reservations reservations, LspRequest request, int source, int target) {
    LspQuery(Graph graph, Reservations reservations, LspRequest request) {
        this(graph, reservations, request, graph.requireNode("source", request.source()),
            graph.requireNode("destination", request.destination()));
    }

    Optional<Route> cheapest() {
        return cheapestBy(Metric.of(graph, request.objective(), target),
            link -> reservations.fits(link, request.bandwidthKbps()));
    }

    /** Returns the cheapest path within the request's delay bound, by any cost and over any links. */
    Optional<Route> cheapestBy(Metric cost, IntPredicate usable) {
        return new PathSearch(graph, source, target, usable, cost, delay(request.maxDelayMicros())).best();
    }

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

    private Metric delay(OptionalLong maxDelayMicros) {
        return Metric.of(graph, Objective.DELAY, target).atMost(maxDelayMicros);
    }
}
