/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.planning;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wayline.api.network.Link;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/**
 * What demands put on each link, and what is lost for want of a path. Each node splits traffic equally over its
 * next-hop links. Immutable.
 */
public final class Loads {
    /** Utilizations this close are equal: the order of a sum must not decide. */
    private static final double TOLERANCE = 1e-9;

    private final double[] linkKbps;
    private final long lostKbps;
    private final int lostDemands;
    private final long lostAtFailedNodesKbps;

    Loads(double[] linkKbps, long lostKbps, int lostDemands, long lostAtFailedNodesKbps) {
        this.linkKbps = linkKbps;
        this.lostKbps = lostKbps;
        this.lostDemands = lostDemands;
        this.lostAtFailedNodesKbps = lostAtFailedNodesKbps;
    }

    /**
     * Routes the demands, with one search for each destination. A demand whose segments cannot be followed takes the
     * IGP's paths, as does the rest of the way after a list that stops short. One with no path or an unknown end is
     * lost. One with equal ends loads nothing.
     */
    public static Loads of(Graph graph, List<RoutedDemand> demands) {
        return of(graph, demands, Set.of());
    }

    /** Routes the demands on a graph in which the links of the failed nodes are down already. */
    public static Loads of(Graph graph, List<RoutedDemand> demands, Set<String> failedNodes) {
        var matrix = new Matrix(graph.nodeCount());
        var linkKbps = new double[graph.linkCount()];
        demands.forEach(new Steering(graph, matrix, linkKbps)::add);
        return spread(graph, matrix, linkKbps, new Losses(failedNodes));
    }

    /** Routes demands that are grouped already, by the IGP alone. */
    public static Loads of(Graph graph, Matrix matrix) {
        return spread(graph, matrix, new double[graph.linkCount()], new Losses(Set.of()));
    }

    /** Returns the sum of these loads and others on the same links. */
    public Loads plus(Loads other) {
        if (other.linkKbps.length != linkKbps.length) {
            throw new IllegalArgumentException("loads on " + linkKbps.length + " links and on "
                + other.linkKbps.length + " cannot be added");
        }
        var sum = new double[linkKbps.length];
        Arrays.setAll(sum, link -> linkKbps[link] + other.linkKbps[link]);
        return new Loads(sum, lostKbps + other.lostKbps, lostDemands + other.lostDemands,
            lostAtFailedNodesKbps + other.lostAtFailedNodesKbps);
    }

    public double kbps(int link) {
        return linkKbps[link];
    }

    public long lostKbps() {
        return lostKbps;
    }

    public int lostDemands() {
        return lostDemands;
    }

    /** Returns the part of {@link #lostKbps} that starts or ends at a failed node, which no routing could save. */
    public long lostAtFailedNodesKbps() {
        return lostAtFailedNodesKbps;
    }

    /**
     * Returns the share of a link's capacity that is booked or loaded; 0 if it is down or has no capacity. The links
     * from one node into one LAN each show the load of all.
     */
    public double utilization(Graph graph, Reservations reservations, int link) {
        if (!usable(graph.link(link))) {
            return 0;
        }
        double kbps = reservations.reservedKbps(link) + linkKbps[link];
        if (graph.link(link).adjacency().lan().isPresent()) {
            for (int sibling : graph.outgoing(graph.source(link))) {
                if (sibling != link && reservations.pool(sibling) == reservations.pool(link)) {
                    kbps += linkKbps[sibling];
                }
            }
        }
        return kbps / graph.link(link).capacityKbps();
    }

    /** Returns the first of the fullest links, among those that are up and have a capacity. */
    public OptionalInt worstLink(Graph graph, Reservations reservations) {
        var all = utilizations(graph, reservations).toArray();
        double worst = Arrays.stream(all).max().orElse(0);
        return IntStream.range(0, all.length)
            .filter(link -> all[link] >= worst - TOLERANCE && usable(graph.link(link))).findFirst();
    }

    /** Counts the links that are fuller than a utilization. */
    public int linksOver(Graph graph, Reservations reservations, double utilization) {
        return (int) utilizations(graph, reservations).filter(each -> each > utilization + TOLERANCE).count();
    }

    private DoubleStream utilizations(Graph graph, Reservations reservations) {
        return IntStream.range(0, linkKbps.length).mapToDouble(link -> utilization(graph, reservations, link));
    }

    private static boolean usable(Link link) {
        return link.up() && link.capacityKbps() > 0;
    }

    private static Loads spread(Graph graph, Matrix matrix, double[] linkKbps, Losses losses) {
        matrix.strays().forEach(losses::add);
        var spreader = new Spreader(graph);
        for (int destination = 0; destination < graph.nodeCount(); destination++) {
            var offers = matrix.towards(destination);
            if (!offers.isEmpty()) {
                spreader.spread(destination, offers, linkKbps, losses::add);
            }
        }
        return losses.with(linkKbps);
    }
}
