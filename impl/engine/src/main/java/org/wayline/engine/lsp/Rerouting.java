/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Itinerary;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/**
 * Admits an LSP that does not fit by moving a few placed ones.
 *
 * <p>The fewest moves are NP-hard to find, so this is a heuristic of bounded effort. It takes the path that lacks the
 * least bandwidth, and moves LSPs off its short links, each to a path that meets its own request. If a link cannot be
 * cleared, it starts afresh on a path without that link.
 *
 * <p>Moves are make-before-break with shared-explicit reservations (RFC 3209): the old and the new path of one LSP
 * share its booking on their common links. So a new path fits beside the old one exactly if it fits beside all others.
 */
public final class Rerouting {
    /** The most LSPs that are moved to admit one. */
    public static final int MAX_MOVES = 4;
    private static final int MAX_ROUTES = 8;
    private static final int MAX_TRIES_PER_MOVE = 16;
    /** The cost of a link that is short of bandwidth, and again of one that lacks all of it; others cost 1. */
    private static final long SHORT_LINK_COST = 100;

    private final LspQuery query;
    private final Graph graph;
    private final long kbps;
    private final LspAlgorithm algorithm;
    /** By pool, since an LSP that leaves a link into a LAN makes room on its siblings too. */
    private final Map<Integer, List<PlacedLsp>> movableByPool = new HashMap<>();

    private Rerouting(LspQuery query, LspAlgorithm algorithm, List<PlacedLsp> placed) {
        this.query = query;
        this.algorithm = algorithm;
        graph = query.graph();
        kbps = query.request().bandwidthKbps();
        var network = graph.network();
        for (var lsp : placed) {
            var request = lsp.request();
            if (request.bandwidthKbps() > 0 && network.nodeIndex(request.source()) >= 0
                    && network.nodeIndex(request.destination()) >= 0
                    && Itinerary.lostWaypoint(graph, request.constraints().waypoints()).isEmpty()) {
                pools(lsp.links()).forEach(pool ->
                    movableByPool.computeIfAbsent(pool, any -> new ArrayList<>()).add(lsp));
            }
        }
    }

    /**
     * Returns a path and the moves that it needs, which are none if it fits as things are. If no moves are found
     * that make room, the answer is the algorithm's own.
     *
     * @param reservations all bookings, those of the placed LSPs included
     * @param placed the LSPs that may be moved
     */
    public static Outcome<Admission> admit(Graph graph, Reservations reservations, LspAlgorithm algorithm,
            LspRequest request, List<PlacedLsp> placed) {
        var plain = algorithm.compute(graph, reservations, request).map(path -> new Admission(path, Map.of()));
        if (plain instanceof Outcome.Found) {
            return plain;
        }
        return new Rerouting(new LspQuery(graph, reservations, request), algorithm, placed).search()
            .<Outcome<Admission>>map(Outcome.Found::new).orElse(plain);
    }

    private Optional<Admission> search() {
        var costs = new long[graph.linkCount()];
        var clearable = new BitSet();
        for (int link = 0; link < costs.length; link++) {
            long lacking = kbps == 0 ? 0 : lacking(query.reservations(), link);
            costs[link] = lacking == 0 ? 1 : SHORT_LINK_COST + SHORT_LINK_COST * Math.min(lacking, kbps) / kbps;
            clearable.set(link, lacking == 0 || lacking <= mostRelief(link));
        }
        var effort = new Effort(Effort.USUAL_LABELS);
        for (int tried = 0; tried < MAX_ROUTES; tried++) {
            var route = query.cheapestBy(costs, clearable::get, effort).orElse(null);
            if (route == null) {
                break;
            }
            var moves = new ArrayList<Move>();
            var stuck = clear(route, moves);
            if (stuck.isEmpty()) {
                return admission(moves);
            }
            clearable.clear(stuck.orElseThrow());
        }
        return Optional.empty();
    }

    /** Adds the moves that make room on the route. Returns the link at which that fails, if it does. */
    private OptionalInt clear(Route route, List<Move> moves) {
        var booked = query.reservations();
        for (int link : route.links().toArray()) {
            while (!booked.fits(link, kbps)) {
                var move = moves.size() < MAX_MOVES ? moveOff(link, route, booked, moves) : Optional.<Move>empty();
                if (move.isEmpty()) {
                    return OptionalInt.of(link);
                }
                moves.add(move.orElseThrow());
                booked = moves.getLast().applyTo(booked);
            }
        }
        return OptionalInt.empty();
    }

    /** Tries first the LSPs whose leaving helps the route most, and among those the smallest. */
    private Optional<Move> moveOff(int link, Route route, Reservations booked, List<Move> made) {
        var relief = new HashMap<String, Long>();
        route.links().forEach(each -> movable(each).forEach(lsp ->
            relief.merge(lsp.name(), Math.min(lacking(booked, each), lsp.request().bandwidthKbps()), Long::sum)));
        var routeIds = route.linkIds();
        return movable(link).stream()
            .filter(lsp -> made.stream().noneMatch(move -> move.lsp().equals(lsp)))
            .sorted(Comparator.<PlacedLsp>comparingLong(lsp -> -relief.get(lsp.name()))
                .thenComparingLong(lsp -> lsp.request().bandwidthKbps()).thenComparing(PlacedLsp::name))
            .limit(MAX_TRIES_PER_MOVE)
            // An LSP that cannot leave all the short links may still leave this one, and others the rest.
            .map(lsp -> move(lsp, booked, routeIds).or(() -> move(lsp, booked, heldBeside(lsp, route, link))))
            .flatMap(Optional::stream)
            .findFirst();
    }

    /** Returns the short link, and those of the route on which the LSP has no booking. */
    private List<String> heldBeside(PlacedLsp lsp, Route route, int shortLink) {
        var own = pools(lsp.links());
        return route.links().filter(link -> link == shortLink || !own.contains(query.reservations().pool(link)))
            .mapToObj(link -> graph.link(link).id()).toList();
    }

    private List<Integer> pools(List<String> links) {
        return links.stream().map(graph.network()::linkIndex).filter(link -> link >= 0)
            .map(query.reservations()::pool).toList();
    }

    /** Finds another path for the LSP, with the new one's bandwidth held on the given links. */
    private Optional<Move> move(PlacedLsp lsp, Reservations booked, List<String> held) {
        var others = booked.minus(lsp.links(), lsp.request().bandwidthKbps()).plus(held, kbps);
        return algorithm.find(graph, others, lsp.request()).map(path -> new Move(lsp, path));
    }

    /** Returns the admission with only the moves that it needs: a later move can make an earlier one idle. */
    private Optional<Admission> admission(List<Move> moves) {
        for (var idle : moves) {
            var fewer = moves.stream().filter(move -> !move.equals(idle)).toList();
            if (replay(fewer).isPresent()) {
                return admission(fewer);
            }
        }
        return replay(moves);
    }

    private Optional<Admission> replay(List<Move> moves) {
        var booked = query.reservations();
        var moved = new LinkedHashMap<String, LinkPath>();
        for (var move : moves) {
            booked = move.applyTo(booked);
            for (var id : move.path().links()) {
                if (booked.freeKbps(graph.network().linkIndex(id)) < 0) {
                    return Optional.empty();
                }
            }
            moved.put(move.lsp().name(), move.path());
        }
        return algorithm.find(graph, booked, query.request()).map(path -> new Admission(path, moved));
    }

    private long lacking(Reservations booked, int link) {
        return Math.max(0, kbps - booked.freeKbps(link));
    }

    private long mostRelief(int link) {
        return movable(link).stream().map(lsp -> lsp.request().bandwidthKbps()).sorted(Comparator.reverseOrder())
            .limit(MAX_MOVES).mapToLong(Long::longValue).sum();
    }

    private List<PlacedLsp> movable(int link) {
        return movableByPool.getOrDefault(query.reservations().pool(link), List.of());
    }

    private record Move(PlacedLsp lsp, LinkPath path) {
        Reservations applyTo(Reservations booked) {
            long moving = lsp.request().bandwidthKbps();
            return booked.minus(lsp.links(), moving).plus(path.links(), moving);
        }
    }
}
