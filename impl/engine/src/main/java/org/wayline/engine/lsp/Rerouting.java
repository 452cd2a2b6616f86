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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.api.request.LspRequest;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Route;

/**
 * Admits an LSP that does not fit by moving a few placed ones.
 *
 * <p>The fewest moves are NP-hard to find, so this is a heuristic of bounded effort. It takes the path that lacks the
 * least bandwidth, and moves LSPs off its short links, each to a path that meets its own request. An LSP that has no
 * such path may have others moved for it in turn. If a link cannot be cleared, it starts afresh on a path without it.
 *
 * <p>Moves are make-before-break with shared-explicit reservations (RFC 3209): the old and the new path of one LSP
 * share its booking on their common links. So a new path fits beside the old one exactly if it fits beside all others.
 */
public final class Rerouting {
    /** The most LSPs that are moved to admit one. */
    public static final int MAX_MOVES = 8;
    private static final int MAX_ROUTES = 8;
    private static final int MAX_TRIES_PER_MOVE = 64;
    private static final int MAX_CHAINS_PER_MOVE = 16;
    /** The most paths that are sought for placed LSPs, in one request. */
    private static final int MAX_SEARCHES = 4000;
    /** The cost of a link that is short of bandwidth, and again of one that lacks all of it; others cost 1. */
    private static final long SHORT_LINK_COST = 100;

    private final LspQuery query;
    private final Graph graph;
    private final long kbps;
    private final LspAlgorithm algorithm;
    private final MovableLsps movable;
    /** Counts one label for each search. */
    private final Effort searches;
    /** The LSPs that stay where they are. There are some if the request is itself that of a placed LSP. */
    private final Set<String> pinned;

    private Rerouting(LspQuery query, LspAlgorithm algorithm, MovableLsps movable, Effort searches,
            Set<String> pinned) {
        this.query = query;
        this.algorithm = algorithm;
        this.movable = movable;
        this.searches = searches;
        this.pinned = pinned;
        graph = query.graph();
        kbps = query.request().bandwidthKbps();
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
        return new Rerouting(new LspQuery(graph, reservations, request), algorithm,
            new MovableLsps(graph, reservations, placed), new Effort(MAX_SEARCHES), Set.of()).search()
            .<Outcome<Admission>>map(Outcome.Found::new).orElse(plain);
    }

    private Optional<Admission> search() {
        var costs = new long[graph.linkCount()];
        var clearable = new BitSet();
        for (int link = 0; link < costs.length; link++) {
            long lacking = kbps == 0 ? 0 : lacking(query.reservations(), link);
            costs[link] = lacking == 0 ? 1 : SHORT_LINK_COST + SHORT_LINK_COST * Math.min(lacking, kbps) / kbps;
            clearable.set(link, lacking == 0 || lacking <= movable.mostRelief(link, movesAllowed())
                && (pinned.isEmpty() || lacking <= kbps));
        }
        var effort = new Effort(Effort.USUAL_LABELS);
        for (int tried = 0; tried < MAX_ROUTES && searches.allowsMore(); tried++) {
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
                var more = moves.size() < movesAllowed() ? moveOff(link, route, booked, moves) : List.<Move>of();
                if (more.isEmpty()) {
                    return OptionalInt.of(link);
                }
                moves.addAll(more);
                booked = after(booked, more).orElseThrow();
            }
        }
        return OptionalInt.empty();
    }

    /** Tries first the LSPs whose leaving helps the route most, and among those the smallest. */
    private List<Move> moveOff(int link, Route route, Reservations booked, List<Move> made) {
        var relief = new HashMap<String, Long>();
        route.links().forEach(each -> movable.on(each).forEach(lsp ->
            relief.merge(lsp.name(), Math.min(lacking(booked, each), lsp.request().bandwidthKbps()), Long::sum)));
        var routeIds = route.linkIds();
        var fixed = new HashSet<>(pinned);
        made.forEach(move -> fixed.add(move.lsp().name()));
        var candidates = movable.on(link).stream().filter(lsp -> !fixed.contains(lsp.name()))
            .sorted(Comparator.<PlacedLsp>comparingLong(lsp -> -relief.get(lsp.name()))
                .thenComparingLong(lsp -> lsp.request().bandwidthKbps()).thenComparing(PlacedLsp::name))
            .limit(MAX_TRIES_PER_MOVE).toList();
        return candidates.stream()
            // An LSP that cannot leave all the short links may still leave this one, and others the rest.
            .map(lsp -> move(lsp, booked, routeIds).or(() -> move(lsp, booked, heldBeside(lsp, route, link))))
            .flatMap(Optional::stream).findFirst().map(List::of)
            .or(() -> candidates.stream().limit(pinned.isEmpty() ? MAX_CHAINS_PER_MOVE : 0)
                .map(lsp -> chain(lsp, booked, heldBeside(lsp, route, link), fixed))
                .flatMap(Optional::stream).findFirst())
            .orElse(List.of());
    }

    /** Returns the short link, and those of the route on which the LSP has no booking. */
    private List<String> heldBeside(PlacedLsp lsp, Route route, int shortLink) {
        var own = movable.pools(lsp);
        return route.links().filter(link -> link == shortLink || !own.contains(query.reservations().pool(link)))
            .mapToObj(link -> graph.link(link).id()).toList();
    }

    /** Finds another path for the LSP, with the new one's bandwidth held on the given links. */
    private Optional<Move> move(PlacedLsp lsp, Reservations booked, List<String> held) {
        searches.spend(Effort.LABEL);
        return searches.allowsMore()
            ? algorithm.find(graph, without(lsp, booked, held), lsp.request()).map(path -> new Move(lsp, path))
            : Optional.empty();
    }

    /** Does the same by moving others first. They must fit while the LSP is still on its old path. */
    private Optional<List<Move>> chain(PlacedLsp lsp, Reservations booked, List<String> held, Set<String> fixed) {
        var staying = new HashSet<>(fixed);
        staying.add(lsp.name());
        return new Rerouting(new LspQuery(graph, without(lsp, booked, held), lsp.request()), algorithm, movable,
            searches, staying).search()
            .map(room -> Stream.concat(room.moved().entrySet().stream()
                .map(first -> new Move(movable.named(first.getKey()), first.getValue())),
                Stream.of(new Move(lsp, room.path()))).toList())
            .filter(moves -> after(booked, moves).isPresent());
    }

    private Reservations without(PlacedLsp lsp, Reservations booked, List<String> held) {
        return booked.minus(lsp.links(), lsp.request().bandwidthKbps()).plus(held, kbps);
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
        var moved = new LinkedHashMap<String, LinkPath>();
        moves.forEach(move -> moved.put(move.lsp().name(), move.path()));
        return after(query.reservations(), moves).flatMap(booked -> algorithm.find(graph, booked, query.request()))
            .map(path -> new Admission(path, moved));
    }

    /** Returns the bookings after the moves, unless one of them overbooks a link when it is made. */
    private Optional<Reservations> after(Reservations before, List<Move> moves) {
        var booked = before;
        for (var move : moves) {
            long moving = move.lsp().request().bandwidthKbps();
            booked = booked.minus(move.lsp().links(), moving).plus(move.path().links(), moving);
            for (var id : move.path().links()) {
                if (booked.freeKbps(graph.network().linkIndex(id)) < 0) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(booked);
    }

    private long lacking(Reservations booked, int link) {
        return Math.max(0, kbps - booked.freeKbps(link));
    }

    private int movesAllowed() {
        return MAX_MOVES - pinned.size();
    }

    private record Move(PlacedLsp lsp, LinkPath path) {
    }
}
