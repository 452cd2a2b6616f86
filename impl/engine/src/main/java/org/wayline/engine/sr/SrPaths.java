/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Exclusions;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Itinerary;
import org.wayline.engine.graph.Measure;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Terms;

/** Checks a segment list that is in place, whichever algorithm chose it. */
public final class SrPaths {
    private SrPaths() {
    }

    /**
     * Returns the list with its cost and delay in this snapshot, or why it no longer meets the request.
     *
     * @param others the bookings without this policy's own
     */
    public static Outcome<SrPath> verify(Graph graph, Reservations others, SrRequest request, List<Segment> segments) {
        int headend = graph.network().nodeIndex(request.headend());
        if (headend < 0) {
            return gone(request.headend());
        }
        var query = new SrQuery(graph, others, request, headend, graph.network().nodeIndex(request.endpoint()));
        return check(query, query.terms(), segments);
    }

    /** Returns all that a list must meet, the headend's SID limit included. An unknown end is invalid input. */
    public static Terms terms(Graph graph, Reservations reservations, SrRequest request) {
        return new SrQuery(graph, reservations, request).terms();
    }

    static Outcome<SrPath> check(SrQuery query, Terms terms, List<Segment> segments) {
        var graph = query.graph();
        var steps = new ArrayList<Step>();
        int at = query.source();
        for (var segment : segments) {
            switch (segment) {
                case Segment.ToNode toNode -> {
                    int next = graph.network().nodeIndex(toNode.node());
                    if (next < 0) {
                        return gone(toNode.node());
                    }
                    if (IgpRoutes.from(graph, at).distances()[next] == Dijkstra.UNREACHABLE) {
                        return Reasons.disconnected(graph.node(at).id(), toNode.node());
                    }
                    steps.add(new Step(at, next, -1));
                }
                case Segment.OverLink overLink -> {
                    var fault = Reasons.cannotCross(graph, graph.node(at).id(), overLink.link());
                    if (fault.isPresent()) {
                        return Reasons.broken(fault.orElseThrow());
                    }
                    int link = graph.network().linkIndex(overLink.link());
                    steps.add(new Step(at, graph.destination(link), link));
                }
            }
            at = steps.getLast().to();
        }
        return at == query.target() ? checkTerms(query, terms, segments, steps)
            : Reasons.wrongEnd(graph.node(at).id(), query.request().endpoint());
    }

    private static Outcome<SrPath> checkTerms(SrQuery query, Terms terms, List<Segment> segments, List<Step> steps) {
        int count = segments.size();
        if (count > terms.maxSids()) {
            return Reasons.noPath(Constraint.SIDS, count,
                "the path has " + Reasons.sids(count) + ", over the limit of " + terms.maxSids());
        }
        var graph = query.graph();
        return terms.<SrPath>exceededBy(measure -> sum(graph, steps, measure))
            .or(() -> terms.sidsLacking() ? missingSid(Sids.of(graph), steps) : Optional.empty())
            .or(() -> Itinerary.lostWaypoint(graph, terms.constraints().waypoints()))
            .or(() -> strays(query, terms, steps))
            .or(() -> Overload.check(graph, query.reservations(), query.source(), segments, terms.kbps()))
            .orElseGet(() -> new Outcome.Found<>(new SrPath(segments,
                sum(graph, steps, Measure.of(query.request().objective())), sum(graph, steps, Measure.DELAY))));
    }

    private static long sum(Graph graph, List<Step> steps, Measure measure) {
        var table = NodeSegments.of(graph);
        long sum = 0;
        for (var step : steps) {
            sum += step.link() < 0 ? table.from(step.from(), measure)[step.to()] : measure.weights(graph)[step.link()];
        }
        return sum;
    }

    private static Optional<Outcome<SrPath>> missingSid(Sids sids, List<Step> steps) {
        return steps.stream()
            .map(step -> step.link() < 0 ? sids.whyNoLabel(step.from(), step.to()) : sids.whyNoLabel(step.link()))
            .flatMap(Optional::stream).findFirst().map(why -> Reasons.noPath(Constraint.MISSING_SID, why));
    }

    /** Follows every branch, to see whether one crosses an excluded link or misses a waypoint. */
    private static Optional<Outcome<SrPath>> strays(SrQuery query, Terms terms, List<Step> steps) {
        if (!terms.has(Constraint.EXCLUSIONS) && !terms.has(Constraint.WAYPOINTS)) {
            return Optional.empty();
        }
        var graph = query.graph();
        var itinerary = Itinerary.of(graph, query.source(), query.target(), terms.constraints().waypoints());
        var splitter = new Splitter(graph);
        int stage = 0;
        for (var step : steps) {
            var leastStages = new HashMap<>(Map.of(step.from(), stage));
            for (int link : step.links(splitter)) {
                var refusal = Exclusions.<SrPath>refusal(terms.constraints(), graph.link(link));
                if (refusal.isPresent()) {
                    return refusal;
                }
                int next = graph.destination(link);
                leastStages.merge(next, itinerary.stageAt(next, leastStages.get(graph.source(link))), Math::min);
            }
            stage = leastStages.get(step.to());
        }
        return itinerary.missedIn(stage);
    }

    private static Outcome<SrPath> gone(String node) {
        return Reasons.broken("node '" + node + "' is gone");
    }

    /** A segment in this snapshot. Its link is negative if it is a node segment. */
    private record Step(int from, int to, int link) {
        int[] links(Splitter splitter) {
            if (link >= 0) {
                return new int[] {link};
            }
            var links = IntStream.builder();
            splitter.split(from, to, 0, (each, share) -> links.add(each));
            return links.build().toArray();
        }
    }
}
