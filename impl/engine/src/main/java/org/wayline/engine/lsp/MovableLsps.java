/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayline.api.network.Network;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Itinerary;
import org.wayline.engine.graph.Reservations;

/** The placed LSPs that {@link Rerouting} can move, by the links on which they hold bandwidth. */
final class MovableLsps {
    private final Network network;
    private final Reservations reservations;
    private final Map<String, PlacedLsp> byName = new HashMap<>();
    /** By pool, since an LSP that leaves a link into a LAN makes room on its siblings too. The widest come first. */
    private final Map<Integer, List<PlacedLsp>> byPool = new HashMap<>();

    MovableLsps(Graph graph, Reservations reservations, List<PlacedLsp> placed) {
        this.reservations = reservations;
        network = graph.network();
        var widestFirst = new ArrayList<>(placed);
        widestFirst.sort(Comparator.comparingLong(lsp -> -lsp.request().bandwidthKbps()));
        for (var lsp : widestFirst) {
            var request = lsp.request();
            if (request.bandwidthKbps() > 0 && network.nodeIndex(request.source()) >= 0
                && network.nodeIndex(request.destination()) >= 0
                && Itinerary.lostWaypoint(graph, request.constraints().waypoints()).isEmpty()) {
                byName.put(lsp.name(), lsp);
                pools(lsp).forEach(pool -> byPool.computeIfAbsent(pool, any -> new ArrayList<>()).add(lsp));
            }
        }
    }

    PlacedLsp named(String name) {
        return byName.get(name);
    }

    List<PlacedLsp> on(int link) {
        return byPool.getOrDefault(reservations.pool(link), List.of());
    }

    List<Integer> pools(PlacedLsp lsp) {
        return lsp.links().stream().map(network::linkIndex).filter(link -> link >= 0).map(reservations::pool).toList();
    }

    /** Returns the most bandwidth that so many moves could free on the link. */
    long mostRelief(int link, int moves) {
        return on(link).stream().limit(moves).mapToLong(lsp -> lsp.request().bandwidthKbps()).sum();
    }
}
