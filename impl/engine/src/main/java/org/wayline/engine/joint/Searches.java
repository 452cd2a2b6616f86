/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.wayline.api.request.LspRequest;
import org.wayline.api.request.Objective;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Exclusions;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.RouteFinder;
import org.wayline.engine.graph.Terms;
import org.wayline.engine.lsp.LspAlgorithm;
import org.wayline.engine.sr.Spread;
import org.wayline.engine.sr.SrAlgorithm;
import org.wayline.engine.sr.SrPaths;
import org.wayline.engine.sr.SrQuery;

/** The exact single searches for one request of either kind, under varying terms and bookings. */
final class Searches {
    /** A search prepares tables over all links, which {@link Effort} does not count by itself. */
    private static final int STEPS_PER_LINK = 16;
    private static final int STEPS_TO_START = 2000;

    private final Graph graph;
    private final Reservations reservations;
    private final PathRequest request;
    private final Terms terms;
    private final int source;
    private final int target;

    Searches(Graph graph, Reservations reservations, PathRequest request) {
        this.graph = graph;
        this.reservations = reservations;
        this.request = request;
        terms = switch (request) {
            case SrRequest sr -> SrPaths.terms(graph, reservations, sr);
            case LspRequest lsp -> Terms.of(lsp);
        };
        source = graph.requireNode("source", request.source());
        target = graph.requireNode("destination", request.destination());
    }

    PathRequest request() {
        return request;
    }

    Terms terms() {
        return terms;
    }

    int source() {
        return source;
    }

    int target() {
        return target;
    }

    /** Returns the best path for the request as it stands, or why there is none. */
    Outcome<SrPath> alone() {
        return switch (request) {
            case SrRequest sr -> SrAlgorithm.exact().compute(graph, reservations, sr);
            case LspRequest lsp -> LspAlgorithm.CATALOG.select(Optional.of("exact")).compute(graph, reservations, lsp)
                .map(Searches::asSegments);
        };
    }

    Optional<SrPath> cheapest(Terms others, Effort effort) {
        return least(request.objective(), reservations, others, effort);
    }

    Optional<SrPath> cheapest(Reservations booked, Effort effort) {
        return least(request.objective(), booked, terms, effort);
    }

    Optional<SrPath> fastest(Effort effort) {
        return least(Objective.DELAY, reservations, terms, effort);
    }

    /** Returns the cheapest path that also keeps off some links. */
    Optional<SrPath> avoiding(BitSet links, Effort effort) {
        var excluded = new ArrayList<>(terms.constraints().excludedLinks());
        links.stream().forEach(link -> excluded.add(graph.link(link).id()));
        return cheapest(new Terms(terms.kbps(), terms.maxDelayMicros(),
            terms.constraints().toBuilder().excludedLinks(excluded).build(), terms.maxSids(), terms.sidsLacking()),
            effort);
    }

    /** Returns a test that no link of a valid path fails. */
    IntPredicate mayCross() {
        long leastShare = request instanceof LspRequest ? terms.kbps() : Math.min(1, terms.kbps());
        return Exclusions.admitted(graph, terms).and(link -> reservations.fits(link, leastShare));
    }

    /** Returns the links of every branch of a list, as far as it still leads anywhere. */
    static int[] links(Graph graph, String from, List<Segment> segments) {
        return Spread.of(graph, from, segments, 1).keySet().stream().mapToInt(graph.network()::linkIndex).toArray();
    }

    static SrPath marked(SrPath path, boolean proven) {
        return new SrPath(path.segments(), path.cost(), path.delayMicros(), proven);
    }

    private Optional<SrPath> least(Objective objective, Reservations booked, Terms wanted, Effort effort) {
        effort.spend(STEPS_TO_START + STEPS_PER_LINK * graph.linkCount());
        if (request instanceof SrRequest sr) {
            return new SrQuery(graph, booked, sr).cheapest(wanted, Measure.of(objective), effort);
        }
        return new RouteFinder(graph, source, target, wanted, link -> booked.fits(link, wanted.kbps()))
            .least(Measure.of(objective), effort)
            .map(route -> asSegments(route.toPath(objective, !effort.wasCutShort())));
    }

    private static SrPath asSegments(LinkPath path) {
        return new SrPath(path.links().stream().<Segment>map(Segment.OverLink::new).toList(), path.cost(),
            path.delayMicros(), path.proven());
    }
}
