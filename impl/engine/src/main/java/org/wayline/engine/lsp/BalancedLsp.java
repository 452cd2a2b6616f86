/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Reservations;

/**
 * The default: the cheapest path while that is lightly loaded, and else the one whose load costs least. It admits
 * whatever {@link ExactLsp} admits, and differs from it only for a request of some bandwidth with the IGP objective.
 *
 * <p>A link costs its IGP metric, in units of the network's median, plus a price that rises exponentially with its
 * booked share (Awerbuch, Azar and Plotkin, "Throughput-Competitive On-Line Routing", 1993). Their price is steep, and
 * assumes small requests. Ours is mild until a link is nearly full, since a long detour wastes more than it saves.
 * Parallel links have one price, of their joint share, and the fullest that fits is taken: spreading over them would
 * leave no room for a wide request. It takes two constrained searches.
 */
record BalancedLsp(ExactLsp exact) implements LspAlgorithm {
    /** The booked share up to which a link counts as lightly loaded. */
    private static final double LIGHT_SHARE = 0.3;

    /** The price of an empty link, in median metrics. */
    private static final double LEAST_PRICE = 2;
    /** The price of a full link is e to this power times as much. */
    private static final double STEEPNESS = 3;
    /** A second, steep price keeps the last tenth of a link for the requests that have no other way. */
    private static final double FULL_SURCHARGE = 100;
    private static final double SURCHARGE_STEEPNESS = 20;
    private static final double UNIT = 1 << 16;
    /** What an empty link costs more than a full one beside it. It only breaks ties. */
    private static final double SLACK_COST = 0.001;

    @Override
    public Outcome<LinkPath> compute(Graph graph, Reservations reservations, LspRequest request) {
        return exact.compute(graph, reservations, request).map(path -> balance(graph, reservations, request, path));
    }

    @Override
    public Optional<LinkPath> find(Graph graph, Reservations reservations, LspRequest request) {
        return exact.find(graph, reservations, request).map(path -> balance(graph, reservations, request, path));
    }

    private LinkPath balance(Graph graph, Reservations reservations, LspRequest request, LinkPath cheapest) {
        long kbps = request.bandwidthKbps();
        if (request.objective() != Objective.IGP || kbps == 0 || isLight(graph, reservations, cheapest)) {
            return cheapest;
        }
        return new LspQuery(graph, reservations, request)
            .cheapestBy(costs(graph, reservations, kbps), link -> reservations.fits(link, kbps),
                new Effort(exact.labels()))
            .map(route -> route.toPath(Objective.IGP,
                cheapest.proven() && route.sum(Measure.IGP_COST) == cheapest.cost()))
            .orElse(cheapest);
    }

    private static boolean isLight(Graph graph, Reservations reservations, LinkPath path) {
        for (var id : path.links()) {
            int link = graph.network().linkIndex(id);
            if (reservations.reservedKbps(link) > LIGHT_SHARE * graph.link(link).reservableKbps()) {
                return false;
            }
        }
        return true;
    }

    private static long[] costs(Graph graph, Reservations reservations, long kbps) {
        var layout = graph.routingTable(Layout.class, Layout::of);
        var metrics = graph.weights(Objective.IGP);
        var costs = new long[graph.linkCount()];
        for (var bundle : layout.bundles) {
            double booked = 0;
            double reservable = 0;
            for (int link : bundle) {
                booked += reservations.reservedKbps(link);
                reservable += graph.link(link).reservableKbps();
            }
            // Half way through the booking, the price is about its mean over the bandwidth taken.
            double share = share(booked + kbps / 2.0, reservable);
            double price = LEAST_PRICE * Math.exp(STEEPNESS * share)
                + FULL_SURCHARGE * Math.exp(SURCHARGE_STEEPNESS * (share - 1));
            for (int link : bundle) {
                double slack = 1 - share(reservations.reservedKbps(link), graph.link(link).reservableKbps());
                costs[link] = (long) (UNIT * (metrics[link] / layout.medianMetric + price + SLACK_COST * slack));
            }
        }
        return costs;
    }

    private static double share(double booked, double reservable) {
        return booked >= reservable ? 1 : booked / reservable;
    }

    /** The working links, grouped by their two ends, and the median of their IGP metrics. */
    private record Layout(List<int[]> bundles, double medianMetric) {
        static Layout of(Graph graph) {
            var working = IntStream.range(0, graph.nodeCount()).flatMap(node -> Arrays.stream(graph.outgoing(node)))
                .boxed().toList();
            var metrics = working.stream().mapToLong(link -> graph.link(link).igpMetric()).sorted().toArray();
            var byEnds = working.stream()
                .collect(Collectors.groupingBy(link -> List.of(graph.source(link), graph.destination(link))));
            return new Layout(byEnds.values().stream()
                .map(links -> links.stream().mapToInt(Integer::intValue).toArray()).toList(),
                metrics[(metrics.length - 1) / 2]);
        }
    }
}
