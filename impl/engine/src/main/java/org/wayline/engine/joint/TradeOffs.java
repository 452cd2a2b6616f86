/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.SrRequest;
import org.wayline.api.result.Outcome;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.graph.Terms;

/**
 * The Pareto front of cost, delay and, for a segment list, the number of SIDs, by the epsilon-constraint method
 * (Haimes, Lasdon and Wismer, 1971). The best path within some bounds is on the front, and any other point within them
 * is faster or has fewer SIDs. That takes one exact search per point of an LSP's front, and about two for a policy's.
 */
public final class TradeOffs {
    /** The most paths in one answer. */
    public static final int MOST_PATHS = 256;

    private static final Comparator<SrPath> CHEAPEST_FIRST = Comparator.comparingLong(SrPath::cost)
        .thenComparingLong(SrPath::delayMicros).thenComparingInt(path -> path.segments().size());

    private final Searches searches;
    private final Effort effort;
    private final boolean countsSids;
    private final List<SrPath> front = new ArrayList<>();
    private final Map<Bounds, Optional<SrPath>> searched = new LinkedHashMap<>();
    private final Set<Bounds> seen = new HashSet<>();
    private final PriorityQueue<Point> queue = new PriorityQueue<>(Comparator.comparing(Point::path, CHEAPEST_FIRST));

    private TradeOffs(Searches searches, Effort effort) {
        this.searches = searches;
        this.effort = effort;
        countsSids = searches.request() instanceof SrRequest;
    }

    /**
     * Returns one path for each point of the front, cheapest first, or why there is no path. A front that is cut short
     * has its cheap end and its fastest path, and none is marked as proven.
     */
    public static Outcome<List<SrPath>> compute(Graph graph, Reservations reservations, PathRequest request) {
        return compute(graph, reservations, request, new Effort(Effort.USUAL_LABELS), MOST_PATHS);
    }

    static Outcome<List<SrPath>> compute(Graph graph, Reservations reservations, PathRequest request, Effort effort,
            int mostPaths) {
        var searches = new Searches(graph, reservations, request);
        return searches.alone().map(cheapest -> new TradeOffs(searches, effort).from(cheapest, mostPaths));
    }

    private List<SrPath> from(SrPath cheapest, int mostPaths) {
        var terms = searches.terms();
        var whole = new Bounds(terms.maxDelayMicros().orElse(Metric.UNBOUNDED), terms.maxSids());
        queue.add(new Point(whole, cheapest));
        while (!queue.isEmpty() && front.size() <= mostPaths) {
            var point = queue.poll();
            var path = point.path();
            keep(path);
            explore(new Bounds(path.delayMicros() - 1, point.bounds().sids()));
            if (countsSids) {
                explore(new Bounds(point.bounds().delayMicros(), path.segments().size() - 1));
            }
        }
        boolean proven = cheapest.proven() && !effort.wasCutShort() && front.size() <= mostPaths;
        if (!proven) {
            front.subList(Math.min(front.size(), mostPaths - 1), front.size()).clear();
            var last = new Effort(Effort.USUAL_LABELS);
            searches.fastest(last)
                .flatMap(fastest -> searches.cheapest(within(new Bounds(fastest.delayMicros(), whole.sids())), last))
                .ifPresent(this::keep);
        }
        return front.stream().sorted(CHEAPEST_FIRST).map(path -> Searches.marked(path, proven)).toList();
    }

    private void explore(Bounds bounds) {
        if (bounds.delayMicros() >= 0 && bounds.sids() > 0 && seen.add(bounds) && effort.allowsMore()) {
            best(bounds).ifPresent(path -> queue.add(new Point(bounds, path)));
        }
    }

    private Optional<SrPath> best(Bounds bounds) {
        effort.spend(searched.size());
        for (var earlier : searched.entrySet()) {
            if (earlier.getKey().admit(bounds.delayMicros(), bounds.sids()) && earlier.getValue()
                    .map(path -> bounds.admit(path.delayMicros(), path.segments().size())).orElse(true)) {
                return earlier.getValue();
            }
        }
        var path = searches.cheapest(within(bounds), effort);
        searched.put(bounds, path);
        return path;
    }

    private Terms within(Bounds bounds) {
        var terms = searches.terms();
        return new Terms(terms.kbps(), bounds.delayMicros() == Metric.UNBOUNDED ? OptionalLong.empty()
            : OptionalLong.of(bounds.delayMicros()), terms.constraints(), bounds.sids(), terms.sidsLacking());
    }

    private void keep(SrPath path) {
        if (front.stream().noneMatch(other -> isNoWorse(other, path))) {
            front.removeIf(other -> isNoWorse(path, other));
            front.add(path);
        }
    }

    private boolean isNoWorse(SrPath path, SrPath other) {
        return path.cost() <= other.cost() && path.delayMicros() <= other.delayMicros()
            && (!countsSids || path.segments().size() <= other.segments().size());
    }

    private record Bounds(long delayMicros, int sids) {
        boolean admit(long otherMicros, int otherSids) {
            return otherMicros <= delayMicros && otherSids <= sids;
        }
    }

    /** The best path within some bounds. */
    private record Point(Bounds bounds, SrPath path) {
    }
}
