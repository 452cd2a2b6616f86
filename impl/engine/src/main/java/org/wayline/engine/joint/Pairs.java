/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.wayline.api.request.Disjointness;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.PathPair;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/**
 * Paths that stay apart, on every ECMP branch. A link and its way back count as one, and so do all links across one
 * LAN. Two such paths therefore never draw on the same bandwidth.
 */
public final class Pairs {
    private Pairs() {
    }

    /**
     * Returns the disjoint pair of least total cost, or why there is none. If the requests are equal, the cheaper path
     * is first. An unknown end or waypoint is invalid input.
     *
     * @param reservations the bookings without those of either path
     */
    public static Outcome<PathPair> compute(Graph graph, Reservations reservations, PathRequest first,
            PathRequest second, Disjointness disjointness) {
        return compute(graph, reservations, first, second, disjointness, new Effort(Effort.USUAL_LABELS));
    }

    static Outcome<PathPair> compute(Graph graph, Reservations reservations, PathRequest first, PathRequest second,
            Disjointness disjointness, Effort effort) {
        var one = new Searches(graph, reservations, first);
        var other = new Searches(graph, reservations, second);
        var oneAlone = one.alone();
        var otherAlone = first.equals(second) ? oneAlone : other.alone();
        return switch (oneAlone) {
            case Outcome.NoPath<SrPath> none -> none.retyped();
            case Outcome.Found<SrPath> found -> switch (otherAlone) {
                case Outcome.NoPath<SrPath> none -> none.retyped();
                case Outcome.Found<SrPath> too ->
                    new PairSearch(graph, one, other, disjointness, effort).from(found.path(), too.path());
            };
        };
    }

    /**
     * Returns the request with the exclusions that keep its path apart from a placed one. Of a placed path that is
     * broken, the parts that the snapshot still has count.
     */
    public static PathRequest apartFrom(Graph graph, PathRequest request, String otherSource, String otherDestination,
            List<Segment> other, Disjointness disjointness) {
        var risks = new Risks(graph, disjointness, request, otherSource, otherDestination);
        var own = request.constraints();
        var nodes = new HashSet<>(own.excludedNodes());
        Stream.of(otherSource, otherDestination).filter(end -> !risks.mayShare(end)).forEach(nodes::add);
        var srlgs = new HashSet<>(own.excludedSrlgs());
        var taken = risks.of(Searches.links(graph, otherSource, other));
        for (var risk : taken) {
            if (risk.kind() == Disjointness.NODE) {
                nodes.add(graph.node((int) risk.number()).id());
            } else if (risk.kind() == Disjointness.SRLG) {
                srlgs.add(risk.number());
            }
        }
        // A refusal should name the node or the group, so only the links that these leave open are listed.
        var links = new HashSet<>(own.excludedLinks());
        risks.links(taken.stream().filter(risk -> risk.kind() != Disjointness.NODE).toList()).stream()
            .mapToObj(graph::link).filter(link -> Collections.disjoint(link.srlgs(), srlgs))
            .forEach(link -> links.add(link.id()));
        return request.within(request.maxDelayMicros(),
            own.toBuilder().excludedNodes(nodes).excludedLinks(links).excludedSrlgs(srlgs).build());
    }
}
