/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.api.network.Network;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.lsp.Admission;
import org.wayline.engine.lsp.LspAlgorithm;
import org.wayline.engine.lsp.PlacedLsp;
import org.wayline.engine.lsp.Rerouting;

/** The LSPs that one algorithm has placed in a network, which starts empty and with nothing learnt. */
final class Books {
    private final Graph graph;
    private final LspAlgorithm algorithm;
    private final Map<String, PlacedLsp> placed = new LinkedHashMap<>();
    private Reservations booked;

    Books(Network network, String algorithm) {
        graph = Graph.of(network);
        booked = Reservations.none(network);
        this.algorithm = LspAlgorithm.CATALOG.select(Optional.of(algorithm));
    }

    static LspRequest request(String source, String destination, long kbps) {
        return new LspRequest(source, destination, kbps, Objective.IGP, OptionalLong.empty());
    }

    Optional<LinkPath> find(LspRequest request) {
        return algorithm.find(graph, booked, request);
    }

    /** Places the LSP if the algorithm finds a path, and tells whether it did. */
    boolean offer(String name, LspRequest request) {
        var path = find(request);
        path.ifPresent(found -> create(name, request, found));
        return path.isPresent();
    }

    /** Does the same, but may move others to make room. */
    boolean offerWithMoves(String name, LspRequest request) {
        if (offer(name, request)) {
            return true;
        }
        if (Rerouting.admit(graph, booked, algorithm, request, List.copyOf(placed.values()))
            instanceof Outcome.Found<Admission> found) {
            found.path().moved().forEach((moved, path) -> book(moved, release(moved).orElseThrow().request(), path));
            create(name, request, found.path().path());
            return true;
        }
        return false;
    }

    Optional<PlacedLsp> release(String name) {
        var lsp = Optional.ofNullable(placed.remove(name));
        lsp.ifPresent(gone -> booked = booked.minus(gone.links(), gone.request().bandwidthKbps()));
        return lsp;
    }

    private void create(String name, LspRequest request, LinkPath path) {
        algorithm.admitted(graph, booked, request, path.links());
        book(name, request, path);
    }

    private void book(String name, LspRequest request, LinkPath path) {
        booked = booked.plus(path.links(), request.bandwidthKbps());
        for (var link : path.links()) {
            if (booked.freeKbps(graph.network().linkIndex(link)) < 0) {
                throw new IllegalStateException("LSP " + name + " overbooks link " + link);
            }
        }
        placed.put(name, new PlacedLsp(name, request, path.links()));
    }
}
