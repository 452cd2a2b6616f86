/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.sr.waypoints;

import java.util.ArrayList;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Exclusions;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Itinerary;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.sr.IgpRoutes;
import org.wayline.engine.sr.LinkLoads;
import org.wayline.engine.sr.SrAlgorithm;
import org.wayline.engine.sr.SrPaths;
import org.wayline.engine.traffic.Gain;

/**
 * The centralised algorithm of Lai's thesis (Beijing University of Posts and Telecommunications, 2022, chapter 3): the
 * lightest list of node segments through central waypoints. {@link Weighting} weighs the links, {@link Candidates}
 * picks c = n^alpha waypoints, and Bellman-Ford runs for r rounds on their {@link AuxiliaryGraph}. Once the topology's
 * tables are built, a request takes O(c m + r c^2).
 *
 * <p>The weights know neither a link's delay nor the request's objective, and the thesis does not check its result. We
 * check it against the whole request; if it fails, the lists of earlier rounds are tried. Beta never disconnects a
 * pair: if it leaves no list that passes, the search runs again without it.
 */
final class WaypointSr implements SrAlgorithm {
    static final double NO_THRESHOLD = Double.POSITIVE_INFINITY;

    private final Weighting weighting;
    private final Settings settings;

    WaypointSr(Weighting weighting, Settings settings) {
        this.weighting = weighting;
        this.settings = settings;
    }

    @Override
    public SrAlgorithm with(String changes) {
        return new WaypointSr(weighting, settings.with(changes));
    }

    @Override
    public Outcome<SrPath> compute(Graph graph, Reservations reservations, SrRequest request) {
        return compute(graph, reservations, LinkLoads.UNMEASURED, request);
    }

    @Override
    public Outcome<SrPath> compute(Graph graph, Reservations reservations, LinkLoads loads, SrRequest request) {
        int source = graph.requireNode("headend", request.headend());
        int target = graph.requireNode("endpoint", request.endpoint());
        Itinerary.of(graph, source, target, request.constraints().waypoints());
        var candidates = Candidates.of(graph, settings);
        if (IgpRoutes.from(graph, source).distances()[target] == Dijkstra.UNREACHABLE) {
            return Reasons.disconnected(request.headend(), request.endpoint());
        }
        var terms = SrPaths.terms(graph, reservations, request);
        var usable = Exclusions.admitted(graph, terms).and(link -> reservations.fits(link, Math.min(1, terms.kbps())));
        var weights = weighting.weights(graph, reservations, loads);
        var failures = new ArrayList<Outcome.NoPath<SrPath>>();
        for (double beta : DoubleStream.of(settings.beta(), NO_THRESHOLD).distinct().toArray()) {
            for (var segments : new AuxiliaryGraph(graph, weights, beta, usable)
                    .lightestLists(source, target, candidates, Math.min(settings.rounds(), terms.maxSids()))) {
                var outcome = SrPaths.verify(graph, reservations, request, segments);
                if (!(outcome instanceof Outcome.NoPath<SrPath> failure)) {
                    return outcome.map(path -> new SrPath(segments, path.cost(), path.delayMicros(), false));
                }
                failures.add(failure);
            }
        }
        return failures.isEmpty()
            ? refuse(terms.has(Constraint.EXCLUSIONS) ? Constraint.EXCLUSIONS : Constraint.BANDWIDTH,
                "every list through its candidates crosses a link that is excluded or full")
            : refuse(failures.getFirst().binding(), failures.getFirst().reason());
    }

    /** Beta is left out here: it makes a list's weight jump, so noise around it would move traffic to and fro. */
    @Override
    public Optional<Judge> judge(Graph graph, Reservations reservations, LinkLoads loads) {
        var edges = new AuxiliaryGraph(graph, weighting.weights(graph, reservations, loads), NO_THRESHOLD, any -> true);
        return Optional.of((headend, present, proposed) -> {
            int source = graph.requireNode("headend", headend);
            double before = edges.weight(source, present);
            double after = edges.weight(source, proposed);
            return Gain.isReal(before, after, weighting.leastGain()) ? Optional.of(String.format(Locale.ROOT,
                "its path weighed %.1f under the load, and this one weighs %.1f", before, after)) : Optional.empty();
        });
    }

    /** A heuristic cannot know the nearest value that works, so none is given. */
    private Outcome<SrPath> refuse(Constraint binding, String why) {
        return Reasons.noPath(binding, "'" + weighting.algorithm() + "' found no path that meets the request: " + why
            + "; it tries few lists, so the default algorithm, 'exact', may find one");
    }
}
