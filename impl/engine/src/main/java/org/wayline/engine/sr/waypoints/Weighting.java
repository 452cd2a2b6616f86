/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.sr.LinkLoads;

/** The link weights that the thesis compares. */
enum Weighting {
    /**
     * The weight c(1 - s) + lambda s, of centrality c, arrival rate lambda and congestion s (Lai 2022, section 3.3.2).
     *
     * <ul>
     * <li>The printed formula swaps the two factors. We follow the prose: c rules an idle link, lambda a congested one.
     * <li>s is used over remaining bandwidth, clamped to 1, so all links that are half full are congested alike. A
     *     link of unknown capacity is not congested.
     * <li>lambda is packets per second over seconds of queueing, at least a microsecond. We take its logarithm, as the
     *     prose does, and scale the network's highest to 100. The quotient falls as a queue grows, so on a linear
     *     scale the fullest link would be the lightest by far.
     * </ul>
     */
    BLENDED("waypoints", 5) {
        @Override
        double[] weigh(Graph graph, List<LinkLoads.Load> loads) {
            var centrality = LinkCentrality.of(graph);
            var arrivals = loads.stream()
                .mapToDouble(load -> Math.log1p(load.packetsPerSecond() * 1e6 / Math.max(1, load.queueMicros())))
                .toArray();
            double highest = Math.max(1, Arrays.stream(arrivals).max().orElse(0));
            return IntStream.range(0, arrivals.length).mapToDouble(link -> {
                long capacity = graph.link(link).capacityKbps();
                double used = loads.get(link).kbps();
                double congestion = capacity == 0 ? 0 : used / Math.max(used, capacity - used);
                return centrality.percent(link) * (1 - congestion) + 100 * arrivals[link] / highest * congestion;
            }).toArray();
        }
    },
    /**
     * The thesis's control, for which it gives no formula. Ours is the network's highest capacity over the link's
     * remaining bandwidth, of which a full link counts as having 1%.
     */
    BANDWIDTH("bandwidth", 0.5) {
        @Override
        double[] weigh(Graph graph, List<LinkLoads.Load> loads) {
            var capacities = graph.network().links().stream().mapToDouble(link -> Math.max(1, link.capacityKbps()))
                .toArray();
            double highest = Arrays.stream(capacities).max().orElse(1);
            return IntStream.range(0, capacities.length).mapToDouble(link ->
                highest / Math.max(capacities[link] / 100, capacities[link] - loads.get(link).kbps())).toArray();
        }
    };

    private final String algorithm;
    private final double leastGain;

    Weighting(String algorithm, double leastGain) {
        this.algorithm = algorithm;
        this.leastGain = leastGain;
    }

    String algorithm() {
        return algorithm;
    }

    /** Returns the least fall in a list's weight that is worth a move. */
    double leastGain() {
        return leastGain;
    }

    double[] weights(Graph graph, Reservations reservations, LinkLoads loads) {
        return weigh(graph, IntStream.range(0, graph.linkCount())
            .mapToObj(link -> loads.on(graph.link(link), reservations.reservedKbps(link))).toList());
    }

    abstract double[] weigh(Graph graph, List<LinkLoads.Load> loads);
}
