/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.wayline.api.InvalidInputException;
import org.wayline.api.Names;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;
import org.wayline.api.request.Objective;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;

/**
 * Where the traffic of a segment list goes.
 *
 * @param path the list, with its IGP cost and its delay
 * @param branches the links of every ECMP branch, segment by segment, each after those that lead to it
 */
public record Trace(SrPath path, List<Branch> branches) {
    private static final long ALL_PPM = 1_000_000;

    public Trace {
        branches = List.copyOf(branches);
    }

    /** A link, the segment that crosses it, and the millionths of the traffic that do, rounded up. */
    public record Branch(String link, int segment, long sharePpm) {
    }

    /** Follows a list as the routers would, or says where it breaks. An unknown name is invalid input. */
    public static Outcome<Trace> of(Graph graph, String source, List<Segment> segments) {
        graph.requireNode("source", source);
        InvalidInputException.checkRange("the number of segments", segments.size(), 1, Node.MAX_SIDS);
        var branches = new ArrayList<Branch>();
        long cost = 0;
        long delay = 0;
        var at = source;
        for (int index = 0; index < segments.size(); index++) {
            var segment = List.of(segments.get(index));
            var next = end(graph, segment.getFirst());
            var fault = segment.getFirst() instanceof Segment.OverLink over
                ? Reasons.cannotCross(graph, at, over.link()) : Optional.<String>empty();
            if (fault.isPresent()) {
                return Reasons.broken(fault.orElseThrow());
            }
            if (next.equals(at)) {
                continue;
            }
            var step = SrPaths.verify(graph, Reservations.none(graph.network()),
                new SrRequest(at, next, Objective.IGP, OptionalLong.empty(), OptionalInt.empty()), segment);
            if (step instanceof Outcome.NoPath<SrPath> none) {
                return none.retyped();
            }
            var rated = ((Outcome.Found<SrPath>) step).path();
            cost += rated.cost();
            delay += rated.delayMicros();
            for (var share : Spread.of(graph, at, segment, ALL_PPM).entrySet()) {
                branches.add(new Branch(share.getKey(), index, share.getValue()));
            }
            at = next;
        }
        return new Outcome.Found<>(new Trace(new SrPath(segments, cost, delay), branches));
    }

    private static String end(Graph graph, Segment segment) {
        return switch (segment) {
            case Segment.ToNode to -> graph.node(graph.requireNode("segment", to.node())).id();
            case Segment.OverLink over -> graph.network().link(over.link()).orElseThrow(() -> Names.unknown("segment",
                over.link(), "link", graph.network().links().stream().map(Link::id).toList())).destination();
        };
    }
}
