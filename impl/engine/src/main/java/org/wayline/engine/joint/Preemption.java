/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wayline.api.InvalidInputException;
import org.wayline.api.request.PathRequest;
import org.wayline.api.request.Priorities;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/**
 * A path, and who must give way to it.
 *
 * @param path the best path once the victims are gone; not proven if a choice of less harm may exist
 * @param victims indexes into the list of holders, ascending; none if the request fits as things are
 */
public record Preemption(SrPath path, List<Integer> victims) {
    /** Among thousands of holders, more effort seldom spares a victim, and the request is waiting. */
    private static final int LABELS = Effort.USUAL_LABELS / 5;

    public Preemption {
        requireNonNull(path);
        victims = List.copyOf(victims);
    }

    /**
     * Returns the choice of least harm, unless even all holders together cannot make room. First, the highest priority
     * disturbed is as low as possible; then the victims are fewest; then they have the least bandwidth. Of holders
     * with equal bookings, the one of lower priority goes first, and then the later in the list.
     *
     * @param all the bookings, those of the holders included
     * @param holders those that may be pre-empted, the least senior last
     */
    public static Optional<Preemption> find(Graph graph, Reservations all, PathRequest request, List<Holder> holders) {
        return find(graph, all, request, holders, new Effort(LABELS));
    }

    static Optional<Preemption> find(Graph graph, Reservations all, PathRequest request, List<Holder> holders,
            Effort effort) {
        var searches = new Searches(graph, all, request);
        var first = new Effort(Effort.USUAL_LABELS);
        var asThingsAre = searches.cheapest(all, first);
        if (asThingsAre.isPresent() || request.bandwidthKbps() == 0) {
            return asThingsAre.map(path -> new Preemption(path, List.of()));
        }
        boolean proven = !first.wasCutShort();
        var byPriority = holders.stream().collect(Collectors.groupingBy(Holder::holdPriority, TreeMap::new,
            Collectors.flatMapping(holder -> holder.booking().entrySet().stream(),
                Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum))));
        var rest = all;
        for (var level : byPriority.descendingMap().entrySet()) {
            rest = rest.minus(level.getValue());
            var own = new Effort(Effort.USUAL_LABELS);
            var path = searches.cheapest(rest, own);
            if (path.isPresent()) {
                var holdings = new Holdings(graph, all, request, holders, level.getKey());
                var search = new VictimSearch(graph, searches, holdings, effort);
                return Optional.of(search.from(path.orElseThrow(), proven));
            }
            proven &= !own.wasCutShort();
        }
        return Optional.empty();
    }

    /**
     * A placed path that may be pre-empted.
     *
     * @param holdPriority from 0, the highest, to 7
     * @param booking its kbit/s by link id; the most on one link counts as its bandwidth
     */
    public record Holder(int holdPriority, Map<String, Long> booking) {
        public Holder {
            InvalidInputException.checkRange("hold-priority", holdPriority, 0, Priorities.LOWEST);
            booking = Map.copyOf(booking);
        }
    }
}
