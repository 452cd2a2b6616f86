/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.result.Segment;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.RouteFinder;
import org.wayline.engine.joint.Holdings.Tenant;

/**
 * The fewest victims that make room for a request, and of those the ones with least bandwidth. This is NP-hard even
 * for a given path (Garay and Gopal, 1992).
 *
 * <p>Branch and bound, for one number of victims after another. With r victims still to choose, no pool gains more
 * than its r largest shares. If even that gives no path, the branch ends. Otherwise the path lacks bandwidth on some
 * pool, and either one of the holders there goes, or all of them stay. Each path met on the way is also covered
 * greedily, so that a search which is cut short has a good answer. Used once, by one thread.
 */
final class VictimSearch {
    /** Sets of more victims are too many to go through. */
    private static final int MOST_EXACT = 64;

    private final Graph graph;
    private final Searches searches;
    private final Holdings holdings;
    private final Effort effort;
    private final Set<List<Segment>> covered = new HashSet<>();

    private List<Tenant> best = List.of();
    private SrPath bestPath;

    VictimSearch(Graph graph, Searches searches, Holdings holdings, Effort effort) {
        this.graph = graph;
        this.searches = searches;
        this.holdings = holdings;
        this.effort = effort;
    }

    /** Searches on from a path that fits once all holders are gone. */
    Preemption from(SrPath any, boolean provenSoFar) {
        bestPath = any;
        best = holdings.displacedBy(any, effort);
        leastCrowded().ifPresent(this::cover);
        for (int count = 1; count <= best.size() && effort.allowsMore(); count++) {
            if (count > MOST_EXACT) {
                effort.giveUp();
            } else {
                branch(List.of(), new BitSet(), count);
            }
        }
        if (effort.wasCutShort()) {
            spareTheNeedless();
        }
        var path = searches.cheapest(holdings.without(best), new Effort(Effort.USUAL_LABELS));
        boolean proven = provenSoFar && !effort.wasCutShort() && path.filter(SrPath::proven).isPresent();
        return new Preemption(Searches.marked(path.orElse(bestPath), proven),
            best.stream().map(Tenant::index).sorted().toList());
    }

    /** Returns a path along the links that the fewest holders must leave, counting each link by itself. */
    private Optional<SrPath> leastCrowded() {
        var counts = IntStream.range(0, graph.linkCount()).mapToLong(holdings::fewestToLeave).toArray();
        var costs = Arrays.stream(counts).map(count -> Math.max(0, count)).toArray();
        // Only a hint, so it has an effort of its own: running out of that says nothing about the answer.
        var own = new Effort(Effort.USUAL_LABELS / 10);
        return new RouteFinder(graph, searches.source(), searches.target(), searches.terms(), link -> counts[link] >= 0)
            .least(costs, own).flatMap(route -> searches.cheapest(holdings.cleared(route.links()), own));
    }

    /** Goes through the sets of exactly so many victims that have the chosen ones, and none of the settled others. */
    private void branch(List<Tenant> chosen, BitSet settledBefore, int count) {
        var settled = (BitSet) settledBefore.clone();
        var booked = holdings.without(chosen);
        int left = count - chosen.size();
        long committedKbps = kbps(chosen) + Math.max(0, left - 1) * holdings.leastKbps();
        while (effort.allowsMore()) {
            long slackKbps = best.size() > count ? Long.MAX_VALUE : kbps(best) - committedKbps;
            Predicate<Tenant> eligible = tenant -> tenant.kbps() < slackKbps && !settled.get(tenant.index());
            var path = slackKbps <= 0 ? Optional.<SrPath>empty()
                : searches.cheapest(holdings.atBest(booked, left, eligible, effort), effort);
            if (path.isEmpty()) {
                return;
            }
            var lacking = holdings.lacking(path.orElseThrow(), booked);
            if (lacking.isEmpty()) {
                offer(path.orElseThrow(), chosen);
                return;
            }
            cover(path.orElseThrow());
            var tried = new HashSet<List<Object>>();
            for (var tenant : fewestChoices(lacking.keySet(), eligible)) {
                settled.set(tenant.index());
                if (tried.add(List.of(tenant.kbps(), tenant.byPool())) && effort.allowsMore()) {
                    branch(Stream.concat(chosen.stream(), Stream.of(tenant)).toList(), settled, count);
                }
            }
        }
    }

    private List<Tenant> fewestChoices(Set<Integer> pools, Predicate<Tenant> eligible) {
        return pools.stream().map(pool -> holdings.on(pool).stream().filter(eligible).toList())
            .min(Comparator.comparingInt(List::size)).orElseThrow();
    }

    private void cover(SrPath path) {
        if (covered.add(path.segments())) {
            offer(path, holdings.displacedBy(path, effort));
        }
    }

    private void offer(SrPath path, List<Tenant> victims) {
        if (victims.size() < best.size() || victims.size() == best.size() && kbps(victims) < kbps(best)) {
            best = holdings.neededBy(path, victims);
            bestPath = path;
        }
    }

    /** The best path needs all of its victims, but another path may do with some of them. */
    private void spareTheNeedless() {
        var own = new Effort(Effort.USUAL_LABELS);
        var needed = new HashSet<Map<Integer, Long>>();
        for (var victim : best) {
            if (!needed.contains(victim.byPool()) && own.allowsMore()) {
                var rest = best.stream().filter(other -> other.index() != victim.index()).toList();
                own.spend(Effort.LABEL * rest.size());
                if (rest.size() < best.size()) {
                    searches.cheapest(holdings.without(rest), own)
                        .ifPresentOrElse(path -> offer(path, rest), () -> needed.add(victim.byPool()));
                }
            }
        }
    }

    private static long kbps(List<Tenant> victims) {
        return victims.stream().mapToLong(Tenant::kbps).sum();
    }
}
