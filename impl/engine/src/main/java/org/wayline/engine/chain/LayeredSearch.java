/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.wayline.api.request.ChainObjective;
import org.wayline.api.request.ChainRequest;
import org.wayline.engine.graph.Dijkstra;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;

/**
 * A* over one copy of the network for each leg, keeping at each place the partial walks that no other beats in cost,
 * delays and crossings. A symmetric chain finds each leg's return, backwards, right after the leg, so a place need
 * remember only one instance. For one thread.
 */
final class LayeredSearch {
    private static final int NONE = -1;
    /** How many partial walks a hasty search extends from one place. */
    private static final int NARROW = 4;

    private final Graph graph;
    private final ChainRequest request;
    private final Stop[][] stages;
    private final Crossings crossings;
    private final boolean fastest;
    private final long bound;
    private final ChainCosts costs;
    private final ChainCosts delays;
    private final Remainders costLeft;
    /** The delays left in each direction in which they matter. */
    private final List<Remainders> delaysLeft = new ArrayList<>();
    private final Map<Place, Front> fronts = new HashMap<>();
    private final PriorityQueue<Partial> queue = new PriorityQueue<>(
        Comparator.comparingLong(Partial::estimate).thenComparingLong(partial -> -partial.cost));
    private boolean hasty;

    /** Prepares to make the objective least, or if it is to be fastest, the delay of the slower direction. */
    LayeredSearch(ChainScene scene, ChainRequest request, Stop[][] stages, Crossings crossings, boolean fastest) {
        this.request = request;
        this.stages = stages;
        this.crossings = crossings;
        this.fastest = fastest;
        graph = scene.graph();
        bound = request.maxDelayMicros().orElse(Long.MAX_VALUE);
        delays = ChainCosts.of(scene, ChainObjective.DELAY);
        costs = fastest ? delays : ChainCosts.of(scene, request.objective());
        var cheap = costs.distances().fitting(scene.reservations(), request.bandwidthKbps());
        costLeft = new Remainders(stages, costs, cheap, true, request.symmetric());
        if (fastest || request.maxDelayMicros().isPresent()) {
            var quick = costs.equals(delays) ? cheap
                : delays.distances().fitting(scene.reservations(), request.bandwidthKbps());
            delaysLeft.add(new Remainders(stages, delays, quick, true, false));
            if (request.symmetric()) {
                delaysLeft.add(new Remainders(stages, delays, quick, false, true));
            }
        }
    }

    /**
     * Returns the best walk that fits the watched links. In haste it returns some walk, or misses all: it extends few
     * from each place, and overrates what is left by a quarter, which draws it to the end.
     */
    Optional<Draft> run(boolean inHaste, Effort effort) {
        hasty = inHaste;
        fronts.clear();
        queue.clear();
        int source = stages[0][0].node();
        offer(null, start(1, source), NONE, 0, 0, 0, crossings.none(), effort);
        while (!queue.isEmpty() && effort.allowsMore()) {
            var partial = queue.remove();
            if (partial.place.stage == stages.length) {
                return Optional.of(trace(partial));
            }
            var front = fronts.get(partial.place);
            if ((!hasty || front.settled.size() < NARROW) && !isBeaten(partial, front, effort)) {
                front.settled.add(partial);
                extend(partial, effort);
            }
        }
        return Optional.empty();
    }

    private Place start(int stage, int node) {
        return new Place(stage, NONE, node, request.symmetric() ? node : NONE);
    }

    private void extend(Partial from, Effort effort) {
        var at = from.place;
        var stops = stages[at.stage];
        if (at.choice == NONE) {
            for (int choice = 0; choice < stops.length; choice++) {
                if (stops[choice].node() == at.head) {
                    offer(from, new Place(at.stage, choice, at.head, at.tail), NONE, from.cost, from.there, from.home,
                        from.tally, effort);
                }
            }
            for (int link : graph.outgoing(at.head)) {
                cross(from, new Place(at.stage, NONE, graph.destination(link), at.tail), link, effort);
            }
        } else if (request.symmetric() && at.tail != at.head) {
            for (int link : graph.incoming(at.tail)) {
                cross(from, new Place(at.stage, at.choice, at.head, graph.source(link)), link, effort);
            }
        } else {
            long delay = delays.stop(stops[at.choice]);
            int returns = request.symmetric() ? 1 : 0;
            offer(from, start(at.stage + 1, at.head), NONE, from.cost + (1 + returns) * costs.stop(stops[at.choice]),
                from.there + delay, from.home + returns * delay, from.tally, effort);
        }
    }

    private void cross(Partial from, Place place, int link, Effort effort) {
        long delay = delays.links()[link];
        boolean returning = place.choice != NONE;
        crossings.plus(from.tally, link).ifPresent(tally -> offer(from, place, link, from.cost + costs.links()[link],
            from.there + (returning ? 0 : delay), from.home + (returning ? delay : 0), tally, effort));
    }

    private void offer(Partial parent, Place place, int link, long cost, long there, long home, int[] tally,
            Effort effort) {
        effort.spend(1);
        var front = fronts.computeIfAbsent(place,
            key -> new Front(key.left(costLeft), delayLeft(key, 0), delayLeft(key, 1), new ArrayList<>()));
        long slower = Math.max(there + front.there, home + front.home);
        if (front.cost < Dijkstra.UNREACHABLE && slower <= bound) {
            long estimate = fastest && !hasty ? slower : cost + front.cost + (hasty ? front.cost / 4 : 0);
            var made = new Partial(parent, place, link, cost, there, home, tally, estimate);
            if (!isBeaten(made, front, effort)) {
                effort.spend(Effort.LABEL + tally.length);
                queue.add(made);
            }
        }
    }

    private long delayLeft(Place place, int direction) {
        return direction < delaysLeft.size() ? place.left(delaysLeft.get(direction)) : 0;
    }

    private boolean isBeaten(Partial partial, Front front, Effort effort) {
        effort.spend(front.settled.size());
        for (var other : front.settled) {
            boolean beats = other.cost <= partial.cost
                && (delaysLeft.isEmpty() || other.there <= partial.there && other.home <= partial.home);
            for (int place = 0; beats && place < other.tally.length; place++) {
                beats = other.tally[place] <= partial.tally[place];
            }
            if (beats) {
                return true;
            }
        }
        return false;
    }

    private Draft trace(Partial last) {
        var steps = new ArrayDeque<Partial>();
        for (var step = last; step.parent != null; step = step.parent) {
            steps.addFirst(step);
        }
        var draft = new Draft(request);
        var there = new ArrayList<String>();
        var home = new ArrayList<String>();
        for (var step : steps) {
            var before = step.parent.place;
            if (step.link != NONE) {
                (before.choice == NONE ? there : home).add(graph.link(step.link).id());
            } else if (before.choice != NONE) {
                draft.add(stages[before.stage][before.choice], there, home.reversed());
                there.clear();
                home.clear();
            }
        }
        return draft;
    }

    /** The stage that is next, its stop once that is reached, the walk's last node and the return walk's first. */
    private record Place(int stage, int choice, int head, int tail) {
        long left(Remainders remainders) {
            return choice == NONE ? remainders.before(stage, head, tail) : remainders.at(stage, choice, tail);
        }
    }

    /** The least cost and delays that are left from a place, and the partial walks that were extended from it. */
    private record Front(long cost, long there, long home, List<Partial> settled) {
    }

    private record Partial(Partial parent, Place place, int link, long cost, long there, long home, int[] tally,
            long estimate) {
    }
}
