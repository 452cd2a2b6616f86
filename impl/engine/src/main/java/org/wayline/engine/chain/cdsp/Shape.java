/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain.cdsp;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.network.Instance;
import org.wayline.api.request.ChainSettings;
import org.wayline.engine.graph.Graph;

/**
 * What the paper's formulas know of a network. It does not say how to find their parameters:
 *
 * <ul>
 *   <li>h1 is the mean number of nodes on a cheapest path, rounded, so that a small change leaves the weights alone.
 *   <li>p is the mean number of nodes that have an instance of a function. One that is out of use counts, so that its
 *       failure does not rewrite the tables of other functions.
 *   <li>h1 and d are taken over the paths to at most 64 destinations.
 *   <li>Formula 12 is used as printed. The paper's table 4 has other values, which follow from no one h1.
 * </ul>
 *
 * @param detour ((h - h1) / h)^p / sqrt(p + 1), the term that formulas 12 and 13 share
 * @param diameter d, the greatest cost of a cheapest path
 */
record Shape(double detour, long diameter) {
    private static final int DESTINATIONS = 64;

    static Shape of(Graph graph, ChainSettings settings) {
        var network = graph.network();
        var exchange = new Exchange(graph, settings, List.of());
        int step = Math.ceilDiv(graph.nodeCount(), DESTINATIONS);
        var paths = IntStream.iterate(0, node -> node < graph.nodeCount(), node -> node + step)
            .mapToObj(node -> exchange.run(node, 1, new ArrayDeque<>())).flatMap(column -> column.tables().stream())
            .flatMap(table -> table.values().stream()).filter(entry -> entry.hops() > 0).toList();
        double hosts = network.instances().stream().filter(each -> network.nodeIndex(each.node()) >= 0)
            .collect(Collectors.groupingBy(Instance::function, Collectors.mapping(Instance::node, Collectors.toSet())))
            .values().stream().mapToInt(Set::size).average().orElse(0);
        return of(graph.nodeCount(), 1 + Math.round(paths.stream().mapToInt(Router.Entry::hops).average().orElse(0)),
            hosts, paths.stream().mapToLong(Router.Entry::cost).max().orElse(0));
    }

    static Shape of(int nodes, long onPath, double hosts, long diameter) {
        return new Shape(Math.pow((double) (nodes - onPath) / nodes, hosts) / Math.sqrt(hosts + 1), diameter);
    }

    /** Returns beta over alpha for chains of a length: formula 12, with its geometric series summed. */
    double beta(int length) {
        return Math.pow(1 - detour, length - 1);
    }

    /** Returns formula 13: the likely cost of a chain whose ends are {@code direct} apart. */
    double estimate(int length, long direct) {
        return direct + (1 - beta(length)) * Math.max(0, 2.0 * diameter - direct);
    }
}
