/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.speed;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.lsp.LspAlgorithm;
import org.wayline.engine.sr.SrPaths;
import org.wayline.engine.sr.catalog.SrAlgorithms;

/** Who answers the queries. */
enum Solver {
    LSP("exact LSP"),
    SR("exact SR"),
    SAMCRA("SAMCRA"),
    DIJKSTRA("JGraphT");

    static final int MAX_SIDS = 5;

    private static final Optional<String> EXACT = Optional.of("exact");

    final String words;

    Solver(String words) {
        this.words = words;
    }

    List<Call<?>> prepare(Graph graph, List<Query> queries) {
        return queries.stream().map(switch (this) {
            case LSP -> lsp(graph);
            case SR -> sr(graph);
            case SAMCRA -> SamcraRival.on(graph);
            case DIJKSTRA -> DijkstraRival.on(graph);
        }).toList();
    }

    private static Function<Query, Call<?>> lsp(Graph graph) {
        var algorithm = LspAlgorithm.CATALOG.select(EXACT);
        var none = Reservations.none(graph.network());
        return query -> {
            var request = new LspRequest(graph.node(query.source()).id(), graph.node(query.target()).id(), 0,
                Objective.IGP, OptionalLong.of(query.maxDelayMicros()));
            return new Call<>(() -> algorithm.compute(graph, none, request),
                answer -> answer instanceof Outcome.Found<LinkPath> found && query.isMetBy(graph,
                    found.path().links().stream().mapToInt(graph.network()::linkIndex).toArray()));
        };
    }

    private static Function<Query, Call<?>> sr(Graph graph) {
        var algorithm = SrAlgorithms.select(EXACT);
        var none = Reservations.none(graph.network());
        return query -> {
            var request = new SrRequest(graph.node(query.source()).id(), graph.node(query.target()).id(),
                Objective.IGP, OptionalLong.of(query.maxDelayMicros()), OptionalInt.of(MAX_SIDS));
            return new Call<>(() -> algorithm.compute(graph, none, request),
                answer -> answer instanceof Outcome.Found<SrPath> found
                    && SrPaths.verify(graph, none, request, found.path().segments()) instanceof Outcome.Found);
        };
    }
}
